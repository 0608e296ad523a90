// Authors set list items in columns by padding them for a proportional font, which a terminal shows ragged.
import type {ControlState} from '../../task/dialog-state.js';
import {fitText, textWidth} from '../draw/text.js';
import {expandTabs} from './label.js';

type Table = {readonly rows: readonly string[]; readonly width: number};

const padding = /(?<=\S)(?: {3,}|\s*\t\s*)(?=\S)/;
const gap = '  ';

function longest(texts: readonly string[]): number {
	let width = 0;
	for (const text of texts) {
		width = Math.max(width, textWidth(text));
	}

	return width;
}

/** Lines the items up again, if nearly all have the same number of padded columns and the rest have none. */
function alignColumns(items: readonly string[]): string[] {
	const rows = items.map(item => item.trimEnd().split(padding));
	const filled = rows.filter(cells => cells.length > 1);
	const count = filled[0]?.length ?? 0;
	if (filled.length <= 0.75 * rows.filter(([first]) => first !== '').length || filled.some(cells => cells.length !== count)) {
		return items.map(item => expandTabs(item).trimEnd());
	}

	const widths = Array.from({length: count}, (_, column) => longest(filled.map(cells => cells[column] ?? '')));
	return rows.map(cells => expandTabs(cells.map((cell, column) => cell + ' '.repeat(Math.max((widths[column] ?? 0) - textWidth(cell), 0))).join(gap)).trimEnd());
}

const tables = new WeakMap<readonly string[], Table>();

function tableOf({items}: ControlState): Table {
	let table = tables.get(items);
	if (!table) {
		const rows = alignColumns(items);
		table = {rows, width: longest(rows)};
		tables.set(items, table);
	}

	return table;
}

/** How wide a list must be, with its border and its mark, to cut no item. */
export const itemsWidth = (list: ControlState): number => tableOf(list).width + 3;

/** Exactly this wide. Long padding gives way before any text is cut. */
export function itemText(list: ControlState, index: number, width: number): string {
	const row = tableOf(list).rows[index] ?? '';
	let excess = textWidth(row) - width;
	return fitText(row.replaceAll(/ {8,}/g, blanks => {
		const cut = Math.max(Math.min(excess, blanks.length - gap.length), 0);
		excess -= cut;
		return blanks.slice(cut);
	}), width);
}
