import fs from 'node:fs';
import path from 'node:path';
import type {AnyFlags} from 'meow';
import {
	createRecordWriter, formatList, formatOfPath, hasPackedName, parseFormat, UnwritableRecordError,
	type FileFormat, type OutputFormat, type RecordReader, type RecordWriter,
} from '../marc/files/index.js';
import type {MarcRecord} from '../marc/record.js';
import {backUp} from '../system/backup.js';
import {isSameFile} from '../system/same-file.js';
import {onFile, UserError} from '../system/user-error.js';
import type {InputRecord, RecordInput} from './record-input.js';

export const outputFlags = {
	out: {type: 'string', shortFlag: 'o'},
	to: {type: 'string', shortFlag: 't'},
} as const satisfies AnyFlags;

export const outputHelp = `--out FILE    Write the records to this file, which may be one of the inputs
	  --to FORMAT   ${formatList}. Default: the extension of --out.
	                Without --out, the records go to standard output`;

type OutputFlags = {readonly out?: string | undefined; readonly to?: string | undefined};

export type OutputPlan = {
	/** Undefined for standard output. */
	readonly path: string | undefined;
	readonly format: FileFormat;
	/** True if the user named the format with `--to`. */
	readonly isExplicit: boolean;
};

/** What `--out` and `--to` ask for; nothing if neither is given. */
export function planOutput({out, to}: OutputFlags): OutputPlan | undefined {
	if (out === undefined && to === undefined) {
		return undefined;
	}

	if (out === '') {
		throw new UserError('--out needs the name of a file.');
	}

	const format = to === undefined ? formatOfPath(out ?? '') ?? (isDevice(out) ? 'mrc' : undefined) : parseFormat(to);
	if (!format) {
		throw new UserError(`Cannot tell the format of ${out} from its extension. Add --to with ${formatList}.`);
	}

	return {path: out === '-' || out === '/dev/stdout' ? undefined : out, format, isExplicit: to !== undefined};
}

function isDevice(file = ''): boolean {
	const stats = onFile('write', file, () => fs.statSync(file, {throwIfNoEntry: false}));
	return stats !== undefined && !stats.isFile();
}

/** Rejects go beside the output file. If the output is a pipe or a device, they go in the current folder, under the first input's name. */
export function rejectsPlace(plan: OutputPlan | undefined, [first = '-']: readonly string[]): string | undefined {
	if (!plan) {
		return undefined;
	}

	return plan.path === undefined || isDevice(plan.path) ? path.basename(first === '-' ? 'stdin' : first) : plan.path;
}

/** Writing over an input would change the kind of file that it is, so the user must ask for that with `--to`. */
function refuseChangeOfForm(target: string, {format, isExplicit}: OutputPlan, {form}: RecordReader): void {
	if (form !== undefined && (!isExplicit || hasPackedName(target))) {
		const advice = hasPackedName(target) ? '' : `, or add --to ${format} to replace it all the same`;
		throw new UserError(`Nothing was written: ${target} is ${form}, which cnx reads but does not write. Name another file with --out${advice}.`);
	}
}

/** The output of a command, joined to its input so that a record which cannot be written is reported and kept. */
export class RecordOutput {
	/** With `keepCoding`, ISO 2709 records stay in their own coding, MARC-8 or UTF-8, unless `--to` names one. */
	static async open(plan: OutputPlan, input: RecordInput, {keepCoding = false} = {}): Promise<RecordOutput> {
		const writtenAs = {format: plan.format, keepCoding: keepCoding && plan.format === 'mrc' && !plan.isExplicit};
		const output = new RecordOutput(await createRecordWriter({path: plan.path, ...writtenAs}), input, writtenAs);
		input.onOpen = file => {
			if (plan.path !== undefined && isSameFile(file.name, plan.path)) {
				refuseChangeOfForm(plan.path, plan, file);
				output.replacedEnvelope = file.envelope === undefined ? undefined : {path: plan.path, kind: file.envelope};
			}
		};

		return output;
	}

	written = 0;
	/** An input that the output replaces, and that holds more than its records. */
	private replacedEnvelope: {path: string; kind: string} | undefined;

	private constructor(private readonly writer: RecordWriter, private readonly input: RecordInput, readonly writtenAs: OutputFormat) {}

	/** True once the reader of a pipe has gone, so that the command can stop. */
	get isClosed(): boolean {
		return this.writer.isClosed;
	}

	/** Writes what became of an input record. If the format cannot hold it, writes nothing and gives the reason. */
	tryWrite(source: InputRecord, record: MarcRecord): string | undefined {
		try {
			for (const warning of this.writer.write(record)) {
				this.input.warn(source, `warning: ${warning}`);
			}

			this.written++;
			return undefined;
		} catch (error) {
			if (error instanceof UnwritableRecordError) {
				return error.message;
			}

			throw error;
		}
	}

	/** Writes an input record as it came, or rejects it. */
	write(source: InputRecord): void {
		const reason = this.tryWrite(source, source.record);
		if (reason !== undefined) {
			this.input.reject(source, reason);
		}
	}

	async flush(): Promise<void> {
		return this.writer.flush();
	}

	/** Puts the rejects files in place, and then the output. If this is never called, nothing is left when the process ends. */
	async commit(): Promise<void> {
		this.input.finish();
		if (this.replacedEnvelope) {
			const {path: file, kind} = this.replacedEnvelope;
			this.input.progress.warn(`warning: ${file} was ${kind}, and now holds only its records. The original is kept as ${backUp(file)}.`);
		}

		await this.writer.commit();
	}
}
