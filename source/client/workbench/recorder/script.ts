// The statements so far, and the state in which a replay of them would leave each record.
import {columnOf, comparePlaces} from '../../../editor/cells.js';
import type {Editor} from '../../../editor/editor.js';
import {findChanges} from './differences.js';
import {
	isSamePlacement, isSameRecord, type Placement, type Rehearsal, type State,
} from './rehearsal.js';
import {findRoute, guessCall, type Move} from './route.js';
import {call, type Call, type Statement} from './statement.js';

/** One record's side of the script. Its moves are written only once something depends on them. */
export type Track = {replayed: State; moves: Move[]; seen: Placement};

/** Statements that did nothing but edit one record, and so can be rewritten or taken back. */
type Edit = {readonly track: Track; readonly before: State; readonly calls: readonly Call[]};

const typing = new Set(['InsertText', 'SetSelectedText', 'Backspace', 'DeleteKey', 'DeleteToEndOfCell']);
const needsNoCursor = new Set(['AddField', 'AddFieldLine', 'ReplaceTextAll', 'Reformat']);
const takesRange = new Set(['Copy', 'Cut']);
const writesWhole = new Set(['AddField', 'AddFieldLine', 'SetFieldLine', 'SetFixedField']);

/** The one call that does what two keystrokes did. None at all, if the second took back the first. */
function joinTyping(first: Call | undefined, second: Call): Call[] | undefined {
	if (first?.name !== 'InsertText') {
		return undefined;
	}

	const typed = String(first.values[0]);
	const text = second.name === 'Backspace' ? [...typed].slice(0, -1).join('') : typed + String(second.values[0] ?? '');
	return text === '' ? [] : [call('InsertText', text)];
}

/** Other ways to write a command: with its range where the selection cannot be made, with its text where the clipboard will differ. */
function alternatives({name}: Call, {rows, placement: {cursor, anchor}, clipboard}: State): Call[] {
	if (anchor && (name === 'CopySelected' || name === 'CutSelected')) {
		const [from, to] = comparePlaces(anchor, cursor) < 0 ? [anchor, cursor] : [cursor, anchor];
		return [call(name.replace('Selected', ''), from.row + 1, columnOf(rows, from), to.row + 1, Math.max(1, columnOf(rows, to) - 1))];
	}

	return name === 'Paste' ? [call('SetSelectedText', clipboard)] : [];
}

export class Script {
	readonly tracks = new Map<Editor, Track>();
	private readonly settled: Statement[] = [];
	private edits: Edit[] = [];

	constructor(private readonly rehearsal: Rehearsal) {}

	get statements(): Statement[] {
		return [...this.settled, ...this.edits.flatMap(({calls}) => calls)];
	}

	/** Nothing before these statements changes any more. */
	add(...statements: Statement[]): void {
		this.settled.push(...this.edits.flatMap(({calls}) => calls), ...statements);
		this.edits = [];
	}

	/** Moving the fixed field changes the rows and the cursor of every open record, so it cannot be taken back. */
	noteLayout(calls: readonly Call[], except?: Track): void {
		const changes = calls.filter(({name}) => name === 'FixedFieldPosition');
		if (changes.length === 0) {
			return;
		}

		this.add();
		for (const track of [...this.tracks.values()].filter(other => other !== except)) {
			Object.assign(track, {replayed: this.rehearsal.play(track.replayed, changes), moves: []});
		}
	}

	noteMove(track: Track, to: Placement, made?: Call): void {
		if (made ?? !isSamePlacement(track.seen, to)) {
			track.moves.push({call: made ?? guessCall(track.seen, to), to});
			track.seen = to;
		}
	}

	/** Writes the moves that wait. */
	addMoves(track: Track): void {
		const calls = this.routeOf(track);
		this.add(...calls);
		track.replayed = this.rehearsal.play(track.replayed, calls);
		track.moves = [];
	}

	/** Writes a command that edits, in the tidiest form that has its effect. Returns false as `addChange` does. */
	addEdit(track: Track, made: Call, before: State, after: State): boolean {
		const isTyping = typing.has(made.name);
		if (isTyping && (isSameRecord(before, after) || before.placement.fixedCursor)) {
			return this.addChange(track, after);
		}

		if (isTyping && (this.rewriteLast(track, after) || this.joinLast(track, made, after))) {
			return true;
		}

		const copies = /^Copy|^Cut/.test(made.name);
		const mode = made.name === 'InsertText' && before.isInsertMode !== track.replayed.isInsertMode ? [call('InsertMode', before.isInsertMode)] : [];
		const route = needsNoCursor.has(made.name) ? [] : this.routeOf(track);
		const calls = [made, ...alternatives(made, before)]
			.map(form => [...mode, ...takesRange.has(form.name) ? [] : route, form])
			.find(candidate => {
				const result = this.rehearsal.play(track.replayed, candidate);
				return isSameRecord(result, after) && (!copies || result.clipboard === after.clipboard);
			});
		if (calls) {
			this.push(track, track.replayed, calls, after);
		}

		return calls !== undefined || this.addChange(track, after);
	}

	/** Writes whatever turns the record into this. Returns false if part of that has no command. */
	addChange(track: Track, after: State): boolean {
		if (isSameRecord(track.replayed, after)) {
			this.noteMove(track, after.placement);
			return true;
		}

		if (this.takeBack(track, after) || this.rewriteLast(track, after)) {
			return true;
		}

		const {calls, isExact} = findChanges(this.rehearsal, track.replayed, after);
		this.push(track, track.replayed, calls, after);
		this.noteLayout(calls, track);
		return isExact;
	}

	/** Where no command makes the selection, the cursor alone may still do. */
	private routeOf({replayed, moves, seen}: Track): Call[] {
		return findRoute(this.rehearsal, replayed, moves, seen) ?? findRoute(this.rehearsal, replayed, [], {...seen, anchor: undefined}) ?? [];
	}

	private push(track: Track, before: State, calls: readonly Call[], {content, rows, placement}: State): void {
		this.edits.push(...calls.length > 0 ? [{track, before, calls}] : []);
		track.replayed = {...this.rehearsal.play(before, calls), content, rows};
		track.moves = [];
		track.seen = placement;
	}

	/** An edit that was undone is best left out. */
	private takeBack(track: Track, after: State): boolean {
		const index = this.edits.findLastIndex(edit => edit.track !== track || isSameRecord(edit.before, after));
		const edit = this.edits[index];
		if (edit?.track === track) {
			this.edits.length = index;
			this.push(track, edit.before, [], after);
		}

		return edit?.track === track;
	}

	/** Typing in a field or an element that was just written becomes part of that statement. */
	private rewriteLast(track: Track, after: State): boolean {
		const last = this.edits.at(-1);
		if (last?.track !== track || last.calls.length > 1 || !writesWhole.has(last.calls[0]?.name ?? '')) {
			return false;
		}

		const {calls, isExact} = findChanges(this.rehearsal, last.before, after);
		return isExact && calls.length <= 1 && this.replaceLast(last, calls, after);
	}

	private joinLast(track: Track, made: Call, after: State): boolean {
		const last = this.edits.at(-1);
		const joined = last?.track === track ? joinTyping(last.calls.at(-1), made) : undefined;
		return last !== undefined && joined !== undefined && this.replaceLast(last, joined.length > 0 ? [...last.calls.slice(0, -1), ...joined] : [], after);
	}

	private replaceLast({track, before}: Edit, calls: readonly Call[], after: State): boolean {
		const isSame = isSameRecord(this.rehearsal.play(before, calls), after);
		if (isSame) {
			this.edits.pop();
			this.push(track, before, calls, after);
		}

		return isSame;
	}
}
