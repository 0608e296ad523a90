// Text being edited: its lines, the cursor, the selection and the history.
import {splitLines} from '../../../oml/diagnostics.js';

/** Both count from 0; the column counts UTF-16 units. */
export type Position = {readonly line: number; readonly column: number};

export type Range = {readonly from: Position; readonly to: Position};

/** Doing one of these takes back an edit. */
type Reversal = Range & {readonly text: string; readonly cursor: Position; readonly joinsPrevious: boolean};

const compare = (first: Position, second: Position) => first.line - second.line || first.column - second.column;

export const withPlainLineEnds = (text: string): string => text.replaceAll(/\r\n?/g, '\n');

export class TextBuffer {
	cursor: Position = {line: 0, column: 0};
	/** Where the selection began; it ends at the cursor. */
	anchor: Position | undefined;
	/** Lines, such as those with a breakpoint, that are followed through edits. */
	marks = new Set<number>();
	private currentLines: readonly string[];
	private joinedText: string | undefined;
	private readonly undoStack: Reversal[] = [];
	private redoStack: Reversal[] = [];
	/** The kind of the last edit, until the cursor moves. */
	private run: string | undefined;

	constructor(text: string) {
		this.currentLines = splitLines(text);
	}

	get lines(): readonly string[] {
		return this.currentLines;
	}

	get text(): string {
		this.joinedText ??= this.currentLines.join('\n');
		return this.joinedText;
	}

	get currentLine(): string {
		return this.currentLines[this.cursor.line] ?? '';
	}

	get whole(): Range {
		return {from: {line: 0, column: 0}, to: this.clamp({line: Infinity, column: Infinity})};
	}

	/** Empty, at the cursor, when nothing is selected. */
	get selection(): Range {
		const {cursor, anchor = cursor} = this;
		return compare(anchor, cursor) < 0 ? {from: anchor, to: cursor} : {from: cursor, to: anchor};
	}

	get hasSelection(): boolean {
		return this.anchor !== undefined && compare(this.anchor, this.cursor) !== 0;
	}

	textIn({from, to}: Range): string {
		return [...this.currentLines.slice(from.line, to.line), this.currentLines[to.line]?.slice(0, to.column)].join('\n').slice(from.column);
	}

	moveTo(position: Position, extend = false): void {
		this.anchor = extend ? this.anchor ?? this.cursor : undefined;
		this.cursor = this.clamp(position);
		this.run = undefined;
	}

	select({from, to}: Range): void {
		this.moveTo(from);
		this.moveTo(to, true);
	}

	/** Leaves the cursor after the new text. Edits of one `run`, with no move between them, are one step for Undo. */
	replace(range: Range, text: string, run?: string): void {
		if (text !== '' || compare(range.from, range.to) !== 0) {
			this.undoStack.push(this.apply({
				...range, text, cursor: this.cursor, joinsPrevious: run !== undefined && run === this.run,
			}));
			this.redoStack = [];
			this.run = run;
		}
	}

	/** Replaces only the lines that differ, so that the cursor and the marks stay where they can. */
	setText(text: string): void {
		const {cursor, lines} = this;
		const others = splitLines(text);
		const most = Math.min(lines.length, others.length) - 1;
		let [head, tail] = [0, 0];
		while (head < most && lines[head] === others[head]) {
			head++;
		}

		while (head + tail < most && lines.at(-1 - tail) === others.at(-1 - tail)) {
			tail++;
		}

		if (others.join('\n') !== this.text) {
			this.replace({from: {line: head, column: 0}, to: this.clamp({line: lines.length - 1 - tail, column: Infinity})}, others.slice(head, others.length - tail).join('\n'));
			this.moveTo(cursor);
		}
	}

	undo(): boolean {
		return this.travel(this.undoStack, this.redoStack);
	}

	redo(): boolean {
		return this.travel(this.redoStack, this.undoStack);
	}

	private travel(from: Reversal[], to: Reversal[]): boolean {
		const steps = from.splice(Math.max(0, from.findLastIndex(({joinsPrevious}) => !joinsPrevious))).toReversed();
		for (const [index, step] of steps.entries()) {
			to.push(this.apply({...step, joinsPrevious: index > 0}));
			this.moveTo(step.cursor);
		}

		return steps.length > 0;
	}

	private apply({from, to, text, joinsPrevious}: Reversal): Reversal {
		const {cursor, lines} = this;
		const removed = this.textIn({from, to});
		const head = lines[from.line]?.slice(0, from.column) ?? '';
		const added = splitLines(head + text);
		const end = {line: from.line + added.length - 1, column: added.at(-1)?.length ?? 0};
		this.currentLines = [...lines.slice(0, from.line), ...added.slice(0, -1), `${added.at(-1)}${lines[to.line]?.slice(to.column)}`, ...lines.slice(to.line + 1)];
		this.joinedText = undefined;
		this.cursor = end;
		this.anchor = undefined;
		// A mark stays with its statement: one whose text all lies after the edit moves along with it.
		const isAfter = (line: number) => line > to.line || (line === to.line && lines[line]?.slice(0, to.column).trim() === '');
		const isKept = (line: number) => line < end.line || (line === end.line && (end.column > 0 || line === to.line));
		this.marks = new Set([...this.marks].flatMap(line => isAfter(line) ? line + end.line - to.line : (isKept(line) ? line : [])));
		return {
			from, to: end, text: removed, cursor, joinsPrevious,
		};
	}

	private clamp({line, column}: Position): Position {
		const index = Math.max(0, Math.min(line, this.currentLines.length - 1));
		return {line: index, column: Math.max(0, Math.min(column, this.currentLines[index]?.length ?? 0))};
	}
}
