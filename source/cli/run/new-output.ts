// The `--new` of `cnx run`: the records that the macro derived, created or exported.
import {
	createRecordWriter, formatOfPath, UnwritableRecordError, type RecordWriter,
} from '../../marc/files/index.js';
import type {MarcRecord} from '../../marc/record.js';
import {countOf} from '../../system/counts.js';
import {isSameFile} from '../../system/same-file.js';
import {UserError} from '../../system/user-error.js';
import type {OutputPlan} from '../record-output.js';

/** The format is that of the file's own ending, or else that of `--to`. */
export async function openNewOutput(file: string | undefined, plan: OutputPlan | undefined, inputs: readonly string[]): Promise<NewOutput> {
	if (file === undefined) {
		return new NewOutput();
	}

	const byName = formatOfPath(file);
	const format = plan?.isExplicit && (!byName || (byName === 'mrc' && plan.format === 'marc8')) ? plan.format : byName;
	if (file === '' || file === '-' || !format) {
		throw new UserError('--new needs the name of a file whose ending tells its format, such as new.mrc or new.xml.');
	}

	if ([...inputs, plan?.path].some(other => other !== undefined && isSameFile(other, file))) {
		throw new UserError(`--new would write over the records in ${file}. Give it a file of its own.`);
	}

	return new NewOutput({file, writer: await createRecordWriter({path: file, format})});
}

/** Without a file it only counts, so that the run can say what was not kept. */
export class NewOutput {
	private count = 0;

	constructor(private readonly target?: {readonly file: string; readonly writer: RecordWriter}) {}

	get hasFile(): boolean {
		return this.target !== undefined;
	}

	get summary(): string | undefined {
		if (this.target) {
			return `Wrote ${countOf(this.count, 'new record')} to ${this.target.file}.`;
		}

		const them = this.count === 1 ? 'it' : 'them';
		return this.count > 0 ? `The macro derived, created or exported ${countOf(this.count, 'new record')}. Add --new FILE to write ${them} to a file.` : undefined;
	}

	/** Gives a warning for each thing that the format altered, and an error if it cannot hold the record. */
	write(record: MarcRecord): {warnings: readonly string[]; error?: string} {
		try {
			const warnings = this.target?.writer.write(record) ?? [];
			this.count++;
			return {warnings};
		} catch (error) {
			if (error instanceof UnwritableRecordError) {
				return {warnings: [], error: `A new record cannot be written: ${error.message}`};
			}

			throw error;
		}
	}

	async flush(): Promise<void> {
		await this.target?.writer.flush();
	}

	async commit(): Promise<void> {
		await this.target?.writer.commit();
	}
}
