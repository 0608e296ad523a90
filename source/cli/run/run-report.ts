// What each record of `cnx run` gives its `--report`.
import type {Digest} from '../../replay/digest.js';
import {changesBetween} from '../../review/changes.js';
import type {Report} from '../../review/report/report.js';
import {nameOf, type Note, type RecordResult} from '../../review/result.js';
import type {InputRecord, RecordInput} from '../record-input.js';
import {InOrder} from '../report-output.js';

/** `notes` belong to the one record. A run on a list, or on no record, has an entry of its own for them. */
export function runResults(inputs: readonly InputRecord[], {records, changes}: Pick<Digest, 'records' | 'changes'>, notes: readonly Note[], isOnce: boolean): RecordResult[] {
	const hasFailed = notes.some(({type}) => type === 'failure');
	const results = inputs.map(({record, ordinal, number, file}, index): RecordResult => {
		const after = records[index] ?? record;
		return {
			...nameOf(record),
			number: ordinal,
			source: {file: file.name, number},
			outcome: hasFailed ? 'failed' : (after === record ? 'unchanged' : 'changed'),
			changes: changes ?? changesBetween(record, after),
			notes: isOnce ? [] : notes,
		};
	});
	const whole: RecordResult = {
		number: 0, id: '', title: '', outcome: hasFailed ? 'failed' : 'unchanged', changes: [], notes,
	};
	return isOnce && notes.length > 0 ? [whole, ...results] : results;
}

/** A report that also tells of the records that could not be read or written. */
export class RunReportOutput {
	private readonly results: InOrder;
	private readonly rejected = new Set<number>();

	constructor(private readonly report: Report, input: RecordInput) {
		this.results = new InOrder(result => {
			report.add(result);
		});
		input.onRejected = ({ordinal, number, file}, reason) => {
			this.rejected.add(ordinal);
			const note: Note = {type: 'failure', text: `Rejected: ${reason}`, summary: 'the record could not be read or written'};
			this.results.hold({
				number: ordinal, source: {file: file.name, number}, id: '', title: '', outcome: 'failed', changes: [], notes: [note],
			});
		};
	}

	add(results: readonly RecordResult[]): void {
		for (const result of results.filter(({number}) => !this.rejected.has(number))) {
			this.results.add(result);
		}
	}

	commit(): void {
		this.results.release();
		this.report.commit();
	}
}
