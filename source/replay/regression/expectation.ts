// What a run gave, in a test file's terms, and how that differs from what the file expects.
import type {MarcRecord} from '../../marc/record.js';
import type {Effect} from '../../platform/index.js';
import {diffLines, type Change} from '../diff.js';
import type {Failure} from '../failure.js';
import {expectationKeys, type Expectation} from './case-schema.js';
import {recordText} from './record-text.js';

/** What every case checks. */
export type CaseResult = {
	readonly failure?: Pick<Failure, 'status' | 'number' | 'message' | 'place'>;
	readonly messages: readonly string[];
	readonly effects: readonly Effect[];
	/** The records that were given, as they ended. */
	readonly records: readonly MarcRecord[];
	/** The record on top, if it is not the one that was given. */
	readonly topRecord?: MarcRecord;
};

export type Difference = {readonly key: keyof Expectation; readonly changes: readonly Change[]};

/** Left out, these say that the run is `ok`, silent, and changes nothing. The other keys are checked only if they are there. */
const alwaysChecked = new Set<keyof Expectation>(['status', 'messages', 'effects', 'record', 'topRecord']);

/** YAML reads a key with no value as null. */
export const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

export const plainLineEnds = (text: string): string => text.replaceAll(/\r\n?/g, '\n');

const unlessEmpty = (texts: string[]) => texts.length > 0 ? texts.map(text => plainLineEnds(text)) : undefined;

/** The shortest expectation that this result meets. */
export function expectationOf({failure, messages, effects, records, topRecord}: CaseResult, given: readonly MarcRecord[]): Expectation {
	const record = recordText(records);
	return {
		status: failure?.status ?? 'ok',
		error: failure && {number: failure.number, message: failure.message.split('\n', 1)[0]},
		messages: unlessEmpty([...messages]),
		effects: unlessEmpty(effects.map(({kind, detail}) => `${kind} ${detail}`.trimEnd())),
		record: record === recordText(given) ? undefined : record,
		topRecord: topRecord && recordText([topRecord]),
	};
}

function linesOf(value: Expectation[keyof Expectation]): string[] {
	if (value === undefined || value === null) {
		return [];
	}

	if (typeof value !== 'object') {
		return plainLineEnds(String(value)).replace(/\n+$/, '').split('\n');
	}

	if (Array.isArray(value)) {
		return value.map(item => /\n|^\s|\s$|^$/.test(item) ? JSON.stringify(plainLineEnds(item)) : item);
	}

	return Object.entries<string | number | null | undefined>(value).flatMap(([key, part]) => linesOf(part === null ? '(no such file)' : part).map(line => `${key}: ${line}`));
}

/** Letters compare the same whether they are precomposed or not, since an editor shows no difference. */
const comparable = (value: Expectation[keyof Expectation]) => linesOf(value).map(line => line.normalize());

/** A minus marks what was expected, and a plus what the run gave. `given` is the text of the fixture. */
export function differencesOf(expected: Expectation, actual: Expectation, given: string): Difference[] {
	const filled = (expectation: Expectation): Expectation => ({...expectation, status: expectation.status ?? 'ok', record: expectation.record ?? given});
	const [wanted, found] = [filled(expected), filled(actual)];
	return expectationKeys
		.filter(key => alwaysChecked.has(key) || isGiven(expected[key]))
		.map(key => ({key, changes: diffLines(comparable(wanted[key]), comparable(found[key]))}))
		.filter(({changes}) => changes.length > 0);
}
