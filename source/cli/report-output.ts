// The `--report` of `run` and `validate`.
import path from 'node:path';
import type {AnyFlags} from 'meow';
import {Report} from '../review/report/report.js';
import type {RecordResult} from '../review/result.js';
import type {Job} from '../review/tally.js';
import {parseFlag} from './replay-flags.js';

export const reportFlags = {report: {type: 'string'}} as const satisfies AnyFlags;

export const reportHelp = '--report FILE  Also write a report: a page (.html) or a spreadsheet (.csv)';

type Subject = {
	readonly job: Job;
	/** The words of the title that come before the names of the files. */
	readonly lead: string;
	readonly files: readonly string[];
	readonly time?: Date;
};

/** Nothing if the flag was not given. */
export function openReport(file: string | undefined, {job, lead, files, time = new Date()}: Subject): Report | undefined {
	const names = files.map(name => name === '-' ? 'standard input' : path.basename(name));
	const title = `${lead} ${names.length > 3 ? `${names.length} files` : names.join(', ') || 'no record'}`;
	return parseFlag('report', file, name => new Report(name, {
		job, title, time, hasSeveralFiles: files.length > 1,
	}));
}

/** Rejected records are found a batch ahead of the others. This holds each back until its turn. */
export class InOrder {
	private readonly early: RecordResult[] = [];

	constructor(private readonly deliver: (result: RecordResult) => void) {}

	hold(result: RecordResult): void {
		this.early.splice(this.early.findLastIndex(({number}) => number < result.number) + 1, 0, result);
	}

	add(result: RecordResult): void {
		this.release(result.number);
		this.deliver(result);
	}

	release(before = Infinity): void {
		const waiting = this.early.findIndex(({number}) => number >= before);
		for (const result of this.early.splice(0, waiting === -1 ? Infinity : waiting)) {
			this.deliver(result);
		}
	}
}
