// Where a record's rows and cursor stops fall on screen lines. A long field wraps under its data cell, and stays one row.
import {
	cells, clampPlace, dataCell, type Place,
} from '../../editor/cells.js';
import {dataOf, type Row} from '../../editor/row.js';
import type {Point} from '../draw/line.js';
import {
	glyphsOf, textWidth, wrapGlyphs, type Glyph,
} from '../draw/text.js';

/** Where each cell starts on a line. The gap after a cell is the cursor's stop at its end. */
export const cellColumns = [0, 4, 6, 8] as const;

const dataColumn = cellColumns[dataCell];

const rightToLeft = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}]/u;

/** One screen line: the row that it shows, which of its lines this is, and the data on it. */
export type RowLine = {
	readonly row: Row;
	readonly index: number;
	readonly part: number;
	readonly isLast: boolean;
	readonly glyphs: readonly Glyph[];
	/** Blank cells before the data. */
	readonly indent: number;
};

export class RecordLayout {
	/** Fields in right-to-left scripts stand against the right edge. */
	alignsRight = false;
	private readonly wrapped = new WeakMap<Row, Glyph[][]>();
	private readonly heights = new WeakMap<Row, number>();
	private rows: readonly Row[] = [];
	/** The first line of each row, and then the number of lines. */
	private starts = [0];

	/** The width counts the tag and indicators, and one cell for the cursor after a full line. */
	constructor(readonly width: number) {}

	get total(): number {
		return this.starts.at(-1) ?? 0;
	}

	/** Rows never change, so only new ones are measured. */
	setRows(rows: readonly Row[]): this {
		if (rows !== this.rows) {
			let total = 0;
			this.rows = rows;
			this.starts = [0, ...rows.map(row => {
				total += this.heightOf(row);
				return total;
			})];
		}

		return this;
	}

	/** The first and the last line of a row. */
	linesAround(index: number): [first: number, last: number] {
		return [this.starts[index] ?? 0, (this.starts[index + 1] ?? 0) - 1];
	}

	lineAt(y: number): RowLine | undefined {
		const index = this.starts.findIndex(start => start > y) - 1;
		const row = this.rows[index];
		const part = y - (this.starts[index] ?? 0);
		const lines = row ? this.linesOf(row) : [];
		const glyphs = lines[part] ?? [];
		const indent = this.alignsRight && rightToLeft.test(row?.text ?? '') ? glyphs.reduce((rest, {width}) => rest - width, this.dataWidth) : 0;
		return row && {
			row, index, part, glyphs, isLast: part === lines.length - 1, indent: Math.max(0, indent),
		};
	}

	pointOf({row, cell, offset}: Place): Point {
		const found = this.rows[row];
		const top = this.starts[row] ?? 0;
		if (!found || cell !== dataCell) {
			return {x: cellColumns[cell] + offset, y: top};
		}

		const lines = this.linesOf(found);
		const part = lines.findLastIndex(([first]) => (first?.start ?? 0) <= offset);
		const {glyphs = [], indent = 0} = this.lineAt(top + part) ?? {};
		return {x: glyphs.filter(({end}) => end <= offset).reduce((x, {width}) => x + width, dataColumn + indent), y: top + part};
	}

	/** The nearest cursor stop. */
	placeAt({x, y}: Point): Place {
		const {index = 0, part = 0, isLast = true, glyphs = [], indent = 0} = this.lineAt(Math.max(0, Math.min(y, this.total - 1))) ?? {};
		const cell = part > 0 ? dataCell : cells.findLast(candidate => cellColumns[candidate] <= x) ?? 0;
		if (cell !== dataCell) {
			return clampPlace(this.rows, {row: index, cell, offset: x - cellColumns[cell]});
		}

		let edge = dataColumn + indent;
		const under = glyphs.find(({width}) => {
			edge += width;
			return edge > x;
		});
		return {row: index, cell, offset: under?.start ?? (isLast ? glyphs.at(-1)?.end : glyphs.at(-1)?.start) ?? 0};
	}

	private get dataWidth(): number {
		return Math.max(2, this.width - dataColumn - 1);
	}

	private heightOf(row: Row): number {
		const height = this.heights.get(row) ?? (textWidth(dataOf(row)) <= this.dataWidth ? 1 : this.linesOf(row).length);
		this.heights.set(row, height);
		return height;
	}

	private linesOf(row: Row): Glyph[][] {
		const lines = this.wrapped.get(row) ?? wrapGlyphs(glyphsOf(dataOf(row)), this.dataWidth);
		this.wrapped.set(row, lines);
		return lines;
	}
}
