import os from 'node:os';
import process from 'node:process';

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
Runs a job so that Ctrl+C ends the process in good order: `onStop` has its say, exit handlers remove unfinished files,
and the status is the shell's usual 128 plus the signal. A signal is noticed only while the job awaits input or a timer.
*/
export async function stoppingOnInterrupt<T>(onStop: () => void, job: () => Promise<T>): Promise<T> {
	const stop = (signal: typeof signals[number]) => {
		onStop();
		// eslint-disable-next-line unicorn/no-process-exit -- The job may be waiting for input that never comes.
		process.exit(128 + os.constants.signals[signal]);
	};

	for (const signal of signals) {
		process.on(signal, stop);
	}

	try {
		return await job();
	} finally {
		for (const signal of signals) {
			process.off(signal, stop);
		}
	}
}
