// Takes each record of the input through the macro, and gives the results in order, however many threads did the work.
import type {Digest, WantedParts} from '../../replay/digest.js';
import {tuneEngine} from '../../replay/jobs/engine-settings.js';
import {ReplayCrew} from '../../replay/jobs/replay-job.js';
import type {Replay} from '../../replay/replay.js';
import type {InputBatch, InputRecord, RecordInput} from '../record-input.js';
import type {Where} from '../where-flag.js';
import {readAhead} from './read-ahead.js';

export type Feed = {
	readonly replay: Replay;
	readonly input: RecordInput;
	readonly where: Where | undefined;
	readonly jobs: number | undefined;
	readonly isTraced: boolean;
};

export type Receiver = {
	readonly wanted: WantedParts;
	/** True when there is no point in going on. */
	readonly isCutShort: boolean;
	/** True when lines have waited long enough for their reader. */
	readonly isFlushDue: boolean;
	deliver(digest: Digest, each: InputRecord): void;
	skip(each: InputRecord): void;
	flush(): Promise<void>;
};

/** It bounds the memory that reading ahead takes, whatever the size of the records. */
const batchesAheadPerThread = 6;

/** Tuning takes longer than a few records do. */
const recordsBeforeTuning = 20;

export async function runEachRecord({replay, input, where, jobs, isTraced}: Feed, receiver: Receiver): Promise<void> {
	const crew = new ReplayCrew(replay, receiver.wanted, {jobs, progress: () => input.fractionDone});
	const skipped = new Set<InputRecord>();
	const batches = readAhead(input.readSilently(), {
		mayStall: !input.isOnDisk,
		wantsMore: batchesAhead => crew.isHungry && batchesAhead < batchesAheadPerThread * crew.threadCount,
		onRead({records}: InputBatch) {
			for (const each of where ? records.filter(each => !where(each)) : []) {
				skipped.add(each);
			}

			crew.add((where ? records.filter(each => !skipped.has(each)) : records).map(({record}) => record));
		},
	});

	async function runBatch(batch: InputBatch): Promise<void> {
		let done = 0;
		for (const each of input.accept(batch)) {
			if (where && skipped.delete(each)) {
				receiver.skip(each);
			} else {
				if (isTraced) {
					input.progress.warn(`Record ${each.ordinal}`);
				}

				receiver.deliver(await crew.run(each.record), each);
			}

			input.reach(batch, ++done);
			if (receiver.isFlushDue) {
				await receiver.flush();
			}
		}
	}

	try {
		for await (const batch of batches) {
			if (input.count + batch.records.length > recordsBeforeTuning) {
				tuneEngine();
			}

			await runBatch(batch);
			await receiver.flush();
			if (receiver.isCutShort) {
				return;
			}
		}
	} finally {
		input.progress.clear();
		await crew.stop();
	}
}
