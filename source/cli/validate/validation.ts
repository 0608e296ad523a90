// Checks the records of some files, and sends what it finds where the flags ask.
import {validateRecord} from '../../marc/validation/index.js';
import {
	groupCount, groupLabel, Groups, listNumbers,
} from '../../review/groups.js';
import {damagedKind, problemNote, type ProblemTest} from '../../review/problems.js';
import type {Report} from '../../review/report/report.js';
import {nameOf, type Note, type RecordResult} from '../../review/result.js';
import {Tally} from '../../review/tally.js';
import {printable} from '../../system/printable.js';
import type {InputRecord, RecordInput} from '../record-input.js';
import {InOrder} from '../report-output.js';
import {jsonLine, paint, TextOutput} from '../text-output.js';

type ValidationOptions = {
	readonly input: RecordInput;
	readonly isIgnored: ProblemTest;
	readonly isJson: boolean;
	readonly report: Report | undefined;
	/** Each file's problems then stand under its name. */
	readonly hasSeveralFiles: boolean;
};

const mostRuns = 20;

function jsonOf({number, source, id, title, notes}: RecordResult) {
	const problems = notes.map(({kind, tag, text, summary, lines}) => ({
		kind, tag, message: text, group: summary, field: lines?.[0],
	}));
	return {
		record: number, file: source?.file, number: source?.number, id, title, valid: problems.length === 0, problems,
	};
}

export class Validation {
	readonly tally = new Tally('validate');
	/** How many problems `--ignore` left out. */
	ignored = 0;
	private readonly text = new TextOutput();
	private readonly results = new InOrder(this.deliver.bind(this));
	/** The file that is being read, with the first problem of each group as its example. */
	private current: {file: string; last: number; groups: Groups; examples: Map<string, Note>} | undefined;

	constructor(private readonly options: ValidationOptions) {}

	/** True once the reader of a pipe has gone, and no report waits for the rest. */
	get isCutShort(): boolean {
		return this.text.isClosed && !this.options.report;
	}

	async run(): Promise<void> {
		const {input} = this.options;
		input.onRejected = (place, reason) => {
			this.results.hold(this.resultOf(place, {id: '', title: ''}, [{
				type: 'problem', kind: damagedKind, tag: 'LDR', text: `The record cannot be read: ${reason}.`, summary: 'The record cannot be read',
			}]));
		};

		for await (const batch of input) {
			for (const each of batch) {
				const {record} = each;
				this.results.add(this.resultOf(each, nameOf(record), validateRecord(record).map(problem => problemNote(record, problem))));
			}

			await this.flush();
			if (this.isCutShort) {
				return;
			}
		}

		this.results.release();
		this.printGroups();
		await this.flush();
	}

	private async flush(): Promise<void> {
		if (!this.text.isEmpty) {
			this.options.input.progress.clear();
			await this.text.flush();
		}
	}

	private resultOf({ordinal, number, file}: Omit<InputRecord, 'record'>, name: {id: string; title: string}, found: readonly Note[]): RecordResult {
		const notes = found.filter(note => !this.options.isIgnored(note));
		this.ignored += found.length - notes.length;
		return {
			...name, number: ordinal, source: {file: file.name, number}, outcome: notes.length > 0 ? 'invalid' : 'valid', changes: [], notes,
		};
	}

	private deliver(result: RecordResult): void {
		this.tally.add(result);
		this.options.report?.add(result);
		if (this.options.isJson) {
			this.text.add([jsonLine(jsonOf(result))]);
		} else {
			this.group(result);
		}
	}

	private group(result: RecordResult): void {
		const {file = '', number = 0} = result.source ?? {};
		if (this.current?.file !== file || number <= this.current.last) {
			this.printGroups();
			this.current = {
				file, last: 0, groups: new Groups(), examples: new Map(),
			};
		}

		this.current.last = number;
		this.current.groups.add({...result, number});
		for (const note of result.notes.filter(({summary = ''}) => !this.current?.examples.has(summary)).toReversed()) {
			this.current.examples.set(note.summary ?? '', note);
		}
	}

	private printGroups(): void {
		const {file = '', groups, examples} = this.current ?? {};
		const found = groups?.list() ?? [];
		if (this.options.hasSeveralFiles && groups) {
			this.text.add([paint('bold', `== ${printable(file)} ==`), ...found.length > 0 ? [] : ['No problems.'], '']);
		}

		for (const group of found) {
			const {numbers, kind} = group;
			const example = examples?.get(groupLabel(group));
			const detail = example?.lines?.[0] && !example.tag?.startsWith('00') ? example.lines[0] : example?.text;
			const isTelling = detail !== undefined && detail !== `${groupLabel(group)}.`;
			this.text.add([
				`${paint('bold', `${groupCount(group)} ${printable(groupLabel(group))}`)}  [${kind}]`,
				`    ${numbers.length === 1 ? 'Record' : 'Records'} ${listNumbers(numbers, mostRuns)}`,
				...isTelling ? [`    In record ${numbers[0]}: ${printable(detail.length > 100 ? `${detail.slice(0, 99)}…` : detail)}`] : [],
				'',
			]);
		}
	}
}
