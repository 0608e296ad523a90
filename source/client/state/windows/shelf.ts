import {cellReaders, cellsOf} from '../../../catalog/cells.js';
import {
	Collection, type Column, type NewEntry, type Entry, type Summary,
} from '../../../catalog/collection.js';
import type {DatabaseCode} from '../../../catalog/databases.js';
import {openStore} from '../../../catalog/schema.js';
import {type Results, search} from '../../../catalog/search/search.js';
import type {RecordStatus} from '../../../catalog/status.js';
import type {MarcRecord} from '../../../marc/record.js';
import type {ListSource} from './list-window.js';

/** Where records are kept with their statuses: a database, or a MARC file that is held in memory. */
export type Shelf = Collection | MemoryShelf;

export function isSameShelf(first: Shelf, second: Shelf): boolean {
	return first instanceof Collection && second instanceof Collection ? first.connection === second.connection && first.code === second.code : first === second;
}

type Readers = {readonly [Name in Column | 'status']: (record: MarcRecord, id: number) => Summary[Name]};

type Slot = {record: MarcRecord; status: RecordStatus; revision: number};

/** Gives a file's records the ways of a local save file. An entry's id and save number are its place in the file as it was opened. */
export class MemoryShelf {
	private readonly slots: Array<Slot | undefined>;
	private readonly opened: number;
	private hasGaps = false;

	/** `records` is kept in step, and the file is marked as edited when it changes. */
	constructor(readonly code: DatabaseCode, private readonly records: MarcRecord[], readonly file: () => ListSource & {isEdited: boolean}, now: number) {
		const status: RecordStatus = {source: 'Imported', workflow: 'In Process'};
		this.slots = records.map(record => ({record, status, revision: 1}));
		this.opened = now;
	}

	ids(): number[] {
		return this.slots.flatMap((slot, index) => slot ? index + 1 : []);
	}

	has(id: number): boolean {
		return this.slots[id - 1] !== undefined;
	}

	get(id: number): Entry | undefined {
		const slot = this.slots[id - 1];
		return slot && this.entryOf(id, slot);
	}

	summary(id: number): Summary | undefined {
		return this.get(id);
	}

	values<Name extends Column | 'status'>(ids: readonly number[], column: Name): Array<[id: number, value: Summary[Name]]> {
		// Working out every cell of every record would take seconds in a large file.
		const readers: Readers = {
			...cellReaders, number: (_, id) => id, status: (_, id) => this.slots[id - 1]?.status ?? {}, added: () => this.opened, modified: () => this.opened,
		};
		const read = readers[column];
		return ids.flatMap(id => {
			const slot = this.slots[id - 1];
			return slot ? [[id, read(slot.record, id)]] : [];
		});
	}

	put({record, status = {}, number = this.slots.length + 1}: NewEntry): Entry {
		const old = this.slots[number - 1];
		if (old?.record !== record) {
			this.records.splice(this.placeOf(number), old ? 1 : 0, record);
			this.file().isEdited = true;
		}

		const slot = {record, status, revision: (old?.revision ?? 0) + 1};
		this.slots[number - 1] = slot;
		return this.entryOf(number, slot);
	}

	setStatus(id: number, status: RecordStatus): void {
		const slot = this.slots[id - 1];
		if (slot) {
			slot.status = status;
		}
	}

	remove(id: number): void {
		if (this.has(id)) {
			this.records.splice(this.placeOf(id), 1);
			this.slots[id - 1] = undefined;
			this.hasGaps = true;
			this.file().isEdited = true;
		}
	}

	transaction<Result>(work: () => Result): Result {
		return work();
	}

	/** The records are indexed for each search, since most files are never searched. */
	search(query: string): Results {
		if (query.trim() === '') {
			return {ids: this.ids()};
		}

		const index = new Collection(openStore(':memory:', {journal: 'throwaway'}), this.code);
		try {
			index.putAll(this.slots.flatMap((slot, place) => slot ? {...slot, number: place + 1} : []), this.opened);
			const {ids, order = 'number'} = search(index, query);
			return {ids: index.values(index.sort(ids, order), 'number').map(([, number]) => number)};
		} finally {
			index.connection.close();
		}
	}

	private entryOf(id: number, slot: Slot): Entry {
		return {
			...cellsOf(slot.record), ...slot, id, number: id, added: this.opened, modified: this.opened,
		};
	}

	private placeOf(id: number): number {
		return this.hasGaps ? this.slots.slice(0, id - 1).filter(Boolean).length : id - 1;
	}
}
