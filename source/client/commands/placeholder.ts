// GetField gives a placeholder for a field that it cannot spell. A macro that writes that back would destroy the field.
import type {Editor} from '../../editor/editor.js';
import {putBackRow, type AddedPlace} from '../../editor/fields.js';
import type {Row} from '../../editor/row.js';
import {toFieldBytes} from '../state/characters.js';
import type {Client} from '../state/client.js';
import {Refusal} from '../state/refusal.js';
import type {OnRecord} from './command.js';

const placeholder = 'Data contains non-latin script';
/** What is left of it after a macro has cut off a tag or a last letter. */
const remnant = 'ontains non-latin';
const beyondLatin = /[^\u0000-\u00FFǂ]/;

/** The rows that each client's macros have read as the placeholder, and the editor of each. */
const unreadableRows = new WeakMap<Client, Map<Row, Editor>>();

/** Notes a row that a plain read is about to give. */
export function noteRead({client, editor}: OnRecord, row: Row | undefined): void {
	if (row && beyondLatin.test(row.text) && toFieldBytes(row.text) === placeholder) {
		unreadableRows.set(client, (unreadableRows.get(client) ?? new Map<Row, Editor>()).set(row, editor));
	}
}

/** A cataloger's own note may have these words too, so in another case they count only once a placeholder has been read. */
function holdsPlaceholder(client: Client, editor: Editor, text: string): boolean {
	if (text.startsWith(placeholder)) {
		return true;
	}

	const holdsRemnant = (candidate: string) => (unreadableRows.has(client) ? candidate.toLowerCase() : candidate).includes(remnant);
	return holdsRemnant(text) && !editor.opened.fields.some(({content}) => holdsRemnant(content));
}

function putBackDeleted(client: Client, editor: Editor, place: AddedPlace): void {
	const read = unreadableRows.get(client);
	const isPresent = (row: Row) => editor.rows.some(({text, origin}) => origin === undefined ? text === row.text : origin === row.origin);
	const [deleted] = [...read ?? []].find(([row, owner]) => owner === editor && !isPresent(row)) ?? [];
	if (deleted) {
		read?.delete(deleted);
		putBackRow(editor, deleted, place);
	}
}

/** Refuses a text that holds the placeholder. With `addsAs`, the write would have added a field there, so one that the macro read and deleted comes back. */
export function refusePlaceholder({client, editor}: OnRecord, text: string, addsAs?: AddedPlace): void {
	if (client.runningMacros.length === 0 || !holdsPlaceholder(client, editor, text)) {
		return;
	}

	if (addsAs !== undefined) {
		putBackDeleted(client, editor, addsAs);
	}

	throw new Refusal(`The words "${placeholder}" stand for a field that GetField and GetFieldLine cannot read, so they were not written. `
		+ 'Read such a field with GetFieldUnicode or GetFieldLineUnicode.');
}
