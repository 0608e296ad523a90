// Runs a macro on many records, on several threads, with the results of one.
//
// The main thread goes through the records in order. Workers run records further on, in lots, and may only read the profile.
// When a record's turn comes, a worker's result is used if it is there and nothing that the run read has changed since.
// Otherwise the main thread runs the record itself. So it never waits, and a worker that fails costs only time.
import process from 'node:process';
import {packRecords} from '../../marc/files/packing.js';
import type {MarcRecord} from '../../marc/record.js';
import {digestOf, type Digest, type WantedParts} from '../digest.js';
import type {Replay} from '../replay.js';
import {assignmentOf, canRunAhead} from './assignment.js';
import {Lots, type Lot} from './lots.js';
import {unpackDigest} from './messages.js';
import {
	coreCount, Pace, waitsForWorkers, workersWorthStarting,
} from './pace.js';
import {WorkerThread} from './worker-thread.js';

export type CrewOptions = {
	/** How many threads to use, the main one included. Without it, up to one a core, as the job proves long enough. */
	readonly jobs?: number | undefined;
	readonly wanted: WantedParts;
	/** From 0 to 1, if the size of the job is known. */
	readonly progress?: () => number | undefined;
};

/** A worker has its next lots at hand, since the main thread looks after it only between its own. */
const lotsPerWorker = 3;

export class Crew {
	/** How many results came from workers. */
	delegated = 0;
	private readonly lots = new Lots();
	private readonly workers: WorkerThread[] = [];
	private readonly pace = new Pace();
	private readonly reached = new Int32Array(new SharedArrayBuffer(4));
	private readonly isPatient = waitsForWorkers();
	private readonly started = Date.now();
	private mostWorkers: number | undefined;
	private settingsVersion: number | undefined;
	private lotStarted = 0;
	private index = 0;

	constructor(private readonly replay: Replay, private readonly options: CrewOptions) {}

	get threadCount(): number {
		return this.workers.length + 1;
	}

	/** Whether the workers could use more records than have been added. */
	get isHungry(): boolean {
		const {lots, pace, workers} = this;
		return workers.length > 0 && lots.inView.length + (lots.waitingCount / pace.lotSize) <= this.lotsInView;
	}

	add(records: readonly MarcRecord[]): void {
		this.lots.add(records);
	}

	/** The result for the next of the records that were added. */
	async next(): Promise<Digest> {
		const current = this.lots.inView[0];
		const lot = current && this.index < current.records.length ? current : this.beginLot();
		if (lot.sentAt && !lot.digests) {
			await this.collectFor(lot);
		}

		const {profile: {gate}, options} = this.replay;
		const index = this.index++;
		const record = lot.records[index]!;
		const packed = lot.digests?.[index];
		const isStale = packed !== undefined && this.isStale(lot, packed[0]);
		if (packed && !isStale) {
			this.delegated++;
			this.pace.noteRecord(false);
			return unpackDigest(packed, record, options);
		}

		gate.beginRun();
		const digest = digestOf(await this.replay.run([record]), record, this.options.wanted);
		this.pace.noteRecord(isStale || gate.hasChanged);
		return digest;
	}

	async stop(): Promise<void> {
		this.replay.profile.gate.endBatch();
		this.mostWorkers = 0;
		await Promise.all(this.workers.splice(0).map(async worker => worker.stop()));
	}

	/** Workers take lots from the far end, and have finished them by the time that the main thread gets there. */
	private get lotsInView(): number {
		return this.workers.length === 0 ? 1 : (2 * lotsPerWorker * this.workers.length) + 2;
	}

	private isStale({sentAt}: Lot, hasRead: boolean): boolean {
		const {settings, content} = this.replay.profile.gate.state.versions;
		return settings !== this.settingsVersion || (hasRead && content !== sentAt?.versions.content);
	}

	private beginLot(): Lot {
		const now = Date.now();
		const ended = this.lots.inView.shift();
		if (ended && !ended.sentAt) {
			this.pace.noteLot(ended.records.length, now - this.lotStarted);
		}

		this.lotStarted = now;
		this.index = 0;
		if (ended !== undefined || this.isPatient) {
			this.hire(now - this.started);
		}

		this.lots.fill(this.lotsInView, this.pace.lotSize);
		const lot = this.lots.inView[0]!;
		this.collect();
		this.share();
		if (!this.isPatient) {
			Atomics.store(this.reached, 0, lot.number);
		}

		return lot;
	}

	/** A worker knows the settings only as they were when it started. */
	private get canShare(): boolean {
		const {settings} = this.replay.profile.gate.state.versions;
		return (this.pace.canShare || this.isPatient) && settings === (this.settingsVersion ?? settings);
	}

	private hire(elapsed: number): void {
		const {jobs, progress, wanted} = this.options;
		const worthwhile = jobs === undefined ? workersWorthStarting(elapsed, progress?.()) : Infinity;
		if (worthwhile <= this.workers.length || !this.canShare) {
			return;
		}

		this.mostWorkers ??= canRunAhead(this.replay) ? (jobs ?? coreCount()) - 1 : 0;
		while (this.workers.length < Math.min(worthwhile, this.mostWorkers)) {
			this.settingsVersion = this.replay.profile.gate.state.versions.settings;
			try {
				this.workers.push(new WorkerThread(assignmentOf(this.replay, wanted), this.reached));
			} catch (error) {
				// The system allows no more threads.
				this.mostWorkers = this.workers.length;
				this.failUnderTest(error);
			}
		}
	}

	private share(): void {
		const {lots: {inView: lots}, isPatient, replay: {profile: {gate}}} = this;
		for (let load = 0; load < lotsPerWorker && this.canShare; load++) {
			for (const worker of this.workers.filter(worker => worker.load <= load && worker.failure === undefined)) {
				const lot = isPatient ? lots.find(({sentAt}) => !sentAt) : lots.findLast(({sentAt}, index) => !sentAt && index > 0);
				if (lot) {
					lot.sentAt = gate.state;
					worker.send({number: lot.number, records: packRecords(lot.records), state: gate.state});
				}
			}
		}
	}

	private collect(): void {
		for (const worker of this.workers) {
			this.failUnderTest(worker.failure);
			for (let reply = worker.receive(); reply; reply = worker.receive()) {
				const lot = this.lots.numbered(reply.number);
				if (lot) {
					lot.digests = reply.digests;
				}
			}
		}
	}

	private async collectFor(lot: Lot): Promise<void> {
		this.collect();
		while (this.isPatient && !lot.digests) {
			await process.getBuiltinModule('node:timers/promises').setTimeout(1);
			this.collect();
		}
	}

	private failUnderTest(error: unknown): void {
		if (this.isPatient && error !== undefined) {
			throw new Error('A worker failed.', {cause: error});
		}
	}
}
