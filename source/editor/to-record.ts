// From the window back to MARC. Untouched fields are the very objects that came in, so that writers can keep their bytes.
import type {Field, MarcRecord} from '../marc/record.js';
import type {Content, HiddenField} from './content.js';
import {storeField} from './field-text.js';
import {restoreLetters} from './letter-forms.js';
import {isAlternate, linkWriter, renewScripts} from './linkage.js';
import {dataOf, type Row} from './row.js';

/** Whether the rows that came with the record are still in their order. */
function keepsOrder(rows: readonly Row[]): boolean {
	let last = -1;
	for (const {origin} of rows) {
		if (origin !== undefined) {
			if (origin < last) {
				return false;
			}

			last = origin;
		}
	}

	return true;
}

/** Puts the control fields and 880s back where they stood among the rows, or by tag where that no longer tells. */
function merge(rows: readonly Row[], hidden: readonly HiddenField[], fieldOf: (row: Row) => Field): Field[] {
	const isInOrder = keepsOrder(rows);
	const fields: Field[] = [];
	let next = 0;
	for (const row of rows) {
		for (let waiting = hidden[next]; waiting; waiting = hidden[++next]) {
			const isDue = isInOrder && waiting.origin !== undefined && row.origin !== undefined ? waiting.origin < row.origin : waiting.field.tag < row.tag;
			if (!isDue) {
				break;
			}

			fields.push(waiting.field);
		}

		fields.push(fieldOf(row));
	}

	for (const {field} of hidden.slice(next)) {
		fields.push(field);
	}

	return fields;
}

type Options = {
	/** The record as it was opened. */
	opened: MarcRecord;
	keepsPrecomposed: boolean;
	/** Is told which field each row became. */
	onField?: (field: Field, row: Row) => void;
};

const holdsData = (row: Row) => row.field !== undefined || dataOf(row).trim() !== '';

/** Rows that hold no data are left out. */
export function toRecord({leader, controls, rows: allRows}: Content, {opened, keepsPrecomposed, onField}: Options): MarcRecord {
	const store = ({text, origin}: Row) => {
		const original = origin === undefined ? undefined : opened.fields[origin];
		return storeField(keepsPrecomposed ? text : restoreLetters(text, original, opened.fields), original);
	};

	const isPlain = allRows.every(row => !row.traits.link && holdsData(row));
	let rows = isPlain ? allRows : allRows.filter(row => holdsData(row));
	let storeLinked = store;
	const fieldOf = (row: Row) => {
		const field = row.traits.link ? storeLinked(row) : row.field ?? store(row);
		onField?.(field, row);
		return field;
	};

	if ((isPlain || !rows.some(row => row.traits.link)) && !opened.fields.some(({tag}) => tag === '880')) {
		return {leader, fields: merge(rows, controls, fieldOf)};
	}

	rows = renewScripts(rows);
	storeLinked = linkWriter(rows, store);
	// An 880 that was an ordinary field when the record opened has no place of its own yet.
	const alternates = rows.filter(row => isAlternate(row))
		.map(row => ({field: fieldOf(row), origin: row.traits.link?.linkage ? row.origin : undefined}))
		.toSorted((first, second) => (first.origin ?? opened.fields.length) - (second.origin ?? opened.fields.length));
	return {leader, fields: merge(rows.filter(row => !isAlternate(row)), [...controls, ...alternates], fieldOf)};
}
