// Feeds records to a replay, and sends each outcome where the flags ask.
import type {NewRecord} from '../../client/cataloging/new-records.js';
import {diffRecords} from '../../replay/diff.js';
import {digestOf, type Digest, type WantedParts} from '../../replay/digest.js';
import {formatFailure} from '../../replay/failure.js';
import {statusOf} from '../../replay/report.js';
import {runNotes} from '../../replay/run-notes.js';
import type {Note} from '../../review/result.js';
import {countOf, withCommas} from '../../system/counts.js';
import {placeOf, type InputRecord} from '../record-input.js';
import type {RecordOutput} from '../record-output.js';
import {jsonLine, TextOutput} from '../text-output.js';
import {runEachRecord, type Feed, type Receiver} from './each-record.js';
import {HeldInput} from './held-input.js';
import type {NewOutput} from './new-output.js';
import {Notices} from './notices.js';
import {
	eventLines, otherWindowLines, recordLines, resultLines,
} from './results.js';
import {runResults, type RunReportOutput} from './run-report.js';

export type BatchOptions = Feed & {
	readonly output: RecordOutput | undefined;
	readonly newOutput: NewOutput;
	readonly report: RunReportOutput | undefined;
	readonly isJson: boolean;
	/** Run once on all the records, or on none, rather than once on each. */
	readonly isOnce: boolean;
	/** Warnings about the macro and the answers, which every result repeats. */
	readonly warnings: readonly string[];
};

const flushMilliseconds = 100;
const recordsBetweenFlushes = 200;

export class Batch implements Receiver {
	readonly wanted: WantedParts;
	private readonly counts = {changed: 0, unchanged: 0, failed: 0};
	private readonly text = new TextOutput();
	private readonly notices: Notices;
	private hasFailure = false;
	private skipped = 0;
	private flushed = 0;

	constructor(private readonly options: BatchOptions) {
		const {input, output, report, isJson} = options;
		this.wanted = {
			report: isJson, diff: !isJson && !output && !report, changes: report !== undefined, writtenAs: report ? undefined : output?.writtenAs,
		};
		this.notices = new Notices(input.progress);
		// Where both streams go to one place, their lines then come in the same order every time.
		input.progress.beforeWarning = () => {
			this.text.send();
		};
	}

	get hasFailed(): boolean {
		return this.hasFailure || this.options.input.rejected > 0;
	}

	/** True once the reader of a pipe has gone, and no file waits for the rest. */
	get isCutShort(): boolean {
		const {output, newOutput, report} = this.options;
		return !report && !newOutput.hasFile && (output?.isClosed ?? this.text.isClosed);
	}

	get isFlushDue(): boolean {
		return !this.text.isEmpty && Date.now() - this.flushed > flushMilliseconds;
	}

	get summary(): string {
		const {rejected} = this.options.input;
		const counts = Object.entries({...this.counts, ...this.options.where && {skipped: this.skipped}, ...rejected > 0 && {rejected}});
		const total = counts.reduce((sum, [, count]) => sum + count, 0);
		return `${countOf(total, 'record')}: ${counts.map(([name, count]) => `${withCommas(count)} ${name}`).join(', ')}.`;
	}

	async run(): Promise<void> {
		await (this.options.isOnce ? this.runOnce() : runEachRecord(this.options, this));
		await this.flush();
		this.notices.finish();
		await this.options.newOutput.commit();
		this.options.report?.commit();
		await this.options.output?.commit();
	}

	async flush(): Promise<void> {
		if (!this.text.isEmpty) {
			this.options.input.progress.clear();
			this.flushed = Date.now();
		}

		await this.text.flush();
		await this.options.output?.flush();
		await this.options.newOutput.flush();
	}

	deliver(ran: Digest, each: InputRecord): void {
		this.warn(ran, each);
		const outcome = this.store(ran, each);
		const {notes, newRecords} = this.takeNew(outcome, each);
		this.options.report?.add(runResults([each], outcome, notes, false));
		this.show(() => resultLines(outcome, each));
		this.conclude(outcome, {record: each.ordinal, changed: outcome.records[0] !== each.record, newRecords});
	}

	/** A record that `--where` did not pick goes out as it came. */
	skip(each: InputRecord): void {
		const {input, output} = this.options;
		const {rejected} = input;
		output?.write(each);
		this.skipped += Number(input.rejected === rejected);
	}

	/** The records are written one at a time, since all of them decoded at once would fill the memory. */
	private async runOnce(): Promise<void> {
		const {input, replay, report, where} = this.options;
		const held = await HeldInput.read(input, where);
		const outcome = await replay.run([], held.list);
		const ran = digestOf(outcome, undefined, this.wanted);
		this.warn(ran, undefined);
		const {notes, newRecords} = this.takeNew(ran, undefined);
		report?.add(runResults([], ran, notes, true));
		this.show(() => eventLines(ran));
		let {failure} = ran;
		let isChanged = false;
		for (const [each, result] of held.results(outcome)) {
			if (result) {
				const {failure: ownFailure, records: [stored = result]} = this.store({...ran, records: [result]}, each);
				const ownNotes = ownFailure && ownFailure !== ran.failure ? [{type: 'failure', text: ownFailure.message} as const] : undefined;
				failure ??= ownFailure;
				isChanged ||= stored !== each.record;
				report?.add(runResults([each], {records: [stored]}, ownNotes ?? notes, !ownNotes).slice(-1));
				this.show(() => recordLines(each, diffRecords(each.record, stored)));
			} else {
				this.skip(each);
			}

			if (each.ordinal % recordsBetweenFlushes === 0) {
				await this.flush();
			}
		}

		this.show(() => otherWindowLines(ran));
		this.conclude({...ran, failure}, {record: 1, changed: isChanged, newRecords});
	}

	/** Lines for a person, unless the results go elsewhere. */
	private show(lines: () => string[]): void {
		if (this.wanted.diff) {
			this.text.add(lines());
		}
	}

	private conclude({failure, report}: Digest, {record, ...rest}: {record: number; changed: boolean; newRecords: number}): void {
		this.hasFailure ||= failure !== undefined;
		if (report) {
			// Writing the record may have failed since the report was made.
			const {status, error, ...others} = report;
			const warnings = [...this.options.warnings, ...report.warnings];
			this.text.add([jsonLine({
				record, ...statusOf(failure), ...others, warnings, ...rest,
			})]);
		}
	}

	/** Writes the records that the run made. `only` is the record that it was for, unless it was for a list or for none. */
	private takeNew({failure, messages, problems, effects, newRecords: made}: Digest, only: InputRecord | undefined): {notes: readonly Note[]; newRecords: number} {
		const newRecords = failure ? [] : made;
		this.storeNew(newRecords, only);
		const notes = this.options.report && runNotes({
			failure, messages, warnings: problems, effects, newRecords,
		});
		return {notes: notes ?? [], newRecords: newRecords.length};
	}

	private storeNew(records: readonly NewRecord[], only: InputRecord | undefined): void {
		const {input, replay, newOutput} = this.options;
		for (const {record} of records) {
			const place = only ? placeOf(only) : replay.source.name;
			const {warnings, error} = newOutput.write(record);
			for (const warning of warnings) {
				this.notices.add(place, `warning: in a new record, ${warning}`);
			}

			if (error !== undefined) {
				this.hasFailure = true;
				input.progress.warn(`${place}: error: ${error}`);
			}
		}
	}

	private warn({failure, problems, messages}: Digest, only: InputRecord | undefined): void {
		const {input, replay, isJson, output} = this.options;
		// The command has shown a compile error already, once for all records.
		if (failure && failure.status !== 'compile-error') {
			input.progress.warn(`${only ? `${placeOf(only)}: ` : ''}${formatFailure(failure)}`);
		}

		const place = () => only ? placeOf(only) : replay.source.name;
		for (const problem of problems) {
			this.notices.add(place(), `warning: ${problem}`);
		}

		for (const message of output && !isJson ? messages : []) {
			this.notices.add(place(), `message: ${message}`);
		}
	}

	/** Writes and counts the record. A result that the format cannot hold makes the run a failure, and its record goes out as it came. */
	private store(ran: Digest, each: InputRecord): Digest {
		const {input, output} = this.options;
		const result = ran.records[0] ?? each.record;
		const reason = result === each.record ? undefined : output?.tryWrite(each, result);
		const message = reason && `The result cannot be written: ${reason}`;
		if (message) {
			input.warn(each, `error: ${message}`);
		}

		const {rejected} = input;
		if (result === each.record || message) {
			output?.write(each);
		}

		const kind = result === each.record ? 'unchanged' : 'changed';
		// A record that was rejected just now is counted as that.
		this.counts[ran.failure ?? message ? 'failed' : kind] += Number(input.rejected === rejected);
		return message
			? {
				...ran, failure: {status: 'error', message}, records: [each.record], changes: [],
			}
			: ran;
	}
}
