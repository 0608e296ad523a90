// Feeds records to a replay, and sends each outcome where the flags ask.
import process from 'node:process';
import {newRecordsOf, type NewRecord} from '../../client/cataloging/new-records.js';
import {withCommas} from '../../oml/limits.js';
import {formatFailure} from '../../replay/failure.js';
import type {Outcome, Replay} from '../../replay/replay.js';
import {reportOf} from '../../replay/report.js';
import {runNotes} from '../../replay/run-notes.js';
import {countOf} from '../progress.js';
import {placeOf, type InputRecord, type RecordInput} from '../record-input.js';
import type {RecordOutput} from '../record-output.js';
import {jsonLine, TextOutput} from '../text-output.js';
import type {NewOutput} from './new-output.js';
import {Notices} from './notices.js';
import {resultLines} from './results.js';
import {runResults, type RunReportOutput} from './run-report.js';

export type BatchOptions = {
	readonly replay: Replay;
	readonly input: RecordInput;
	readonly output: RecordOutput | undefined;
	readonly newOutput: NewOutput;
	readonly report: RunReportOutput | undefined;
	readonly isJson: boolean;
	/** Run once on all the records, or on none, rather than once on each. */
	readonly isOnce: boolean;
	readonly isTraced: boolean;
	/** Warnings about the macro and the answers, which every result repeats. */
	readonly warnings: readonly string[];
};

const flushMilliseconds = 100;

let areObjectsKeptYoung = false;

/**
Early in a run V8 may decide that some kind of object lives long, and make those in its old space from then on.
Each then keeps a whole record alive until the next full collection, and collecting takes a third of the time.
*/
function keepObjectsYoung(): void {
	if (!areObjectsKeptYoung) {
		areObjectsKeptYoung = true;
		process.getBuiltinModule('node:v8').setFlagsFromString('--no-allocation-site-pretenuring');
	}
}

export class Batch {
	private readonly counts = {changed: 0, unchanged: 0, failed: 0};
	private readonly text = new TextOutput();
	private readonly notices: Notices;
	private hasFailure = false;
	private flushed = 0;

	constructor(private readonly options: BatchOptions) {
		this.notices = new Notices(options.input.progress);
	}

	get hasFailed(): boolean {
		return this.hasFailure || this.options.input.rejected > 0;
	}

	/** True once the reader of a pipe has gone, and no file waits for the rest. */
	get isCutShort(): boolean {
		const {output, newOutput, report} = this.options;
		return !report && !newOutput.hasFile && (output?.isClosed ?? this.text.isClosed);
	}

	get summary(): string {
		const {rejected} = this.options.input;
		const counts = Object.entries({...this.counts, ...rejected > 0 && {rejected}});
		const total = counts.reduce((sum, [, count]) => sum + count, 0);
		return `${countOf(total, 'record')}: ${counts.map(([name, count]) => `${withCommas(count)} ${name}`).join(', ')}.`;
	}

	async run(): Promise<void> {
		await (this.options.isOnce ? this.runOnce() : this.runEach());
		await this.flush();
		this.notices.finish();
		await this.options.newOutput.commit();
		this.options.report?.commit();
		await this.options.output?.commit();
	}

	private async runOnce(): Promise<void> {
		const batches: InputRecord[][] = [];
		for await (const batch of this.options.input) {
			batches.push(batch);
		}

		const inputs = batches.flat();
		this.deliver(await this.options.replay.run(inputs.map(({record}) => record)), inputs);
	}

	private async runEach(): Promise<void> {
		const {input, replay, isTraced} = this.options;
		for await (const batch of input) {
			if (batch.length > 1) {
				keepObjectsYoung();
			}

			for (const each of batch) {
				if (isTraced) {
					input.progress.warn(`Record ${each.ordinal}`);
				}

				this.deliver(await replay.run([each.record]), [each], each);
				input.reach(each);
				if (!this.text.isEmpty && Date.now() - this.flushed > flushMilliseconds) {
					await this.flush();
				}
			}

			await this.flush();
			if (this.isCutShort) {
				return;
			}
		}
	}

	private async flush(): Promise<void> {
		if (!this.text.isEmpty) {
			this.options.input.progress.clear();
			this.flushed = Date.now();
			await this.text.flush();
		}

		await this.options.output?.flush();
		await this.options.newOutput.flush();
	}

	/** `only` is the record that the run was for, unless it was for a list or for none. */
	private deliver(ran: Outcome, inputs: readonly InputRecord[], only?: InputRecord): void {
		const {isJson, output, report, warnings} = this.options;
		this.warn(ran, only);
		const outcome = this.store(ran, inputs);
		const {failure, client, answerer: {messages}, problems} = outcome;
		const newRecords = failure ? [] : newRecordsOf(client);
		this.hasFailure ||= failure !== undefined;
		this.storeNew(newRecords, only);
		report?.add(runResults(inputs, outcome.records, runNotes({
			failure, messages, warnings: problems, effects: client.effects, newRecords,
		}), !only));
		if (isJson) {
			const isChanged = inputs.some(({record}, index) => record !== outcome.records[index]);
			this.text.add([jsonLine({
				record: only?.ordinal ?? 1, ...reportOf({...outcome, problems: [...warnings, ...problems]}), changed: isChanged, newRecords: newRecords.length,
			})]);
		} else if (!output && !report) {
			this.text.add(resultLines(outcome, inputs, !only));
		}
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

	private warn({failure, problems, answerer}: Outcome, only: InputRecord | undefined): void {
		const {input, replay, isJson, output} = this.options;
		// The command has shown a compile error already, once for all records.
		if (failure && failure.status !== 'compile-error') {
			input.progress.warn(`${only ? `${placeOf(only)}: ` : ''}${formatFailure(failure)}`);
		}

		const place = () => only ? placeOf(only) : replay.source.name;
		for (const problem of problems) {
			this.notices.add(place(), `warning: ${problem}`);
		}

		for (const message of output && !isJson ? answerer.messages : []) {
			this.notices.add(place(), `message: ${message}`);
		}
	}

	/** Writes and counts the records. A result that the format cannot hold makes the run a failure, and its record goes out as it came. */
	private store(ran: Outcome, inputs: readonly InputRecord[]): Outcome {
		const {input, output} = this.options;
		let outcome = ran;
		for (const [index, each] of inputs.entries()) {
			const result = ran.records[index] ?? each.record;
			const reason = result === each.record ? undefined : output?.tryWrite(each, result);
			if (reason !== undefined) {
				const message = `The result cannot be written: ${reason}`;
				input.warn(each, `error: ${message}`);
				outcome = {...outcome, failure: {status: 'error', message}, records: outcome.records.with(index, each.record)};
			}

			const {rejected} = input;
			if (result === each.record || reason !== undefined) {
				output?.write(each);
			}

			const kind = result === each.record ? 'unchanged' : 'changed';
			// A record that was rejected just now is counted as that.
			this.counts[ran.failure ?? reason ? 'failed' : kind] += Number(input.rejected === rejected);
		}

		return outcome;
	}
}
