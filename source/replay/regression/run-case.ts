import type {MacroLoader} from '../../client/macros/macro-loader.js';
import {Profile, type ProfileOptions} from '../../client/profile/profile.js';
import type {Coverage} from '../../oml/index.js';
import {parseLocalTime} from '../clock.js';
import {formatFailure} from '../failure.js';
import {Replay, type Outcome} from '../replay.js';
import {reportOf} from '../report.js';
import {PlacedFiles, readCaseFile} from './case-files.js';
import type {Expectation} from './case-schema.js';
import {expectationOf, isGiven, plainLineEnds} from './expectation.js';
import type {TestCase} from './test-case.js';

export type RunSettings = ProfileOptions & {
	/** For the cases that do not give their own. */
	readonly now?: Date;
	readonly timeoutSeconds?: number;
};

export type CaseRun = {
	readonly actual: Expectation;
	/** Why the run was not `ok`, in full, and what the client complained of. */
	readonly notes: readonly string[];
};

/** A test must repeat, so its clock is never the real one. */
const defaultNow = '2026-01-15T09:00:00';

/** The keys that are checked only on request, as far as the case asks for them. */
function requested({expected = {}, options}: TestCase, outcome: Outcome, profile: Profile): Expectation {
	const {itemType, cursor, clipboard, error} = reportOf(outcome);
	const isAsked = (key: keyof Expectation) => isGiven(expected[key]);
	const errorKeys = (['number', 'line', 'message'] as const).filter(key => isGiven(expected.error?.[key]));
	const errorParts = {...error, message: error?.message.split('\n', 1)[0]};
	return {
		...error && isAsked('error') && {error: Object.fromEntries(errorKeys.map(key => [key, errorParts[key]]))},
		...isAsked('window') && {window: itemType},
		...isAsked('cursor') && {cursor: outcome.client.editor?.fixedCursor?.element.label ?? `${cursor.row},${cursor.column}`},
		...(isAsked('clipboard') || clipboard !== (options.clipboard ?? '')) && {clipboard: plainLineEnds(clipboard)},
		...expected.files && {files: Object.fromEntries(Object.keys(expected.files).map(file => [file, readCaseFile(profile.drives, file)]))},
	};
}

export async function runCase(test: TestCase, macros: MacroLoader, settings: RunSettings, coverage?: Coverage): Promise<CaseRun> {
	const profile = new Profile({...settings, network: {replies: test.replies}});
	const placed = new PlacedFiles();
	try {
		for (const [file, text] of Object.entries(test.files)) {
			placed.place(profile.drives, file, text);
		}

		const replay = new Replay(test.source, macros, profile, {
			...test.options,
			now: test.options.now ?? settings.now ?? parseLocalTime(defaultNow),
			timeoutSeconds: test.options.timeoutSeconds ?? settings.timeoutSeconds,
			watchers: {coverage},
		});
		const outcome = await replay.run(test.records);
		const {failure, client, answerer: {messages}, problems} = outcome;
		const result = {
			failure, messages, effects: client.effects, records: outcome.records, topRecord: otherRecordOnTop(outcome, test),
		};
		return {
			actual: {...expectationOf(result, test.records), ...requested(test, outcome, profile)},
			notes: [...failure ? [replay.compileError?.message ?? formatFailure(failure)] : [], ...problems.map(problem => `warning: ${problem}`)],
		};
	} finally {
		placed.restore();
		profile.dispose();
	}
}

/** A list's own records are checked as `record`. */
function otherRecordOnTop({client: {recordWindow}, failure}: Outcome, {records, options}: TestCase) {
	const isGiven = recordWindow && (options.isList ? recordWindow.home.file !== undefined : recordWindow.editor.opened === records[0]);
	return failure ?? isGiven ? undefined : recordWindow?.editor.toRecord();
}
