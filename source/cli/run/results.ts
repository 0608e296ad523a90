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

function eventLines({answerer, client}: Outcome): string[] {
	return [
		...answerer.messages.map(message => printableLines(message)),
		...client.effects.map(({kind, detail}) => printableLines(`[${kind}] ${detail}`.trimEnd())),
	];
}

/** A record that the macro made or fetched, and left on top with edits. No file gets it, so it is shown whole. */
function otherWindow({client, failure}: Outcome, inputs: readonly InputRecord[]): string[] {
	const window = client.recordWindow;
	if (failure !== undefined || !window?.isEdited || inputs.some(({record}) => record === window.editor.opened)) {
		return [];
	}

	const added = diffRecords(blank, window.editor.toRecord()).filter(({sign}) => sign === '+');
	return section(`On top: ${printable(window.title)}`, added.map(change => formatChange(change)));
}

export function resultLines(outcome: Outcome, inputs: readonly InputRecord[], isList: boolean): string[] {
	const events = eventLines(outcome);
	const areEventsOfRecord = !isList && inputs.length > 0;
	const ownEvents = areEventsOfRecord ? events.map(line => line.replaceAll(/^/gm, '  ')) : [];
	const records = inputs.flatMap(({record, ordinal}, index) => {
		const changes = diffRecords(record, outcome.records[index] ?? record).map(change => formatChange(change));
		return section(`Record ${ordinal}: ${titleOf(record)}`.trimEnd(), [...ownEvents, ...changes]);
	});
	return [...areEventsOfRecord ? [] : events, ...records, ...otherWindow(outcome, inputs)];
}
