// Typing and deleting text. Each command returns whether it applied; none changes a controlled heading.
import {
	cells, cellStarts, cellText, cellWidths, dataCell, indexOf, withCell, type Place,
} from './cells.js';
import type {Editor} from './editor.js';
import {dataStart, showFill} from './field-text.js';
import {insertRow, rowStart} from './fields.js';
import {elementValue, spliceElement, typeInElement} from './fixed.js';
import {
	cellEnd, move, selectWord, stopLeft, stopRight, type Motion,
} from './motions.js';
import {
	dataOf, newRow, withText, type Row,
} from './row.js';

const lineEnd = '\r\n';
const blankText = newRow('').text;

/** Whether typing would touch a controlled heading. */
export function isInControlledHeading({rows, cursor, selection, fixedCursor}: Editor): boolean {
	const {from, to} = selection ?? {from: cursor, to: cursor};
	return !fixedCursor && rows.slice(from.row, to.row + 1).some(row => row.traits.control !== undefined);
}

/** Across fields each data cell is followed by CR LF, and so is a selection that was made upwards. */
export function selectedText(editor: Editor): string | undefined {
	const {selection, rows, fixedCursor, cursor} = editor;
	if (fixedCursor?.isSelected) {
		return showFill(elementValue(editor.content, fixedCursor.element).trimEnd()) || undefined;
	}

	if (!selection) {
		return undefined;
	}

	const {from, to} = selection;
	const selected = rows.slice(from.row, to.row + 1);
	const text = selected.map((row, index) => {
		const isLast = index === selected.length - 1;
		const part = row.text.slice(index === 0 ? indexOf(from) : 0, isLast ? indexOf(to) : undefined);
		return isLast || dataOf(row) === '' ? part : part + lineEnd;
	}).join('');
	return from.row !== to.row && cursor === from && !text.endsWith(lineEnd) ? text + lineEnd : text;
}

/** Takes a range of its text out of a row, cell by cell. */
function cutRow(row: Row, start: number, end: number): Row {
	let result = row;
	for (const cell of cells) {
		const text = cellText(row, cell);
		const [from, to] = [start, end].map(index => Math.max(0, index - cellStarts[cell]));
		result = withCell(result, cell, text.slice(0, from) + text.slice(to));
	}

	return result;
}

/** What is left of the first and last rows of a selection that spans fields. */
function remainder(first: Row, last: Row, start: number, end: number): Row[] {
	const head = cutRow(first, start, Infinity);
	const tail = cutRow(last, 0, end);
	if (start === 0) {
		return [tail];
	}

	return end < dataStart ? [head, tail] : [withText(head, head.text + dataOf(tail))];
}

function removeSelection(editor: Editor): void {
	const {rows, selection} = editor;
	const first = selection && rows[selection.from.row];
	const last = selection && rows[selection.to.row];
	if (!first || !last) {
		return;
	}

	const {from, to} = selection;
	if (from.row === to.row) {
		editor.setRow(from.row, cutRow(first, indexOf(from), indexOf(to)), from);
	} else {
		editor.setRows(rows.toSpliced(from.row, to.row - from.row + 1, ...remainder(first, last, indexOf(from), indexOf(to))), from);
	}
}

/** Fields that are selected whole go altogether. */
export function deleteSelection(editor: Editor): boolean {
	const {selection, fixedCursor} = editor;
	if (fixedCursor?.isSelected) {
		return spliceElement(editor, 0, 0, '');
	}

	if (!selection || isInControlledHeading(editor)) {
		return false;
	}

	const {from, to} = selection;
	removeSelection(editor);
	if (from.row !== to.row && editor.currentRow?.text === blankText) {
		editor.setRows(editor.rows.toSpliced(from.row, 1), rowStart(from.row));
	}

	return true;
}

/** Types one line into a row. A full tag or indicator is overwritten, and passes on to the next cell. */
function typeLine(into: Row, start: Place, line: string, overtypes: boolean): {row: Row; place: Place} {
	let row = into;
	let {cell, offset} = start;
	let rest = line;
	while (cell !== dataCell && rest !== '') {
		if (offset < cellWidths[cell]) {
			const [character = ''] = rest;
			const text = cellText(row, cell).padEnd(offset);
			const isFull = text.length >= cellWidths[cell];
			row = withCell(row, cell, text.slice(0, offset) + (character.length > 1 ? '?' : character) + text.slice(isFull ? offset + 1 : offset));
			rest = rest.slice(character.length);
			offset++;
		}

		if (offset >= cellWidths[cell]) {
			cell = cells[cell + 1] ?? dataCell;
			offset = 0;
		}
	}

	if (rest !== '') {
		const data = dataOf(row);
		const after = overtypes ? data.slice(offset).replace(new RegExp(`^.{0,${[...rest].length}}`, 'su'), '') : data.slice(offset);
		row = withCell(row, dataCell, data.slice(0, offset) + rest + after);
	}

	return {row, place: {row: start.row, cell, offset: offset + rest.length}};
}

/** Replaces the selection, and leaves the cursor after the text. A line end starts a row; one at the very end is dropped. */
export function insertText(editor: Editor, text: string, overtypes = false): boolean {
	const [line = '', ...more] = text.replace(/(?:\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/);
	if (editor.fixedCursor) {
		return typeInElement(editor, line);
	}

	if (isInControlledHeading(editor)) {
		return false;
	}

	const replacesSelection = editor.selection !== undefined;
	removeSelection(editor);
	if (editor.rows.length === 0) {
		insertRow(editor, 0, '');
	}

	const {row, place} = typeLine(editor.currentRow ?? newRow(''), editor.cursor, line, overtypes && !replacesSelection);
	if (more.length === 0) {
		editor.setRow(place.row, row, place);
		return true;
	}

	// What stood after the cursor follows the last line.
	const split = place.cell === dataCell ? indexOf(place) : row.text.length;
	const added = more.map((next, index) => typeLine(newRow(''), rowStart(place.row + index + 1), next, false));
	const rows = added.map((typed, index) => index === added.length - 1 ? newRow(typed.row.text + row.text.slice(split)) : typed.row);
	editor.setRows([...editor.rows.slice(0, place.row), withText(row, row.text.slice(0, split)), ...rows, ...editor.rows.slice(place.row + 1)], added.at(-1)?.place);
	return true;
}

/** Deletes the selection, or else as far as the motion goes within the cursor's cell. Rows are never joined. */
export function deleteBy(editor: Editor, motion: Motion): boolean {
	if (editor.selection ?? editor.fixedCursor) {
		return deleteSelection(editor);
	}

	const {cursor, rows} = editor;
	const target = motion(rows, cursor);
	if (target?.row !== cursor.row || target.cell !== cursor.cell || isInControlledHeading(editor)) {
		return false;
	}

	editor.moveTo(target, cursor);
	return deleteSelection(editor);
}

export function deleteForward(editor: Editor): boolean {
	const {fixedCursor} = editor;
	return fixedCursor ? spliceElement(editor, fixedCursor.offset, fixedCursor.offset + 1, '') : deleteBy(editor, stopRight);
}

/** At the start of a cell it steps back into the one before, so that a mistyped tag can be taken back. */
export function deleteBackward(editor: Editor): boolean {
	const {fixedCursor, cursor, selection} = editor;
	if (fixedCursor) {
		return spliceElement(editor, Math.max(0, fixedCursor.offset - 1), fixedCursor.offset, '');
	}

	return !selection && cursor.offset === 0 && cursor.cell > 0 ? move(editor, stopLeft) : deleteBy(editor, stopLeft);
}

export function deleteToEndOfCell(editor: Editor): boolean {
	const {fixedCursor} = editor;
	return fixedCursor ? spliceElement(editor, fixedCursor.offset, Infinity, '') : deleteBy(editor, cellEnd);
}

export function deleteWord(editor: Editor): boolean {
	return editor.fixedCursor ? spliceElement(editor, 0, Infinity, '') : !isInControlledHeading(editor) && selectWord(editor) && deleteSelection(editor);
}
