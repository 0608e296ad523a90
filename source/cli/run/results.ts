// What a person reads on standard output: each record's messages and effects, and a diff.
import {findField, subfieldValues, type MarcRecord} from '../../marc/record.js';
import type {Change} from '../../replay/diff.js';
import type {Digest} from '../../replay/digest.js';
import {printable, printableLines} from '../../system/printable.js';
import type {InputRecord} from '../record-input.js';
import {formatChange, paint} from '../text-output.js';

function titleOf(record: MarcRecord): string {
	const field = findField(record, '245') ?? record.fields.find(({tag}) => tag.startsWith('1'));
	return printable(field ? subfieldValues(field, 'a').join(' ').replace(/[\s/:;=,]+$/, '').slice(0, 60) : '');
}

function section(heading: string, lines: string[]): string[] {
	return lines.length > 0 ? [paint('bold', heading), ...lines, ''] : [];
}

export function eventLines({messages, effects}: Digest): string[] {
	return [...messages.map(message => printableLines(message)), ...effects.map(({kind, detail}) => printableLines(`[${kind}] ${detail}`.trimEnd()))];
}

/** No file gets a record that the macro left on top, so it is shown whole. */
export function otherWindowLines({onTop}: Digest): string[] {
	return onTop ? section(`On top: ${printable(onTop.title)}`, onTop.added.map(change => formatChange(change))) : [];
}

export function recordLines({record, ordinal}: InputRecord, diff: readonly Change[], events: readonly string[] = []): string[] {
	const lines = [...events.map(line => line.replaceAll(/^/gm, '  ')), ...diff.map(change => formatChange(change))];
	return lines.length === 0 ? [] : section(`Record ${ordinal}: ${titleOf(record)}`.trimEnd(), lines);
}

/** Of a run on one record. */
export function resultLines(digest: Digest, input: InputRecord): string[] {
	return [...recordLines(input, digest.diff ?? [], eventLines(digest)), ...otherWindowLines(digest)];
}
