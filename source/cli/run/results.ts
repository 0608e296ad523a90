// What a person reads on standard output: each record's messages and effects, and a diff.
import {findField, subfieldValues, type MarcRecord} from '../../marc/record.js';
import {diffRecords} from '../../replay/diff.js';
import type {Outcome} from '../../replay/replay.js';
import {printable, printableLines} from '../../system/printable.js';
import type {InputRecord} from '../record-input.js';
import {formatChange, paint} from '../text-output.js';

const blank: MarcRecord = {leader: '', fields: []};

function titleOf(record: MarcRecord): string {
	const field = findField(record, '245') ?? record.fields.find(({tag}) => tag.startsWith('1'));
	return printable(field ? subfieldValues(field, 'a').join(' ').replace(/[\s/:;=,]+$/, '').slice(0, 60) : '');
}

function section(heading: string, lines: string[]): string[] {
	return lines.length > 0 ? [paint('bold', heading), ...lines, ''] : [];
}

export function eventLines({answerer, client}: Outcome): string[] {
	return [
		...answerer.messages.map(message => printableLines(message)),
		...client.effects.map(({kind, detail}) => printableLines(`[${kind}] ${detail}`.trimEnd())),
	];
}

/** A record that the macro made or fetched, and left on top with edits. No file gets it, so it is shown whole. */
export function otherWindowLines({client, failure}: Outcome, input?: InputRecord): string[] {
	const window = client.recordWindow;
	if (failure !== undefined || !window?.isEdited || window.home.file || window.editor.opened === input?.record) {
		return [];
	}

	const added = diffRecords(blank, window.editor.toRecord()).filter(({sign}) => sign === '+');
	return section(`On top: ${printable(window.title)}`, added.map(change => formatChange(change)));
}

export function recordLines({record, ordinal}: InputRecord, result: MarcRecord, events: readonly string[] = []): string[] {
	const changes = record === result ? [] : diffRecords(record, result).map(change => formatChange(change));
	return section(`Record ${ordinal}: ${titleOf(record)}`.trimEnd(), [...events.map(line => line.replaceAll(/^/gm, '  ')), ...changes]);
}

/** Of a run on one record. */
export function resultLines(outcome: Outcome, input: InputRecord): string[] {
	return [...recordLines(input, outcome.records[0] ?? input.record, eventLines(outcome)), ...otherWindowLines(outcome, input)];
}
