import type {Observer} from '../../../client/state/client.js';
import type {Draft} from '../../../client/workbench/drafts/draft.js';
import {CompileError} from '../../../client/macros/macro-loader.js';
import {offerBox} from '../../../oml/dialog/index.js';
import {OmlError} from '../../../oml/errors.js';
import type {
	Inspection, MacroSource, SourceLine, StatementPause,
} from '../../../oml/index.js';
import type {Pause, Task} from '../../../task/task.js';
import {describeFailure} from '../../driver/failure.js';
import type {TaskObserver} from '../../driver/task-runner.js';
import type {Workbench} from '../workbench.js';

/** How far to go before the next pause. A breakpoint always pauses. */
export type Stride = 'run' | 'into' | 'over' | 'out' | 'to-cursor' | 'animate';

/** `level` is how deep the calls go, counting those of macros that run one another. */
type StopPoint = SourceLine & {readonly level: number; readonly statement: number};

const animationMilliseconds = 400;
const levelsPerMacro = 1_000_000;

type Fault = SourceLine & {readonly column?: number; readonly message: string; readonly inspection?: Inspection};

function placeOfError(error: unknown): Fault | undefined {
	if (error instanceof OmlError) {
		const {source, line, number, message, inspection} = error;
		const details = {message: `Error ${number}: ${message}`, inspection};
		return source && line ? {source, line, ...details} : undefined;
	}

	return error instanceof CompileError ? error.diagnostics[0] : undefined;
}

/** Holds a macro between two lines: at a breakpoint, however the macro was started, or after a step. */
export class Debugger implements Observer, TaskObserver {
	/** Set while the macro is held. */
	pause: StatementPause | undefined;
	/** The line that runs next, or that ran last while a step is under way. */
	shown: {readonly draft: Draft | undefined; readonly line: number} | undefined;
	/** What a macro that failed in the editor left, until the user goes elsewhere or runs another. */
	remains: Inspection | undefined;
	isRunning = false;
	private isStartedHere = false;
	private isDue: ((place: StopPoint) => boolean) | undefined;
	private last: StopPoint | undefined;
	private animation: NodeJS.Timeout | undefined;
	private animates = false;
	private readonly drafts = new Map<MacroSource, Draft | undefined>();

	constructor(private readonly bench: Workbench) {}

	/** The calls and variables that can be read now. */
	get inspection(): Inspection | undefined {
		return this.pause ?? this.remains;
	}

	/** Starts the draft as it stands, saved or not, or lets the held macro go on. */
	go(stride: Stride, draft: Draft): void {
		const {workspace, client} = this.bench;
		const level = this.last?.level ?? Infinity;
		const target = stride === 'to-cursor' ? this.statementAtCursor(draft) + 1 : 0;
		const goals: Record<Stride, ((place: StopPoint) => boolean) | undefined> = {
			run: undefined,
			into: () => true,
			animate: () => true,
			over: place => place.level <= level,
			out: place => place.level < level,
			'to-cursor': ({source, line}) => line === target && this.draftOf(source) === draft,
		};
		this.isDue = goals[stride];
		this.animates = stride === 'animate';
		if (this.pause) {
			this.resume();
		} else {
			this.bench.pickUpChanges(draft);
			this.isStartedHere = true;
			workspace.run(client.engine.runMacro(client, draft.source));
		}
	}

	/** Returns whether there was an animation to pause. */
	pauseAnimation(): boolean {
		const wasAnimating = this.animates;
		this.animates = false;
		clearTimeout(this.animation);
		return wasAnimating;
	}

	get isAnimating(): boolean {
		return this.animates;
	}

	/** A breakpoint on a comment or a declaration would never be reached, so it goes on the next statement. */
	toggleBreakpoint(draft: Draft): void {
		const {marks, cursor} = draft.buffer;
		if (!marks.delete(cursor.line)) {
			marks.add(this.statementAtCursor(draft));
		}
	}

	/** Pausing before each statement is slow, so a macro is compiled for it only when it is run from the editor or may have to stop. */
	* macro(task: Task, source: MacroSource): Task {
		const {workspace: {macros}, drafts, client} = this.bench;
		macros.mode = this.isStartedHere || drafts.some(({buffer}) => buffer.marks.size > 0) ? {debug: true} : {};
		this.remains = undefined;
		this.isRunning = true;
		try {
			yield * task;
			if (this.bench.findDraft(source) && !this.draftOf(source)) {
				client.notify('The saved macro ran. Its edits and breakpoints count once it is saved.', 'problem');
			} else if (this.isStartedHere && !client.notice) {
				client.notify('The macro ran to its end.');
			}
		} catch (error) {
			const place = this.isStartedHere && placeOfError(error);
			if (!place) {
				throw error;
			}

			this.showFailure(place);
		} finally {
			this.reset();
		}
	}

	onPause(pause: Pause): boolean {
		if (pause.kind !== 'statement') {
			return false;
		}

		const {source, line, depth, statement} = pause;
		const {last} = this;
		const place = {
			source, line, statement, level: (this.bench.client.runningMacros.length * levelsPerMacro) + depth,
		};
		this.last = place;
		// A line of several statements pauses once, each time round.
		if (last?.line === line && last.source === source && last.level === place.level && last.statement < statement) {
			return false;
		}

		const isBreakpoint = this.draftOf(source)?.buffer.marks.has(line - 1) ?? false;
		if (isBreakpoint || this.isDue?.(place)) {
			this.animates &&= !isBreakpoint;
			this.hold(pause);
		}

		return this.pause !== undefined;
	}

	onError(error: unknown): boolean {
		const place = placeOfError(error);
		if (place) {
			this.bench.workspace.run(this.offerToOpen(error, place));
		}

		return place !== undefined;
	}

	private * offerToOpen(error: unknown, place: Fault): Task {
		const {title, text} = describeFailure(error);
		if (yield * offerBox(text, title, `Open at Line ${place.line}`)) {
			this.showFailure(place);
		}
	}

	private showFailure(place: Fault): void {
		const {bench} = this;
		const {message, inspection} = place;
		bench.showLine(place);
		bench.client.notify(message, 'problem');
		this.remains = inspection;
		if (inspection) {
			bench.editor.variables.look(inspection, true);
		}
	}

	private hold(pause: StatementPause): void {
		const {bench} = this;
		this.pause = pause;
		this.isStartedHere = true;
		bench.showLine(pause);
		this.drafts.set(pause.source, bench.current);
		bench.editor.variables.look(pause, !this.shown);
		this.shown = {draft: bench.current, line: pause.line - 1};
		if (this.animates) {
			this.animation = setTimeout(() => {
				this.resume();
				bench.workspace.surroundings.refresh();
			}, animationMilliseconds);
		}
	}

	private resume(): void {
		this.pause = undefined;
		this.bench.workspace.runner.resume();
	}

	private reset(): void {
		this.pauseAnimation();
		this.pause = undefined;
		this.shown = undefined;
		this.isRunning = false;
		this.isStartedHere = false;
		this.isDue = undefined;
		this.last = undefined;
		this.drafts.clear();
	}

	private draftOf(source: MacroSource): Draft | undefined {
		if (!this.drafts.has(source)) {
			this.drafts.set(source, this.bench.draftThatRan(source));
		}

		return this.drafts.get(source);
	}

	private statementAtCursor({source, buffer: {cursor}}: Draft): number {
		const lines = this.bench.workspace.macros.check(source).program?.executableLines ?? [];
		return (lines.find(place => place.source.name === source.name && place.line > cursor.line)?.line ?? (cursor.line + 1)) - 1;
	}
}
