import type {Clock} from '../oml/host.js';
import {SimulatedClock} from '../platform/index.js';
import {UserError} from '../system/user-error.js';

/** A replay never waits: it moves its clock on instead. */
export type ReplayClock = Clock & {advance(milliseconds: number): void};

/** The real time, plus the waits that were skipped. */
class SkippingClock implements ReplayClock {
	private skipped = 0;

	now(): number {
		return Date.now() + this.skipped;
	}

	advance(milliseconds: number): void {
		this.skipped += Math.max(0, milliseconds);
	}
}

export const createClock = (start: Date | undefined): ReplayClock => start ? new SimulatedClock(start) : new SkippingClock();

/** Taken from the time as it is written, so that `Rnd` is the same in every time zone. */
export const seedOf = (start: Date): number => Math.floor((start.getTime() / 1000) - (start.getTimezoneOffset() * 60)) >>> 0;

export function formatLocalTime(time: Date): string {
	return new Date(time.getTime() - (time.getTimezoneOffset() * 60_000)).toISOString().slice(0, 19);
}

/** Reads `2026-03-04T15:06:07` as local time. The seconds, or the whole time of day, may be left out. */
export function parseLocalTime(text: string): Date {
	const [, day, minute = '00:00', second = ':00'] = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?)?$/.exec(text.trim()) ?? [];
	const time = new Date(`${day}T${minute}${second}`);
	// JavaScript reads 30 February as a day in March.
	if (day === undefined || Number.isNaN(time.getTime()) || time.getDate() !== Number(day.slice(8))) {
		throw new UserError(`"${text}" is not a local time such as 2026-03-04T15:06:07`);
	}

	return time;
}
