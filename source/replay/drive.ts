// Steps a running macro to its end, as the screen would with a person in front of it.
import type {DialogEvent} from '../task/dialog-state.js';
import type {Task} from '../task/task.js';
import type {Answerer} from './answers.js';
import type {ReplayClock} from './clock.js';

export const defaultTimeoutSeconds = 30;

export class TimedOut extends Error {
	override name = 'TimedOut';

	constructor(seconds: number) {
		super(`The macro was still running after ${seconds} ${seconds === 1 ? 'second' : 'seconds'}`);
	}
}

export type Driver = {
	readonly clock: ReplayClock;
	readonly answerer: Answerer;
	readonly timeoutSeconds: number;
	/** Called now and then while a run is long. */
	onBreath(): void;
};

const sliceMilliseconds = 25;

/** When the event loop is next due a turn. It spans runs, since many short ones can hold off Ctrl+C as well as one long one. */
let nextBreath = 0;

async function waitAtMost(until: Promise<void>, milliseconds: number): Promise<void> {
	let timer: NodeJS.Timeout | undefined;
	await Promise.race([until, new Promise(resolve => {
		timer = setTimeout(resolve, Math.min(Math.max(milliseconds, 0) + 1, (2 ** 31) - 1));
	})]);
	clearTimeout(timer);
}

/** Throws what ended the task: its own error, NeedsAnswer or TimedOut. */
export async function drive(task: Task, {clock, answerer, timeoutSeconds, onBreath}: Driver): Promise<void> {
	let now = Date.now();
	const deadline = now + (timeoutSeconds * 1000);
	let event: DialogEvent | undefined;
	nextBreath ||= now + sliceMilliseconds;
	try {
		for (;;) {
			if (now >= nextBreath) {
				onBreath();
				await new Promise(resolve => {
					setImmediate(resolve);
				});
				nextBreath = Date.now() + sliceMilliseconds;
			}

			const {done, value: pause} = task.next(event);
			if (done) {
				return;
			}

			event = pause.kind === 'dialog' ? answerer.next(pause.dialog) : undefined;
			if (pause.kind === 'sleep') {
				clock.advance(pause.milliseconds);
			} else if (pause.kind === 'wait') {
				await waitAtMost(pause.until, deadline - Date.now());
			}

			now = Date.now();
			if (now > deadline) {
				throw new TimedOut(timeoutSeconds);
			}
		}
	} finally {
		task.return();
	}
}
