// Authors set list items in columns by padding them for a proportional font, which a terminal shows ragged.
import type {ControlState} from '../../task/dialog-state.js';
import {cutApart} from '../draw/cut-apart.js';
import {fitText, textWidth} from '../draw/text.js';
import {expandTabs} from './label.js';

/** `cuts` holds the rows as they were shortened for each width. */
type Table = {readonly rows: readonly string[]; readonly width: number; readonly cuts: Map<number, string[]>};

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
		table = {rows, width: longest(rows), cuts: new Map()};
		tables.set(items, table);
	}

	return table;
}

/** A list's border and its mark, or a drop list's brackets and its arrow. */
const trim = 3;

/** How wide a list must be to cut no item. */
export const itemsWidth = (list: ControlState): number => tableOf(list).width + trim;

const widestSoFar = new WeakMap<ControlState, number>();

/** The same for all the items that it has held, so that a form holds still while its function refills a list. */
export function wantedWidth(list: ControlState): number {
	const width = Math.max(itemsWidth(list), widestSoFar.get(list) ?? 0);
	widestSoFar.set(list, width);
	return width;
}

/** Long padding gives way before any text is cut. */
function squeeze(row: string, width: number): string {
	let excess = textWidth(row) - width;
	return row.replaceAll(/ {8,}/g, blanks => {
		const cut = Math.max(Math.min(excess, blanks.length - gap.length), 0);
		excess -= cut;
		return blanks.slice(cut);
	});
}

/** Exactly this wide. Items that differ still do. */
export function itemText(list: ControlState, index: number, width: number): string {
	const {rows, cuts, width: whole} = tableOf(list);
	if (whole > width && !cuts.has(width)) {
		cuts.set(width, cutApart(rows.map(row => squeeze(row, width)), width));
	}

	return fitText((cuts.get(width) ?? rows)[index] ?? '', width);
}

/** All of an item, if a list of this width has to cut it. */
export function cutItemOf(list: ControlState, index: number, width: number): string | undefined {
	const whole = squeeze(tableOf(list).rows[index] ?? '', 0);
	return textWidth(whole) > width - trim ? whole.trim() : undefined;
}
