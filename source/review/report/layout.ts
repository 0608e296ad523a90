import type {RecordResult} from '../result.js';
import type {Job} from '../tally.js';

export type ReportSubject = {
	readonly job: Job;
	/** As in `Add33x on vendor.mrc`. */
	readonly title: string;
	readonly time: Date;
	/** Each record is then shown with its own file and its place there. */
	readonly hasSeveralFiles?: boolean;
};

/** One format of report. Each step gives the text that can be written now. */
export type Layout = {
	start(): string;
	add(result: RecordResult): string;
	end(remarks: readonly string[]): string;
};
