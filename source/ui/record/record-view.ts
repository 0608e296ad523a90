import {dataCell, type Place} from '../../editor/cells.js';
import type {Editor} from '../../editor/editor.js';
import {enterCell, selectWord} from '../../editor/motions.js';
import type {Row} from '../../editor/row.js';
import {scrollToShow, type Scroll} from '../draw/frame.js';
import {sliceLine, type Line, type Size} from '../draw/line.js';
import {scrollOfWheel} from '../movement.js';
import type {MouseEvent} from '../terminal/input-decoder.js';
import {drawRowLine, gutterWidth} from './draw-row.js';
import {RecordLayout} from './record-layout.js';

const views = new WeakMap<Editor, RecordView>();

/** How one record is scrolled and wrapped: all that the screen adds to the editor's own state. */
export class RecordView {
	static of(editor: Editor): RecordView {
		const view = views.get(editor) ?? new RecordView(editor);
		views.set(editor, view);
		return view;
	}

	alignsRight = false;
	private size: Size = {width: 78, height: 12};
	private cachedLayout = new RecordLayout(0);
	private top = 0;
	/** The view follows the cursor only when that moves, so that the wheel can scroll away from it. */
	private followed: Place | undefined;
	/** The column that Up and Down aim for, for as long as nothing else moves the cursor. */
	private goal: {x: number; from: Place} | undefined;
	private dragStart: Place | undefined;
	/** The rows of a macro that have been brought into view, and the cursor as it was then. */
	private revealed: {rows: ReadonlySet<Row>; cursor?: Place} = {rows: new Set()};

	private constructor(private readonly editor: Editor) {}

	get height(): number {
		return this.size.height;
	}

	get scroll(): Scroll {
		return {top: this.top, total: this.layout.total};
	}

	private get layout(): RecordLayout {
		const width = this.size.width - gutterWidth(this.editor);
		if (width !== this.cachedLayout.width) {
			this.cachedLayout = new RecordLayout(width);
		}

		this.cachedLayout.alignsRight = this.alignsRight;
		return this.cachedLayout.setRows(this.editor.rows);
	}

	draw(size: Size, hasFocus: boolean, changed: ReadonlySet<Row>): Line[] {
		const {editor} = this;
		const mustFollow = editor.cursor !== this.followed || size.width !== this.size.width || size.height !== this.size.height;
		this.size = size;
		this.followed = editor.cursor;
		const {layout} = this;
		const cursor = layout.pointOf(editor.cursor);
		const hasNews = [...changed].some(row => !this.revealed.rows.has(row));
		// A notice or a panel may yet take lines from the window, so the rows are kept in view until the cursor moves on.
		if (hasNews || (mustFollow && editor.cursor === this.revealed.cursor)) {
			this.revealed = {rows: changed, cursor: editor.cursor};
			this.reveal(changed, cursor.y);
		}

		this.top = scrollToShow(this.top, mustFollow || hasNews ? cursor.y : this.top, size.height, layout.total);
		return Array.from({length: size.height}, (_, y) => {
			const line = layout.lineAt(this.top + y);
			const hasCursor = hasFocus && !editor.fixedCursor && cursor.y === this.top + y;
			const cursorX = hasCursor ? Math.min(cursor.x, layout.width - 1) : undefined;
			return line ? sliceLine(drawRowLine(editor, line, {isChanged: changed.has(line.row), cursorX}), 0, size.width) : [];
		});
	}

	/** Moves the cursor up or down by screen lines. False when it is at that end of the record already. */
	moveByLines(count: number, extend: boolean): boolean {
		const {editor} = this;
		const {layout} = this;
		const from = layout.pointOf(editor.cursor);
		const x = this.goal?.from === editor.cursor ? this.goal.x : from.x;
		const y = Math.max(0, Math.min(from.y + count, layout.total - 1));
		editor.moveTo(y === from.y ? editor.cursor : layout.placeAt({x, y}), extend ? editor.anchor ?? editor.cursor : undefined);
		this.goal = {x, from: editor.cursor};
		this.top += Math.abs(count) > 1 ? y - from.y : 0;
		return y !== from.y;
	}

	mouse(event: MouseEvent): void {
		const {editor} = this;
		const place = this.layout.placeAt({x: event.x - gutterWidth(editor), y: event.y + this.top});
		this.top = Math.max(0, this.top + scrollOfWheel(event));
		if (event.mouse === 'drag') {
			editor.moveTo(place, this.dragStart);
		} else if (event.mouse === 'press' || event.mouse === 'double') {
			this.press(place, event);
		}
	}

	/** Shows the whole of each of these rows that fits on view with the cursor. The cursor's own comes last, and so wins. */
	private reveal(rows: ReadonlySet<Row>, cursorY: number): void {
		const {layout, editor, height} = this;
		const indexes = editor.rows.flatMap((row, index) => rows.has(row) ? [index] : []);
		for (const index of [...indexes.toReversed(), ...indexes.filter(index => index === editor.cursor.row)]) {
			const [first, last] = layout.linesAround(index);
			if (index === editor.cursor.row || Math.max(last, cursorY) - Math.min(first, cursorY) < height) {
				this.top = scrollToShow(scrollToShow(this.top, last, height, layout.total), first, height, layout.total);
			}
		}
	}

	private press(place: Place, {mouse, shift}: MouseEvent): void {
		const {editor} = this;
		editor.beginStep();
		this.dragStart = shift ? editor.anchor ?? editor.cursor : place;
		if (shift || place.cell === dataCell) {
			editor.moveTo(place, shift ? this.dragStart : undefined);
		} else {
			enterCell(editor, place.row, place.cell);
		}

		if (mouse === 'double') {
			selectWord(editor);
		}
	}
}
