// Where the cursor and the selection start.
import {columnOf, placeAtColumn} from '../editor/cells.js';
import type {Editor} from '../editor/editor.js';
import {selectElement} from '../editor/fixed.js';
import {selectRange} from '../editor/motions.js';
import {bibliographicFormats, findElement, formatNames} from '../marc/fixed-field.js';
import {UserError} from '../system/user-error.js';

/** Both count from 1, as `CursorRow` and `CursorColumn` do. */
type Position = {readonly row: number; readonly column: number};

export type CursorPlace = Position | {readonly tag: string; readonly column: number} | {readonly label: string};

/** Both ends are included. */
export type Selection = {readonly from: Position; readonly to: Position};

/** The record lacks the place that was asked for. A macro that started elsewhere could spoil the wrong field. */
export class NoSuchPlace extends Error {
	override name = 'NoSuchPlace';
}

function parsePosition(text = ''): Position | undefined {
	const [, row, column] = /^\s*0*([1-9]\d*)\s*,\s*0*([1-9]\d*)\s*$/.exec(text) ?? [];
	return row === undefined ? undefined : {row: Number(row), column: Number(column)};
}

export function parseCursor(text: string): CursorPlace {
	const [, tag, column] = /^\s*(\w{3}):\s*0*([1-9]\d*)\s*$/.exec(text) ?? [];
	const isLabel = () => [...bibliographicFormats, 'authority' as const].some(format => findElement(format, text));
	const place = tag === undefined ? parsePosition(text) ?? (isLabel() ? {label: text} : undefined) : {tag, column: Number(column)};
	if (!place) {
		throw new UserError(`"${text}" is not ROW,COLUMN (3,6), TAG:COLUMN (245:6) or a fixed-field label (Lang); rows and columns count from 1`);
	}

	return place;
}

export function parseSelection(text: string): Selection {
	const [first, second, ...rest] = text.split('-').map(part => parsePosition(part));
	if (!first || !second || rest.length > 0) {
		throw new UserError(`"${text}" is not ROW,COLUMN-ROW,COLUMN, such as 3,6-3,12; rows and columns count from 1`);
	}

	return {from: first, to: second};
}

export function placeCursor(editor: Editor, place: CursorPlace): void {
	if ('label' in place) {
		if (!selectElement(editor, place.label)) {
			throw new NoSuchPlace(`The cursor cannot start in ${place.label}: the ${formatNames[editor.format]} format has no such element`);
		}

		return;
	}

	const row = 'tag' in place ? editor.rows.findIndex(({tag}) => tag === place.tag) + 1 : place.row;
	if ('tag' in place && row === 0) {
		throw new NoSuchPlace(`The cursor cannot start in field ${place.tag}: the record has none`);
	}

	if (row > Math.max(1, editor.rows.length)) {
		throw new NoSuchPlace(`The cursor cannot start in row ${row}: the record has ${editor.rows.length}`);
	}

	editor.moveTo(placeAtColumn(editor.rows, row - 1, place.column));
}

export function placeSelection(editor: Editor, {from, to}: Selection): void {
	if (!selectRange(editor, from, to)) {
		throw new NoSuchPlace(`The selection cannot start in row ${from.row}: the record has ${editor.rows.length}`);
	}
}

/** The editor's cursor or selection, in the words that `parseCursor` and `parseSelection` read. */
export function describePlacement({fixedCursor, selection, rows, position}: Editor): {cursor?: string; select?: string} {
	if (selection && !fixedCursor) {
		const {from, to} = selection;
		return {select: `${from.row + 1},${columnOf(rows, from)}-${to.row + 1},${Math.max(1, columnOf(rows, to) - 1)}`};
	}

	return {cursor: fixedCursor?.element.label ?? `${position.row},${position.column}`};
}
