import type {Clock} from '../oml/host.js';

export const systemClock: Clock = {now: () => Date.now()};

/** `Timer` is a Single, which late in the day cannot tell readings apart that are under 8 ms from each other. */
const millisecondsPerReading = 10;

/** A clock that gives the same readings in every replay. It moves on as it is read, so that a wait on it ends. */
export class SimulatedClock implements Clock {
	private time: number;

	constructor(start: number | Date) {
		this.time = Number(start);
	}

	now(): number {
		const {time} = this;
		this.time += millisecondsPerReading;
		return time;
	}

	advance(milliseconds: number): void {
		this.time += Math.max(0, milliseconds);
	}
}
