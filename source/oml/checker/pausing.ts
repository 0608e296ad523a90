import type {Procedure} from './tree.js';

/** A procedure that may run more statements than this, with those that it calls, must offer ticks. */
const mostStepsWithoutTick = 200;

/**
Settles which procedures can pause, and so must be generators: those that call one that can, and those that may run long
through recursion or sheer size. The rest become plain functions.
*/
export function settlePausing(procedures: readonly Procedure[]): void {
	const states = new Map(procedures.map(procedure => [procedure, {callers: [] as Procedure[], waiting: procedure.callees.length, steps: procedure.stepCount + 1}]));
	for (const procedure of procedures) {
		for (const callee of procedure.callees) {
			states.get(callee)!.callers.push(procedure);
		}
	}

	// From the leaves up. What is never reached is on a cycle, or calls into one or into something that pauses.
	const plain = new Set<Procedure>();
	const ready = procedures.filter(procedure => procedure.callees.length === 0);
	for (const procedure of ready) {
		const {callers, steps} = states.get(procedure)!;
		if (!procedure.pauses && steps <= mostStepsWithoutTick) {
			plain.add(procedure);
			for (const caller of callers) {
				const state = states.get(caller)!;
				state.steps += steps;
				if (--state.waiting === 0) {
					ready.push(caller);
				}
			}
		}
	}

	for (const procedure of procedures) {
		procedure.pauses = !plain.has(procedure);
	}
}
