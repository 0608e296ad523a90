import {OmlError} from '../errors.js';
import {limits, withCommas} from '../limits.js';
import {isTask, type Pause, type Task} from '../../task/task.js';
import {checkMemory} from './memory-guard.js';
import type {Run} from './run.js';

/** Generated code calls a procedure that can pause by yielding its routine, and is resumed with the result. */
export type Routine = Generator<Pause | Task<unknown>, unknown, unknown>;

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
			let step: IteratorResult<Pause | Task<unknown>, unknown>;
			run.depth = outerDepth + stack.length;
			try {
				step = hasFailed ? routine.throw(value) : routine.next(value);
				hasFailed = false;
			} catch (error) {
				step = {done: true, value: error};
				hasFailed = true;
			}

			value = undefined;
			if (step.done) {
				stack.pop();
				value = step.value;
			} else if (!isTask(step.value)) {
				if (step.value.kind === 'tick') {
					checkMemoryAtTick(run);
				}

				// This stays set only if the task is never resumed.
				run.isStopping = true;
				value = yield step.value;
				run.isStopping = false;
			} else if (run.depth < limits.callDepth) {
				stack.push(step.value);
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
