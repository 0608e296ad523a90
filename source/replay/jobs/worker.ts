// The entry point of dist/worker.cjs: a thread that runs a macro on records ahead of their turn.
import {workerData} from 'node:worker_threads';
import {createMacroLoader} from '../../client/engine.js';
import {Profile} from '../../client/profile/profile.js';
import {unpackRecords} from '../../marc/files/packing.js';
import type {MarcRecord} from '../../marc/record.js';
import {GuestGate} from '../../system/gate.js';
import {digestOf} from '../digest.js';
import {Replay} from '../replay.js';
import {
	packDigest, type LotReply, type LotRequest, type PackedDigest, type WorkerData,
} from './messages.js';

// eslint-disable-next-line @typescript-eslint/no-unsafe-type-assertion -- WorkerThread gives this.
const {assignment: {sources, bookFolders, profile: pass, options, wanted}, port, reached} = workerData as WorkerData;

const gate = new GuestGate();
const profile = Profile.asGuest(pass, gate);
const replay = new Replay(sources[0]!, createMacroLoader(profile, bookFolders), profile, options);

/** A worker has less memory than the main thread, which must therefore be the judge of this error. */
const outOfMemory = 7;

/** Whatever goes wrong here, the main thread meets it again in the record's turn, and reports it. */
async function tryRecord(record: MarcRecord): Promise<PackedDigest | undefined> {
	gate.beginRun();
	try {
		const digest = digestOf(await replay.run([record]), record, wanted);
		return gate.needsTurn || digest.failure?.number === outOfMemory ? undefined : packDigest(digest, gate.hasRead, record, options);
	} catch {
		return undefined;
	}
}

async function runLot({number, records, state}: LotRequest): Promise<LotReply> {
	gate.state = state;
	const digests: Array<PackedDigest | undefined> = [];
	for (const record of unpackRecords(records)) {
		if (Atomics.load(reached, 0) >= number) {
			break;
		}

		digests.push(await tryRecord(record));
	}

	return {number, digests};
}

const ownSources = replay.compilation.program?.sources ?? [];
if (ownSources.length !== sources.length || ownSources.some(({text}, index) => text !== sources[index]?.text)) {
	throw new Error('An included macro was edited during the run.');
}

async function answerAfter(earlier: Promise<void>, request: LotRequest): Promise<void> {
	await earlier;
	port.postMessage(await runLot(request));
}

let lastAnswer = Promise.resolve();
port.on('message', (request: LotRequest) => {
	lastAnswer = answerAfter(lastAnswer, request);
});
