// Where the cursor goes. A motion gives a place from a place, and `move` applies it.
import {
	cells, cellText, columnOf, comparePlaces, dataCell, indexOf, placeAt, placeAtColumn, stopsOf, tagCell, type Cell, type Place,
} from './cells.js';
import type {Editor} from './editor.js';
import {dataStart, delimiter} from './field-text.js';
import {selectAdjacentElement} from './fixed.js';
import type {Row} from './row.js';

/** Undefined when there is nowhere to go. */
export type Motion = (rows: readonly Row[], place: Place) => Place | undefined;

const startOf = (row: number, cell: Cell): Place => ({row, cell, offset: 0});

function endOf(rows: readonly Row[], row: number, cell: Cell): Place {
	const found = rows[row];
	return {row, cell, offset: found ? cellText(found, cell).length : 0};
}

export const cellStart: Motion = (_, {row, cell}) => startOf(row, cell);
export const cellEnd: Motion = (rows, {row, cell}) => endOf(rows, row, cell);
export const recordStart: Motion = () => startOf(0, tagCell);
export const recordEnd: Motion = rows => endOf(rows, rows.length - 1, dataCell);

export const stopRight: Motion = (rows, place) =>
	stopsOf(rows, place.row).find(stop => comparePlaces(stop, place) > 0) ?? (rows[place.row + 1] && startOf(place.row + 1, tagCell));

export const stopLeft: Motion = (rows, place) =>
	stopsOf(rows, place.row).findLast(stop => comparePlaces(stop, place) < 0) ?? (rows[place.row - 1] && endOf(rows, place.row - 1, dataCell));

/** The same column, some rows up or down. */
export const byRows = (count: number): Motion => (rows, place) => {
	const row = Math.max(0, Math.min(rows.length - 1, place.row + count));
	return row === place.row ? undefined : placeAtColumn(rows, row, columnOf(rows, place));
};

/** Moves between the offsets in each row's data that `offsetsIn` gives, going on to the adjacent row. */
const between = (offsetsIn: (data: string) => number[], step: -1 | 1): Motion => (rows, place) => {
	for (let {row} = place; rows[row]; row += step) {
		const places = offsetsIn(rows[row]?.text.slice(dataStart) ?? '').map((offset): Place => ({row, cell: dataCell, offset}));
		const found = step > 0 ? places.find(stop => comparePlaces(stop, place) > 0) : places.findLast(stop => comparePlaces(stop, place) < 0);
		if (found) {
			return found;
		}
	}

	return undefined;
};

function subfieldStarts(data: string): number[] {
	const starts = [...data.matchAll(new RegExp(`${delimiter}.? ?`, 'g'))].map(match => match.index + match[0].length);
	return data.startsWith(delimiter) ? starts : [0, ...starts];
}

const wordStarts = (data: string) => [...[...data.matchAll(/\S+/g)].map(match => match.index), data.length];

export const nextSubfield = between(subfieldStarts, 1);
export const previousSubfield = between(subfieldStarts, -1);
export const wordRight = between(wordStarts, 1);
export const wordLeft = between(wordStarts, -1);

/** Applies a motion to the cursor; `extend` makes or grows the selection. */
export function move(editor: Editor, motion: Motion, extend = false): boolean {
	const {rows, cursor, anchor = cursor} = editor;
	const place = motion(rows, cursor);
	editor.moveTo(place ?? cursor, extend ? anchor : undefined);
	return place !== undefined;
}

/** Left or right by one stop. From a selection it goes to that end of it; in the fixed field, to the next element. */
export function moveSideways(editor: Editor, step: -1 | 1): boolean {
	const {selection, fixedCursor} = editor;
	if (fixedCursor) {
		return selectAdjacentElement(editor, step);
	}

	if (selection) {
		return move(editor, () => step < 0 ? selection.from : selection.to);
	}

	return move(editor, step < 0 ? stopLeft : stopRight);
}

/** To one end of the cell, or of the fixed-field element. */
export function moveInCell(editor: Editor, end: 'start' | 'end'): boolean {
	const {fixedCursor} = editor;
	if (fixedCursor) {
		editor.fixedCursor = {...fixedCursor, offset: end === 'start' ? 0 : fixedCursor.element.width, isSelected: false};
		return true;
	}

	return move(editor, end === 'start' ? cellStart : cellEnd);
}

/** Enters a cell as a click or Tab does: a tag or an indicator is selected. */
export function enterCell(editor: Editor, row: number, cell: Cell): void {
	const start = startOf(row, cell);
	editor.moveTo(cell === dataCell ? start : endOf(editor.rows, row, cell), start);
}

/** On to the next cell or element, or back. */
export function tab(editor: Editor, step: -1 | 1): boolean {
	if (editor.fixedCursor) {
		return selectAdjacentElement(editor, step);
	}

	const next = (editor.cursor.row * 4) + editor.cursor.cell + step;
	if (next < 0 || next >= editor.rows.length * 4) {
		return false;
	}

	enterCell(editor, Math.floor(next / 4), cells[next % 4] ?? tagCell);
	return true;
}

/** Selects from the first to the last position, both included. Rows and columns count from 1. */
export function selectRange(editor: Editor, first: {row: number; column: number}, last: {row: number; column: number}): boolean {
	const {rows} = editor;
	if (Math.min(first.row, first.column, last.row, last.column) < 1 || first.row > rows.length) {
		return false;
	}

	if ((first.row - last.row || first.column - last.column) > 0) {
		return selectRange(editor, last, first);
	}

	const end = last.row > rows.length ? placeAt(rows, rows.length - 1, Infinity) : placeAtColumn(rows, last.row - 1, last.column + 1);
	editor.moveTo(end, placeAtColumn(rows, first.row - 1, first.column));
	return true;
}

/** Selects the run of non-blanks at the cursor, within its cell. */
export function selectWord(editor: Editor): boolean {
	const {currentRow, cursor} = editor;
	const words = [...(currentRow ? cellText(currentRow, cursor.cell) : '').matchAll(/\S+/g)];
	const word = words.find(({index, 0: text}) => index <= cursor.offset && cursor.offset <= index + text.length);
	if (word) {
		editor.moveTo({...cursor, offset: word.index + word[0].length}, {...cursor, offset: word.index});
	}

	return word !== undefined;
}

/** The code of the subfield that the cursor is in. */
export function subfieldCodeAtCursor({currentRow, cursor}: Editor): string | undefined {
	if (!currentRow || cursor.cell !== dataCell) {
		return undefined;
	}

	const at = currentRow.text.lastIndexOf(delimiter, indexOf(cursor));
	return at < dataStart ? 'a' : currentRow.text.charAt(at + 1);
}
