import fs from 'node:fs';
import {
	formatRecords, openRecords, sourceBytes, sourceFormat, type ReadItem, type ReadOptions, type RecordReader, type SourceFormat,
} from '../marc/files/index.js';
import {Rejects} from '../marc/files/rejects.js';
import type {MarcRecord} from '../marc/record.js';
import {countOf} from '../system/counts.js';
import {onFile} from '../system/user-error.js';
import {Progress} from './progress.js';

export type InputRecord = {
	readonly record: MarcRecord;
	/** Counts through all the files from 1, damaged records included. */
	readonly ordinal: number;
	/** Its number and offset in its own file. */
	readonly number: number;
	readonly offset: number;
	readonly file: Pick<RecordReader, 'name' | 'format'>;
};

/** What one read of a file gave. */
export type InputBatch = {
	readonly file: RecordReader;
	readonly items: readonly ReadItem[];
	/** The items that are usable. */
	readonly records: InputRecord[];
	/** How many bytes of all the files had been read before it, and after. */
	readonly start: number;
	readonly end: number;
	/** The empty batch that follows a file's last. */
	readonly isEnd?: boolean;
};

type InputOptions = ReadOptions & {
	/** The file that rejects are kept beside and named after. Without one they are only reported. */
	readonly rejectsBeside?: string | undefined;
};

type InputPosition = Pick<InputRecord, 'file' | 'number' | 'offset'>;

export const placeOf = ({file, number, offset}: InputPosition): string => `${file.name}: record ${number} at byte ${offset}`;

/** A fault of a whole file is the same in each of its records. After this many, it is only counted. */
const repeatsShown = 20;

/** The size of all the files, unless one is a pipe. A misspelled name fails here, before any work is done. */
function totalSize(files: readonly string[]): number | undefined {
	const sizes = files.map(file => file === '-' ? undefined : onFile('open', file, () => fs.statSync(file)));
	return sizes.every(stats => stats?.isFile()) ? sizes.reduce((sum, stats) => sum + (stats?.size ?? 0), 0) : undefined;
}

function recordsAmong(items: readonly ReadItem[], file: InputRecord['file'], earlierItems: number): InputRecord[] {
	const records: InputRecord[] = [];
	let ordinal = earlierItems;
	for (const item of items) {
		ordinal++;
		if (!('damage' in item)) {
			records.push({
				record: item.record, ordinal, number: item.number, offset: item.offset, file,
			});
		}
	}

	return records;
}

/** The usable records of several files, in batches. It shows progress, and reports and keeps the records that are not usable. */
export class RecordInput implements AsyncIterable<InputRecord[]> {
	readonly progress = new Progress();
	/** The records met so far, rejected ones included. */
	count = 0;
	rejected = 0;
	/** Is told of each record that cannot be read or used. */
	onRejected: ((place: Omit<InputRecord, 'record'>, reason: string) => void) | undefined;
	/** Is told of each file before its records are read, and may refuse it. */
	onOpen: ((file: RecordReader) => void) | undefined;
	private readonly readOptions: ReadOptions;
	/** How often each warning came in the file that is being read. */
	private readonly repeats = new Map<string, number>();
	private readonly size: number | undefined;
	private readonly rejects: Rejects | undefined;
	private reachedBytes = 0;

	constructor(private readonly files: readonly string[], {rejectsBeside, ...readOptions}: InputOptions = {}) {
		this.readOptions = readOptions;
		this.size = totalSize(files);
		this.rejects = rejectsBeside === undefined ? undefined : new Rejects(rejectsBeside);
	}

	/** Whether it is all files, whose size is known. */
	get isOnDisk(): boolean {
		return this.size !== undefined;
	}

	/** How much of it has been dealt with, from 0 to 1. */
	get fractionDone(): number | undefined {
		return this.size && Math.min(1, this.reachedBytes / this.size);
	}

	async * [Symbol.asyncIterator](): AsyncGenerator<InputRecord[]> {
		try {
			for await (const batch of this.readSilently()) {
				yield this.accept(batch);
				this.reach(batch, batch.records.length);
			}
		} finally {
			this.progress.clear();
		}
	}

	/** Reads, and says nothing yet of what it finds. Each batch must be given to `accept` when its turn comes. */
	async * readSilently(): AsyncGenerator<InputBatch, void> {
		let earlierBytes = 0;
		let earlierItems = 0;
		let start = 0;
		for (const name of this.files) {
			const file = await openRecords(name, this.readOptions);
			this.onOpen?.(file);
			for await (const items of file) {
				const end = earlierBytes + file.position;
				yield {
					file, items, records: recordsAmong(items, file, earlierItems), start, end,
				};
				earlierItems += items.length;
				start = end;
			}

			earlierBytes += file.position;
			yield {
				file, items: [], records: [], start, end: start, isEnd: true,
			};
		}
	}

	/** Reports what is wrong in a batch, and keeps its damaged records. */
	accept({file, items, records, isEnd}: InputBatch): InputRecord[] {
		for (const item of items) {
			this.count++;
			if ('damage' in item) {
				this.keep({...item, file, ordinal: this.count}, item.damage, item.bytes, item.format);
			} else if (item.warnings.length > 0) {
				this.warnOfRepairs({...item, file}, item.warnings);
			}
		}

		if (isEnd) {
			this.finishFile(file);
		}

		return records;
	}

	/** Moves the bar on, when this many of a batch's records have been dealt with. */
	reach({records, start, end}: InputBatch, count: number): void {
		this.reachedBytes = count === records.length ? end : start + ((end - start) * count / records.length);
		this.progress.update(this.count - records.length + count, this.fractionDone);
	}

	/** Says something about a record, with its place. */
	warn(place: InputPosition, message: string): void {
		this.progress.warn(`${placeOf(place)}: ${message}`);
	}

	/** Reports a record that was read but cannot be used, and keeps it with the damaged ones. */
	reject(input: InputRecord, reason: string): void {
		const bytes = sourceBytes(input.record);
		this.keep(input, reason, bytes ?? formatRecords([input.record], 'json'), bytes ? sourceFormat(input.record) : 'json');
	}

	/** Puts the rejects files in place and says where. Call it before the output is committed, since that may replace the input. */
	finish(): void {
		this.progress.clear();
		const names = this.rejects?.commit() ?? [];
		if (names.length > 0) {
			this.progress.warn(`Kept ${countOf(this.rejected, 'rejected record')} in ${names.join(' and ')}.`);
		}
	}

	private finishFile({name, notes}: RecordReader): void {
		const repeated = [...this.repeats].filter(([, count]) => count > repeatsShown);
		for (const text of [...repeated.map(([warning, count]) => `warning, ${countOf(count - repeatsShown, 'more time')}: ${warning}`), ...notes]) {
			this.progress.warn(`${name}: ${text}`);
		}

		this.repeats.clear();
	}

	private warnOfRepairs(place: InputPosition, warnings: readonly string[]): void {
		for (const warning of warnings) {
			const count = (this.repeats.get(warning) ?? 0) + 1;
			// Warnings that quote their records may all differ, and memory must stay flat.
			if (count > 1 || this.repeats.size < 1000) {
				this.repeats.set(warning, count);
			}

			if (count <= repeatsShown) {
				this.warn(place, `warning: ${warning}`);
			}
		}
	}

	private keep(place: Omit<InputRecord, 'record'>, reason: string, bytes: Uint8Array, format: SourceFormat): void {
		this.rejected++;
		this.warn(place, `rejected: ${reason}`);
		this.rejects?.add(bytes, format);
		this.onRejected?.(place, reason);
	}
}
