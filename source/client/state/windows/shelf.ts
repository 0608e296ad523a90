import {cellReaders, cellsOf} from '../../../catalog/cells.js';
import {
	Collection, type Column, type NewEntry, type Entry, type Summary,
} from '../../../catalog/collection.js';
import type {DatabaseCode} from '../../../catalog/databases.js';
import {withoutValidation, type RecordStatus} from '../../../catalog/status.js';
import type {MarcRecord} from '../../../marc/record.js';
import {noRecord} from '../../../marc/store/patch.js';
import type {ListSource} from './list-window.js';
import {RecordVersions, type OpenedRecords} from './record-versions.js';

/** Where records are kept with their statuses: a database, or a MARC file that is held in memory. */
export type Shelf = Collection | MemoryShelf;

export function isSameShelf(first: Shelf, second: Shelf): boolean {
	return first instanceof Collection && second instanceof Collection ? first.connection === second.connection && first.code === second.code : first === second;
}

type Readers = {readonly [Name in Column | 'status']: (id: number) => Summary[Name]};

const imported: RecordStatus = {source: 'Imported', workflow: 'In Process'};

/** Gives a file's records the ways of a local save file. An entry's id and save number are its place in the file as it was opened. */
export class MemoryShelf {
	readonly versions: RecordVersions;
	/** The entries whose status has changed since the holder of a search index last emptied this. */
	readonly restated = new Set<number>();
	/** Each with the version of the record that it was set on. */
	private readonly statuses = new Map<number, {status: RecordStatus; version: number}>();
	private readonly readers: Readers;

	constructor(readonly code: DatabaseCode, records: OpenedRecords, readonly file: () => ListSource, readonly openedAt: number) {
		this.versions = new RecordVersions(records);
		const cell = <Value>(read: (record: MarcRecord) => Value) => this.cached(read);
		this.readers = {
			controlNumber: cell(cellReaders.controlNumber),
			name: cell(cellReaders.name),
			title: cell(cellReaders.title),
			publisher: cell(cellReaders.publisher),
			date: cell(cellReaders.date),
			format: cell(cellReaders.format),
			callNumber: cell(cellReaders.callNumber),
			code: cell(cellReaders.code),
			library: cell(cellReaders.library),
			language: cell(cellReaders.language),
			sortKey: cell(cellReaders.sortKey),
			number: id => id,
			status: id => this.statusOf(id),
			added: () => openedAt,
			modified: () => openedAt,
		};
	}

	ids(): number[] {
		return Array.from({length: this.versions.highestId}, (_, index) => index + 1).filter(id => this.has(id));
	}

	has(id: number): boolean {
		return this.versions.has(id);
	}

	/** It is decoded afresh, so keep only what you need of it. */
	record(id: number): MarcRecord | undefined {
		return this.versions.record(id);
	}

	/** A batch or an Undo changes records without their windows, and what was validated was then another version. */
	statusOf(id: number): RecordStatus {
		const {status = imported, version} = this.statuses.get(id) ?? {};
		return version === this.versions.versionOf(id) ? status : withoutValidation(status);
	}

	get(id: number): Entry | undefined {
		const record = this.record(id);
		return record && this.entryOf(id, record);
	}

	summary(id: number): Summary | undefined {
		return this.get(id);
	}

	values<Name extends Column | 'status'>(ids: readonly number[], column: Name): Array<[id: number, value: Summary[Name]]> {
		const read = this.readers[column];
		return ids.filter(id => this.has(id)).map(id => [id, read(id)]);
	}

	put({record, status = {}, number = this.versions.highestId + 1}: NewEntry): Entry {
		this.versions.put(number, record);
		this.setStatus(number, status);
		return this.entryOf(number, record);
	}

	setStatus(id: number, status: RecordStatus): void {
		this.statuses.set(id, {status, version: this.versions.versionOf(id)});
		this.restated.add(id);
	}

	remove(id: number): void {
		this.versions.remove(id);
	}

	transaction<Result>(work: () => Result): Result {
		return work();
	}

	/** A column that is sorted or searched once is likely to be again, and decoding every record is slow. */
	private cached<Value>(read: (record: MarcRecord) => Value): (id: number) => Value {
		const values = new Map<number, Value>();
		let changed: Set<number> | undefined;
		return id => {
			changed ??= this.versions.watch();
			const value = (changed.delete(id) ? undefined : values.get(id)) ?? read(this.record(id) ?? noRecord);
			values.set(id, value);
			return value;
		};
	}

	private entryOf(id: number, record: MarcRecord): Entry {
		return Object.assign(cellsOf(record), {
			record, status: this.statusOf(id), revision: this.versions.versionOf(id), id, number: id, added: this.openedAt, modified: this.openedAt,
		});
	}
}
