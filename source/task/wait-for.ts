import type {Task} from './task.js';

/** Waits within a task for work outside the program, such as a request. Stopping the task aborts the signal. */
export function * waitFor<Result>(work: (signal: AbortSignal) => Promise<Result>): Task<Result> {
	const stopping = new AbortController();
	const state: {outcome?: PromiseSettledResult<Result>} = {};
	const settle = async () => {
		[state.outcome] = await Promise.allSettled([work(stopping.signal)]);
	};

	try {
		const until = settle();
		while (!state.outcome) {
			yield {kind: 'wait', until};
		}
	} finally {
		stopping.abort();
	}

	if (state.outcome.status === 'rejected') {
		// eslint-disable-next-line @typescript-eslint/only-throw-error -- It is whatever the work threw.
		throw state.outcome.reason;
	}

	return state.outcome.value;
}
