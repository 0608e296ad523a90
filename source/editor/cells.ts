// A row has four cells: the tag, two indicators and the data. The cursor stops at each end of a cell; a blank cell has one stop.
import {dataStart} from './field-text.js';
import {noTag, withText, type Row} from './row.js';

export type Cell = 0 | 1 | 2 | 3;

export const tagCell = 0;
export const dataCell = 3;
export const cells = [0, 1, 2, 3] as const;

/** Where each cell starts in a row's text. */
export const cellStarts = [0, 3, 4, dataStart] as const;
export const cellWidths = [3, 1, 1, Infinity] as const;

/** A cursor stop. The row counts from 0, and the offset counts UTF-16 units from the start of the cell. */
export type Place = {readonly row: number; readonly cell: Cell; readonly offset: number};

export function cellText(row: Row, cell: Cell): string {
	if (cell === dataCell) {
		return row.text.slice(dataStart);
	}

	return cell === tagCell && row.tag === noTag ? '' : row.text.slice(cellStarts[cell], cellStarts[cell] + cellWidths[cell]).trimEnd();
}

export function withCell(row: Row, cell: Cell, text: string): Row {
	const start = cellStarts[cell];
	const width = cellWidths[cell];
	return withText(row, row.text.slice(0, start) + (cell === dataCell ? text : text.slice(0, width).padEnd(width) + row.text.slice(start + width)));
}

/** The place's index in its row's text. */
export const indexOf = ({cell, offset}: Place): number => cellStarts[cell] + offset;

/** The stop before the character at this index of a row's text, or the nearest one. */
export function placeAt(rows: readonly Row[], row: number, index: number): Place {
	const cell = cells.findLast(candidate => cellStarts[candidate] <= index) ?? tagCell;
	return clampPlace(rows, {row, cell, offset: index - cellStarts[cell]});
}

export function clampPlace(rows: readonly Row[], {row, cell, offset}: Place): Place {
	const index = Math.max(0, Math.min(row, rows.length - 1));
	const found = rows[index];
	if (!found) {
		return {row: 0, cell: tagCell, offset: 0};
	}

	return {row: index, cell, offset: offset <= 0 ? 0 : Math.min(offset, cellText(found, cell).length)};
}

/** Negative when the first place comes first. */
export function comparePlaces(first: Place, second: Place): number {
	return first.row - second.row || first.cell - second.cell || first.offset - second.offset;
}

/** Columns count code points from 1. */
export function columnOf(rows: readonly Row[], place: Place): number {
	return [...rows[place.row]?.text.slice(0, indexOf(place)) ?? ''].length + 1;
}

export function placeAtColumn(rows: readonly Row[], row: number, column: number): Place {
	const before = [...rows[Math.min(row, rows.length - 1)]?.text ?? ''].slice(0, Math.max(0, column - 1));
	return placeAt(rows, row, before.join('').length);
}

/** Every stop of a row, in order. `CursorPosition` numbers them from 1. */
export function stopsOf(rows: readonly Row[], row: number): Place[] {
	const found = rows[row];
	return cells.flatMap(cell => {
		let offset = 0;
		const characters = [...found ? cellText(found, cell) : ''];
		return [{row, cell, offset}, ...characters.map(character => {
			offset += character.length;
			return {row, cell, offset};
		})];
	});
}
