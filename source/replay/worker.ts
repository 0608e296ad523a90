// The entry point of dist/worker.cjs: a thread that runs a macro on records ahead of their turn. jobs/crew.ts says how they are used.
import {workerData} from 'node:worker_threads';
import {createMacroLoader} from '../client/engine.js';
import {Profile} from '../client/profile/profile.js';
import {unpackRecords} from '../marc/files/packing.js';
import {GuestGate} from '../system/gate.js';
import {screenAhead} from './batch/screen-job.js';
import type {
	LotReply, LotRequest, Ran, RunAhead, WorkerData, Workshop,
} from './jobs/messages.js';
import {replayAhead} from './jobs/replay-job.js';

/* eslint-disable @typescript-eslint/no-unsafe-type-assertion -- Each kind of job sends what its own other end expects. */
const {assignment, port, reached} = workerData as WorkerData;
const gate = new GuestGate();

function openWorkshop(): Workshop {
	const {sources, bookFolders} = assignment;
	const profile = Profile.asGuest(assignment.profile, gate);
	const macros = createMacroLoader(profile, bookFolders);
	const source = sources[0]!;
	const program = macros.load(source);
	if (program.sources.length !== sources.length || program.sources.some(({text}, index) => text !== sources[index]?.text)) {
		throw new Error('An included macro was edited during the run.');
	}

	return {
		profile, macros, source, program,
	};
}

const runAhead = {replay: replayAhead, screen: screenAhead}[assignment.kind](openWorkshop(), assignment.setup as never) as RunAhead<unknown, unknown>;
/* eslint-enable @typescript-eslint/no-unsafe-type-assertion */

async function runLot({number, records, extras, state}: LotRequest): Promise<LotReply<unknown>> {
	gate.state = state;
	const results: Array<Ran<unknown> | undefined> = [];
	for (const record of unpackRecords(records)) {
		if (Atomics.load(reached, 0) >= number) {
			break;
		}

		gate.beginRun();
		try {
			const result = await runAhead(record, results.length, extras);
			results.push(result === undefined || gate.needsTurn ? undefined : [gate.hasRead, result]);
		} catch {
			// Whatever went wrong, the main thread meets it again in the record's turn, and reports it.
			results.push(undefined);
		}
	}

	return {number, results};
}

async function answerAfter(earlier: Promise<void>, request: LotRequest): Promise<void> {
	await earlier;
	port.postMessage(await runLot(request));
}

let lastAnswer = Promise.resolve();
port.on('message', (request: LotRequest) => {
	lastAnswer = answerAfter(lastAnswer, request);
});
