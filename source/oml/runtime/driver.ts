import {OmlError} from '../errors.js';
import {limits, withCommas} from '../limits.js';
import {isTask, type Pause, type Task} from '../../task/task.js';
import {checkMemory} from './memory-guard.js';
import type {Run} from './run.js';

/** Generated code yields a call that has to wait, and is resumed with the result. */
export type Routine = Generator<Pause | Task<unknown> | Unfinished, unknown, unknown>;

type RoutineStep = IteratorResult<Pause | Task<unknown> | Unfinished, unknown>;

/** A routine that did not end at once. The driver takes it over, with what it yielded. */
export class Unfinished {
	constructor(readonly routine: Routine, readonly step?: RoutineStep) {}
}

/** Calls within calls that may stand on JavaScript's own stack. */
const directDepth = 40;

/** Each generator function has a prototype of its own, which makes looking `next` up on a routine slow. */
const {next: resume} = (function * (): Routine {
	return yield {kind: 'tick'};
})();

/** Runs a call directly for as long as it does not pause, which most never do. Gives its result, or an Unfinished for the caller to yield. */
export function begin(run: Run, routine: Routine): unknown {
	if (run.depth >= directDepth) {
		return new Unfinished(routine);
	}

	run.depth++;
	try {
		const step = resume.call(routine);
		return step.done ? step.value : new Unfinished(routine, step);
	} finally {
		run.depth--;
	}
}

/** The macro cannot trap this error: it would only go on filling memory. */
function checkMemoryAtTick(run: Run): void {
	try {
		checkMemory();
	} catch (error) {
		throw run.locate(error, run.tickSite);
	}
}

/**
Runs a routine and those that it calls on a stack of its own. With `yield*` instead, recursion would be bound by the
JavaScript stack, every pause would cost as much as the stack is deep, and the generated code would be several times larger.
*/
export function * drive(run: Run, first: Routine): Task<unknown> {
	const stack = [first];
	const outerDepth = run.depth;
	let value: unknown;
	let hasFailed = false;
	try {
		for (let routine = stack.at(-1); routine; routine = stack.at(-1)) {
			let step: RoutineStep;
			run.depth = outerDepth + stack.length;
			try {
				step = hasFailed ? routine.throw(value) : resume.call(routine, value);
				hasFailed = false;
			} catch (error) {
				step = {done: true, value: error};
				hasFailed = true;
			}

			while (!step.done && step.value instanceof Unfinished && step.value.step) {
				stack.push(step.value.routine);
				step = step.value.step;
			}

			value = undefined;
			if (step.done) {
				stack.pop();
				value = step.value;
			} else if (!(step.value instanceof Unfinished) && !isTask(step.value)) {
				if (step.value.kind === 'tick') {
					checkMemoryAtTick(run);
				}

				// This stays set only if the task is never resumed.
				run.isStopping = true;
				value = yield step.value;
				run.isStopping = false;
			} else if (run.depth < limits.callDepth) {
				stack.push(step.value instanceof Unfinished ? step.value.routine : step.value);
			} else {
				value = new OmlError(28, `calls go more than ${withCommas(limits.callDepth)} deep`);
				hasFailed = true;
			}
		}
	} finally {
		run.depth = outerDepth;
		for (let routine = stack.pop(); routine; routine = stack.pop()) {
			routine.return(undefined);
		}
	}

	if (hasFailed) {
		throw value;
	}

	return value;
}
