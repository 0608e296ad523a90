// A macro's text on screen: its gutter, colors, selection and scrolling.
import type {Position, TextBuffer} from '../../../client/workbench/drafts/text-buffer.js';
import {highlightLine, type Diagnostic, type HighlightKind} from '../../../oml/index.js';
import {scrollToShow, type Scroll} from '../../draw/frame.js';
import {
	sliceLine, span, type Line, type Point, type Size, type Span,
} from '../../draw/line.js';
import {glyphsOf, type Glyph} from '../../draw/text.js';
import type {Role} from '../../draw/theme.js';
import {clampIndex} from '../../movement.js';

const tabWidth = 4;
/** Lines kept in view around the cursor. */
const margin = 2;

const roles: Partial<Record<HighlightKind, Role>> = {
	keyword: 'keyword', builtin: 'command', member: 'command', label: 'strong', number: 'number', string: 'string', comment: 'comment', directive: 'keyword', invalid: 'error',
};

/** Each glyph with its cell, and a blank after the last for the cursor to stand on. */
function layOut(text: string): Array<Glyph & {x: number}> {
	let x = 0;
	return glyphsOf(`${text} `).map(glyph => {
		const width = text[glyph.start] === '\t' ? tabWidth - (x % tabWidth) : glyph.width;
		x += width;
		return {
			...glyph, x: x - width, width, shown: text[glyph.start] === '\t' ? ' '.repeat(width) : glyph.shown,
		};
	});
}

const cellOf = (text: string, column: number) => layOut(text).find(({end}) => end > column)?.x ?? 0;
const columnAt = (text: string, cell: number) => layOut(text).findLast(({x}) => x <= cell)?.start ?? 0;

type Signs = {
	readonly hasFocus: boolean;
	/** The line that the paused macro runs next. */
	readonly next: number | undefined;
	readonly problems: readonly Diagnostic[];
};

export class CodeView {
	static of(buffer: TextBuffer): CodeView {
		const view = this.views.get(buffer) ?? new CodeView(buffer);
		this.views.set(buffer, view);
		return view;
	}

	private static readonly views = new WeakMap<TextBuffer, CodeView>();

	height = 1;
	private top = 0;
	private left = 0;
	/** The cursor that was last scrolled to; the wheel may since have gone elsewhere. */
	private followed: Position | undefined;
	/** The cell that moving up and down keeps to, through shorter lines. */
	private goal: {cursor: Position; x: number} | undefined;

	/** The last frame's lines that held no cursor or highlight, by their text. */
	private plainLines = new Map<string, Line>();

	private constructor(private readonly buffer: TextBuffer) {}

	get scroll(): Scroll {
		return {top: this.top, total: this.buffer.lines.length};
	}

	get gutterWidth(): number {
		return String(this.buffer.lines.length).length + 3;
	}

	draw({width, height}: Size, signs: Signs): Line[] {
		const {lines, cursor, selection: {from, to}} = this.buffer;
		// The last cell is for the ellipsis that the frame puts on a longer line.
		const room = width - this.gutterWidth - 1;
		if (cursor !== this.followed || height !== this.height) {
			this.follow({width: room, height});
		}

		this.top = clampIndex(this.top, lines.length - height + 1);
		const known = this.plainLines;
		this.plainLines = new Map();
		return lines.slice(this.top, this.top + height).map((text, index) => {
			const line = this.top + index;
			const isPlain = line !== signs.next && (line < from.line || line > to.line);
			const drawn = (isPlain ? known.get(text) : undefined) ?? this.drawText(text, line, signs);
			if (isPlain) {
				this.plainLines.set(text, drawn);
			}

			return [...this.drawGutter(line, signs), ...sliceLine(drawn, this.left, this.left + room + 2)];
		});
	}

	scrollBy(count: number): void {
		this.top += count;
	}

	moveByLines(count: number, extend: boolean): void {
		const {buffer} = this;
		const x = this.goal?.cursor === buffer.cursor ? this.goal.x : cellOf(buffer.currentLine, buffer.cursor.column);
		const line = clampIndex(buffer.cursor.line + count, buffer.lines.length);
		this.top += Math.abs(count) > 1 ? count : 0;
		buffer.moveTo({line, column: columnAt(buffer.lines[line] ?? '', x)}, extend);
		this.goal = {cursor: buffer.cursor, x};
	}

	/** Puts the cursor at a cell of the view, which then stays still unless the cell is outside it. */
	point({x, y}: Point, extend: boolean): void {
		const {buffer} = this;
		const line = clampIndex(this.top + y, buffer.lines.length);
		buffer.moveTo({line, column: columnAt(buffer.lines[line] ?? '', x - this.gutterWidth + this.left)}, extend);
		this.followed = y >= 0 && y < this.height ? buffer.cursor : undefined;
	}

	private follow({width, height}: Size): void {
		const {lines: {length}, cursor, currentLine} = this.buffer;
		const x = cellOf(currentLine, cursor.column);
		const around = Math.min(margin, Math.floor((height - 1) / 2));
		const isFar = cursor.line < this.top - 1 || cursor.line > this.top + height;
		const top = isFar ? cursor.line - Math.floor(height / 2) : this.top;
		this.top = scrollToShow(scrollToShow(top, cursor.line + around, height, length), cursor.line - around, height, length);
		this.left = x < width ? 0 : (x >= this.left && x < this.left + width ? this.left : x - Math.floor(width * 0.7));
		this.followed = cursor;
		this.height = height;
	}

	private drawGutter(line: number, {next, problems}: Signs): Line {
		const {marks, cursor} = this.buffer;
		const severities = new Set(problems.filter(problem => problem.line === line + 1).map(({severity}) => severity));
		const problem = severities.has('error') ? span('!', 'error') : span(severities.has('warning') ? '?' : ' ', 'warning');
		return [
			span(marks.has(line) ? '●' : ' ', 'error'),
			span(String(line + 1).padStart(this.gutterWidth - 3), line === cursor.line ? 'strong' : 'muted'),
			line === next ? span('►', 'changed') : problem,
			span(' '),
		];
	}

	private drawText(text: string, line: number, {hasFocus, next}: Signs): Line {
		const {cursor, selection: {from, to}} = this.buffer;
		// One role for each UTF-16 unit, and one for the blank after the last. Later ones paint over earlier ones.
		const painted = Array.from<Role | undefined>({length: text.length + 1});
		for (const {kind, start, end} of highlightLine(text)) {
			painted.fill(roles[kind], start, end);
		}

		if (line === next) {
			painted.fill('nextLine', text.search(/\S|$/), text.length);
		}

		if (line >= from.line && line <= to.line) {
			painted.fill('selection', line === from.line ? from.column : 0, line === to.line ? to.column : undefined);
		}

		const spans: Span[] = [];
		const cursorAt = hasFocus && line === cursor.line ? cursor.column : -1;
		for (const {shown, start, end} of layOut(text)) {
			const role = cursorAt >= start && cursorAt < end ? 'cursor' : painted[start];
			const joined = spans.length > 0 && spans.at(-1)?.role === role ? spans.pop()?.text : undefined;
			spans.push(span((joined ?? '') + shown, role));
		}

		return spans;
	}
}
