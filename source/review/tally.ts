import {countOf, withCommas} from '../system/counts.js';
import type {RecordOutcome, RecordResult} from './result.js';

export type Job = 'run' | 'validate';

/** How many records came out in each way. */
export class Tally {
	readonly counts: Record<RecordOutcome, number> = {
		changed: 0, unchanged: 0, failed: 0, valid: 0, invalid: 0,
	};

	problems = 0;

	constructor(private readonly job: Job) {}

	get total(): number {
		return Object.values(this.counts).reduce((sum, count) => sum + count);
	}

	/** As in `1,400 records: 1,212 changed, 185 unchanged, 3 failed.` */
	get summary(): string {
		const {changed, unchanged, failed, valid, invalid} = this.counts;
		const records = countOf(this.total, 'record');
		if (this.job === 'run') {
			return `${records}: ${withCommas(changed)} changed, ${withCommas(unchanged)} unchanged, ${withCommas(failed)} failed.`;
		}

		return invalid === 0 ? `${records}: no problems.` : `${records}: ${withCommas(valid)} valid, ${withCommas(invalid)} with ${countOf(this.problems, 'problem')}.`;
	}

	add({number, outcome, notes}: Pick<RecordResult, 'number' | 'outcome' | 'notes'>): void {
		this.counts[outcome] += Number(number > 0);
		this.problems += notes.filter(({type}) => type === 'problem').length;
	}
}
