// What a batch needs of a run, as plain data. The client that it ran on can then be let go, or stay on another thread.
import {newRecordsOf, type NewRecord} from '../client/cataloging/new-records.js';
import type {OutputFormat} from '../marc/files/index.js';
import type {MarcRecord} from '../marc/record.js';
import type {Effect} from '../platform/index.js';
import {changesBetween} from '../review/changes.js';
import type {FieldChange} from '../review/result.js';
import {diffRecords, type Change} from './diff.js';
import type {RunReport} from './public-types.js';
import type {Outcome} from './replay.js';
import {reportOf} from './report.js';

/** The parts that take time to work out, and so are there only on request. */
export type WantedParts = {
	readonly report?: boolean;
	readonly diff?: boolean;
	readonly changes?: boolean;
	/** Set if nothing is done with a changed record but to write it so. A worker may then give it as it will be written. */
	readonly writtenAs?: OutputFormat | undefined;
};

export type Digest = Pick<Outcome, 'failure' | 'records' | 'problems'> & {
	readonly messages: readonly string[];
	readonly effects: readonly Effect[];
	readonly newRecords: readonly NewRecord[];
	readonly report?: RunReport;
	readonly diff?: readonly Change[];
	/** With the diff: a record that the macro made or fetched, and left on top with edits. */
	readonly onTop?: {readonly title: string; readonly added: readonly Change[]};
	readonly changes?: readonly FieldChange[];
};

const blank: MarcRecord = {leader: '', fields: []};

function otherWindow({client, failure}: Outcome, given: MarcRecord | undefined): Digest['onTop'] {
	const window = client.recordWindow;
	if (failure !== undefined || !window?.isEdited || window.home.file !== undefined || window.editor.opened === given) {
		return undefined;
	}

	return {title: window.title, added: diffRecords(blank, window.editor.toRecord()).filter(({sign}) => sign === '+')};
}

/** `given` is the record that the run was for, unless it was for a list or for none. */
export function digestOf(outcome: Outcome, given: MarcRecord | undefined, wanted: WantedParts): Digest {
	const {failure, records, problems, client, answerer} = outcome;
	return {
		failure,
		records,
		problems,
		messages: answerer.messages,
		effects: client.effects,
		newRecords: failure ? [] : newRecordsOf(client),
		report: wanted.report ? reportOf(outcome) : undefined,
		diff: wanted.diff && given ? diffRecords(given, records[0] ?? given) : undefined,
		onTop: wanted.diff ? otherWindow(outcome, given) : undefined,
		changes: wanted.changes && given ? changesBetween(given, records[0] ?? given) : undefined,
	};
}
