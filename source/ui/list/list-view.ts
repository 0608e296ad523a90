import {mainColumn} from '../../client/actions/lists.js';
import type {ListSource, ListWindow} from '../../client/state/windows/list-window.js';
import type {Key} from '../../task/key.js';
import {reasonOf} from '../../system/user-error.js';
import {edge, scrollToShow, sides} from '../draw/frame.js';
import {
	blank, fitLine, span, type Line, type Size,
} from '../draw/line.js';
import {fitText, textWidth, wrapText} from '../draw/text.js';
import {scrollOfWheel} from '../movement.js';
import type {MouseEvent} from '../terminal/input-decoder.js';
import {columnGap, fitColumns, type DrawnColumn} from './columns.js';

/** Columns are sized from this many entries, and grow if later ones need it. Only entries on view are read after that. */
const sampleSize = 50;
const widestColumn = 70;
/** The top edge and the column names. */
const headerLines = 2;
const markWidth = 2;

const views = new WeakMap<ListWindow, ListView>();

/** How one list is scrolled, down and across. */
export class ListView {
	static of(list: ListWindow): ListView {
		const view = views.get(list) ?? new ListView(list);
		views.set(list, view);
		return view;
	}

	height = 12;
	private top = 0;
	private followed: number | undefined;
	private fault: string | undefined;
	private firstColumn = 0;
	private hasMoreColumns = true;
	private measured: {source: ListSource; widths: number[]} | undefined;

	private constructor(private readonly list: ListWindow) {}

	get lastShown(): number {
		return this.top + this.height - 1;
	}

	draw({width, height}: Size, hasFocus: boolean): Line[] {
		const {list} = this;
		const mustFollow = list.current !== this.followed || this.height !== height - headerLines - 1;
		this.height = height - headerLines - 1;
		this.followed = list.current;
		this.top = scrollToShow(this.top, mustFollow ? list.current : this.top, this.height, list.length);
		const entries = this.read(this.top, this.height);
		const columns = fitColumns(this.wantedWidths(entries), width - markWidth - 3, {first: this.firstColumn, main: mainColumn(list)});
		const hidden = list.source.columns.length - columns.length;
		this.hasMoreColumns = hidden > this.firstColumn;
		const lines = entries.map((cells, index) => {
			const position = this.top + index;
			const isMarked = list.marked.has(position);
			const role = position === list.current ? (hasFocus ? 'focus' : 'chosen') : (isMarked ? 'changed' : 'plain');
			const text = columns.map(column => fitText(cells[column.index] ?? '', column.width)).join(' '.repeat(columnGap));
			return fitLine([span(`${isMarked ? '✓' : ' '} ${text}`, role)], width - 2, role);
		});
		const more = `${this.firstColumn > 0 ? '← ' : ''}${hidden} more ${hidden === 1 ? 'column' : 'columns'}${this.hasMoreColumns ? ' →' : ''}`;
		return [
			edge('╭╮', width, 'border', {left: [span(` ${list.title} `, 'title')]}),
			...sides([[blank(markWidth), ...columns.map(column => this.drawName(column, column === columns.at(-1)))]], {width, height: 1}),
			...sides(lines.length > 0 ? lines : this.drawExcuse(width), {width, height: this.height, scroll: {top: this.top, total: list.length}}),
			edge('╰╯', width, 'border', {left: list.filter ? [span(` Only: ${list.filter.query} `, 'warning')] : [], right: hidden > 0 ? [span(` ${more} `, 'muted')] : []}),
		];
	}

	/** Left and Right bring other columns into view. Returns whether the key was one of them. */
	key({chord}: Key): boolean {
		if (chord === 'Left') {
			this.firstColumn = Math.max(0, this.firstColumn - 1);
		} else if (chord === 'Right' && this.hasMoreColumns) {
			this.firstColumn = Math.min(this.firstColumn + 1, this.list.source.columns.length - 1);
		}

		return chord === 'Left' || chord === 'Right';
	}

	/** Returns whether the event was on an entry. */
	mouse(event: MouseEvent): boolean {
		const {mouse, x, y, shift, ctrl} = event;
		const {list} = this;
		const position = this.top + y - headerLines;
		const isOnEntry = y >= headerLines && y < headerLines + this.height && position < list.length;
		if (mouse.startsWith('wheel')) {
			this.top = Math.max(0, this.top + scrollOfWheel(event));
		} else if (mouse === 'press' && isOnEntry) {
			list.moveTo(position, shift);
			if (ctrl || x <= markWidth) {
				list.toggleMark();
			}
		} else if (mouse === 'drag' && position !== list.current) {
			list.moveTo(position, true);
		}

		return isOnEntry;
	}

	private drawExcuse(width: number): Line[] {
		return wrapText(this.fault ?? 'This list is empty.', width - 6).map(text => [span(`  ${text}`, this.fault ? 'error' : 'muted')]);
	}

	private drawName({index, width}: DrawnColumn, isLast: boolean) {
		const {list} = this;
		const sorting = list.sorting?.column === index ? list.sorting : undefined;
		const name = fitText(list.source.columns[index] ?? '', width).trimEnd() + (sorting ? (sorting.isDescending ? '↓' : '↑') : '');
		return span(name.padEnd(width + (isLast ? 1 : columnGap)), sorting ? 'title' : 'strong', () => {
			list.sort(index, sorting?.isDescending === false);
		});
	}

	private read(first: number, count: number): Array<readonly string[]> {
		try {
			this.fault = undefined;
			return Array.from({length: Math.min(count, this.list.length - first)}, (_, index) => this.list.shownCellsAt(first + index));
		} catch (error) {
			// A database that fails while it is on view must not take the other windows' edits with it.
			this.fault = reasonOf(error);
			return [];
		}
	}

	private wantedWidths(shown: ReadonlyArray<readonly string[]>): number[] {
		const {source} = this.list;
		const known = this.measured?.source === source ? this.measured.widths : undefined;
		const entries = known ? shown : [source.columns, ...this.read(0, sampleSize), ...shown];
		const widths = source.columns.map((_, column) =>
			Math.min(widestColumn, Math.max(known?.[column] ?? 0, ...entries.map(cells => textWidth(cells[column] ?? '')))));
		this.measured = {source, widths};
		return widths;
	}
}
