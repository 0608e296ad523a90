import {performance} from 'node:perf_hooks';
import type {DialogEvent, DialogState} from '../../task/dialog-state.js';
import type {Pause, Task} from '../../task/task.js';

/** Milliseconds that a task runs before the screen gets a turn to repaint and to read keys. */
const slice = 25;
const idleInterval = 100;

/** Lets a debugger, say, step in between a task and the screen. */
export type TaskObserver = {
	/** Return true to hold the task at this pause, until `resume` or `stop`. */
	onPause?(pause: Pause): boolean;
	/** Return true when the error has been dealt with. */
	onError?(error: unknown): boolean;
	/** The task has ended, failed or been stopped. */
	onEnd?(): void;
};

type Listener = {
	/** The task moved on by itself, between two inputs. */
	onProgress(): void;
	onError(error: unknown): void;
};

/** Runs one task at a time, in slices, so that the screen stays alive however long it takes. */
export class TaskRunner {
	readonly observers = new Set<TaskObserver>();
	/** `busy` covers sleeping and waiting. A task is `held` by an observer. */
	state: 'idle' | 'busy' | 'dialog' | 'held' = 'idle';
	private task: Task<unknown> | undefined;
	private dialog: DialogState | undefined;
	private cancelWake: (() => void) | undefined;
	private awaited: Promise<void> | undefined;

	constructor(private readonly listener: Listener) {}

	/** The dialogs on view, outermost first. They stay on view while their function runs. */
	get dialogs(): DialogState[] {
		const open: DialogState[] = [];
		for (let {dialog} = this; dialog; dialog = dialog.parent) {
			open.unshift(...dialog.isClosed ? [] : [dialog]);
		}

		return open;
	}

	/** The runner must be idle. */
	start(task: Task<unknown>): void {
		this.task = task;
		this.advance();
	}

	/** Gives an event to the dialog that waits for one. */
	answer(event: DialogEvent): void {
		if (this.state === 'dialog') {
			this.advance(event);
		}
	}

	resume(): void {
		if (this.state === 'held') {
			this.advance();
		}
	}

	stop(): void {
		this.guard(() => {
			this.task?.return(undefined);
			this.finish();
		});
	}

	private advance(event?: DialogEvent): void {
		const {task} = this;
		const deadline = performance.now() + slice;
		this.cancelWake?.();
		this.state = 'busy';
		this.guard(() => {
			let step = task?.next(event);
			while (step?.done === false && this.goesOn(step.value, deadline)) {
				step = task?.next();
			}

			if (step?.done) {
				this.finish();
			}
		});
	}

	/** Whether the task carries straight on after this pause. If not, its waking is arranged. */
	private goesOn(pause: Pause, deadline: number): boolean {
		if (pause.kind === 'dialog') {
			this.state = 'dialog';
			this.dialog = pause.dialog;
			if (pause.dialog.wantsIdle) {
				this.wakeAfter(idleInterval, {kind: 'idle'});
			}
		} else if ([...this.observers].some(observer => observer.onPause?.(pause))) {
			this.state = 'held';
		} else if (pause.kind === 'sleep') {
			this.wakeAfter(pause.milliseconds);
		} else if (pause.kind === 'wait') {
			this.wakeWhen(pause.until);
		} else if (performance.now() < deadline) {
			return true;
		} else {
			this.wakeAfter(0);
		}

		return false;
	}

	private wakeAfter(milliseconds: number, event?: DialogEvent): void {
		const timer = setTimeout(() => {
			this.advance(event);
			this.listener.onProgress();
		}, Math.min(milliseconds, (2 ** 31) - 1));
		this.cancelWake = () => {
			clearTimeout(timer);
		};
	}

	/** It also wakes now and then, so that the screen shows how the work is getting on. */
	private wakeWhen(until: Promise<void>): void {
		this.wakeAfter(idleInterval);
		if (this.awaited !== until) {
			this.awaited = until;
			void this.wakeOnceSettled(until);
		}
	}

	private async wakeOnceSettled(until: Promise<void>): Promise<void> {
		await until;
		if (this.awaited === until) {
			this.cancelWake?.();
			this.wakeAfter(0);
		}
	}

	private guard(work: () => void): void {
		try {
			work();
		} catch (error) {
			this.finish();
			if (![...this.observers].some(observer => observer.onError?.(error))) {
				this.listener.onError(error);
			}
		}
	}

	private finish(): void {
		this.cancelWake?.();
		this.task = undefined;
		this.awaited = undefined;
		this.dialog = undefined;
		this.state = 'idle';
		for (const observer of this.observers) {
			observer.onEnd?.();
		}
	}
}
