// How many workers a job can use, and how much to give them at a time. None of it affects a result.
import process from 'node:process';

/** A lot should take long enough that sending it costs little, and no longer, since the main thread may have to do it again. */
const lotMilliseconds = {least: 6, most: 20};
const largestLot = 128;

/** What a worker must have to do to repay its start, which includes optimizing the macro's code anew. */
const millisecondsPerWorker = 1500;

/** The engine optimizes code on a spare core. A worker that takes the last one slows a short job down. */
const millisecondsForLastCore = 5000;

/** How many records make up "lately". */
const recentRecords = 32;

export const coreCount = (): number => process.getBuiltinModule('node:os').availableParallelism();

/** For tests: all the work is offered to the workers and waited for, and a worker's failure ends the run. */
export const waitsForWorkers = (): boolean => Boolean(process.env.CNX_WAIT_FOR_WORKERS);

/** How many workers would repay their start. `done` runs from 0 to 1; without it, the job is taken to be half done. */
export function workersWorthStarting(elapsed: number, done = 0.5, cores = coreCount()): number {
	// The first records are the slowest by far, so an early forecast counts for less.
	const trust = Math.min(1, elapsed / 1200) ** 2;
	const left = done > 0 ? trust * elapsed * (1 - done) / done : 0;
	const freeCores = cores - (left < millisecondsForLastCore ? 2 : 1);
	return Math.max(0, Math.min(freeCores, Math.floor(left / millisecondsPerWorker)));
}

export class Pace {
	lotSize = 1;
	/** The share of the latest records that only the main thread could do. */
	private dependent = 0;

	/** False while the runs mostly depend on one another. */
	get canShare(): boolean {
		return this.dependent < 0.5;
	}

	noteRecord(wasDependent: boolean): void {
		this.dependent += (Number(wasDependent) - this.dependent) / recentRecords;
	}

	/** For a lot that the main thread did by itself. */
	noteLot(size: number, milliseconds: number): void {
		if (milliseconds < lotMilliseconds.least) {
			this.lotSize = Math.min(largestLot, Math.max(this.lotSize, size * 2));
		} else if (milliseconds > lotMilliseconds.most) {
			this.lotSize = Math.ceil(Math.max(this.lotSize / 2, size * lotMilliseconds.most / milliseconds));
		}
	}
}
