// The results of `cnx test`, for people and for CI.
import type {Change} from '../../replay/diff.js';
import type {CaseResult} from '../../replay/regression/suite.js';
import {countOf} from '../../system/counts.js';
import {printable, printableLines} from '../../system/printable.js';
import {formatChange, jsonLine, paint} from '../text-output.js';

/** Each gives lines that are safe for a terminal. */
export type TestReporter = {
	readonly start?: string[];
	/** `number` counts the cases from 1. */
	onCase(result: CaseResult, number: number): string[];
	end?(results: readonly CaseResult[]): string[];
};

const verdicts = ['passed', 'updated', 'failed', 'invalid'] as const;

const isSound = ({verdict}: CaseResult) => verdict === 'passed' || verdict === 'updated';
const countWith = (results: readonly CaseResult[], wanted: CaseResult['verdict']) => results.filter(({verdict}) => verdict === wanted).length;
const indent = (lines: readonly string[], blanks: string) => lines.map(line => blanks + line);
const plainChange = ({sign, text}: Change) => `${sign} ${printable(text)}`;

export function summaryOf(results: readonly CaseResult[]): string {
	const shown = verdicts.filter(verdict => verdict === 'passed' || countWith(results, verdict) > 0);
	return `${countOf(results.length, 'test')}: ${shown.map(verdict => `${countWith(results, verdict)} ${verdict}`).join(', ')}.`;
}

function detailsOf({verdict, notes, differences}: CaseResult, format = plainChange): string[] {
	const legend = verdict === 'updated' ? '(- before, + now)' : '(- expected, + actual)';
	return [
		...notes.flatMap(note => printableLines(note).split('\n')),
		...differences.flatMap(({key, changes}) => [`${key} ${legend}`, ...indent(changes.map(change => format(change)), '  ')]),
	];
}

export const textReporter: TestReporter = {
	onCase(result) {
		const {verdict, file, line, name} = result;
		const label = {
			passed: 'ok     ', updated: 'updated', failed: 'FAIL   ', invalid: 'INVALID',
		}[verdict];
		const details = indent(detailsOf(result, formatChange), '    ');
		return [`${paint(isSound(result) ? 'green' : 'red', label)} ${printable(`${file}${verdict === 'passed' ? '' : `:${line}`} › ${name}`)}`, ...details];
	},
	end: results => ['', summaryOf(results)],
};

export const jsonReporter: TestReporter = {
	onCase(result) {
		const differences = result.differences.map(({key, changes}) => ({
			key,
			expected: changes.filter(({sign}) => sign === '-').map(({text}) => text),
			actual: changes.filter(({sign}) => sign === '+').map(({text}) => text),
		}));
		return [jsonLine({...result, ok: isSound(result), differences})];
	},
};

export const tapReporter: TestReporter = {
	start: ['TAP version 13'],
	onCase(result, number) {
		const name = printable(`${result.file} › ${result.name}`).replaceAll(/[\\#]/g, String.raw`\$&`);
		return isSound(result)
			? [`ok ${number} - ${name}`]
			: [`not ok ${number} - ${name}`, ...indent(['---', `at: ${jsonLine(`${result.file}:${result.line}`)}`, 'message: |2', ...indent(detailsOf(result), '  '), '...'], '  ')];
	},
	end: results => [`1..${results.length}`],
};

/** The control characters are gone already; XML also forbids lone surrogates and two non-characters. */
const escapeXml = (text: string) => text.replaceAll(/[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD').replaceAll(/[&<>"]/g, character => `&#${character.charCodeAt(0)};`);

function attributes(values: Record<string, string | number>): string {
	return Object.entries(values).map(([name, value]) => ` ${name}="${escapeXml(printable(String(value)))}"`).join('');
}

function totals(results: readonly CaseResult[]) {
	const time = results.reduce((sum, {milliseconds}) => sum + milliseconds, 0) / 1000;
	return {
		tests: results.length, failures: countWith(results, 'failed'), errors: countWith(results, 'invalid'), time,
	};
}

function junitCase(result: CaseResult): string[] {
	const {name, file, line, verdict, milliseconds} = result;
	const start = `<testcase${attributes({
		name, classname: file, file, line, time: milliseconds / 1000,
	})}`;
	if (isSound(result)) {
		return [`${start}/>`];
	}

	const element = verdict === 'failed' ? 'failure' : 'error';
	const details = detailsOf(result);
	return [`${start}>`, `  <${element}${attributes({message: details[0] ?? ''})}>${escapeXml(details.join('\n'))}</${element}>`, '</testcase>'];
}

export function junitLines(results: readonly CaseResult[]): string[] {
	const suites = [...new Set(results.map(({file}) => file))].flatMap(name => {
		const own = results.filter(({file}) => file === name);
		return [`<testsuite${attributes({name, ...totals(own)})}>`, ...indent(own.flatMap(result => junitCase(result)), '  '), '</testsuite>'];
	});
	return ['<?xml version="1.0" encoding="UTF-8"?>', `<testsuites${attributes({name: 'cnx test', ...totals(results)})}>`, ...indent(suites, '  '), '</testsuites>'];
}

export const junitReporter: TestReporter = {onCase: () => [], end: junitLines};
