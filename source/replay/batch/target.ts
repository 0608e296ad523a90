// The records that a batch works on, and the place where its accepted changes go.
import type {RecordFile} from '../../client/cataloging/files/record-file.js';
import {Refusal} from '../../client/state/refusal.js';
import {RecordChanges} from '../../client/state/windows/record-changes.js';
import type {MarcRecord} from '../../marc/record.js';

export class BatchTarget {
	private readonly changes: RecordChanges;

	/** Edits that wait in the file's open windows count as part of it. */
	constructor(readonly file: RecordFile) {
		file.storeOpenEdits();
		this.changes = new RecordChanges(file.shelf);
	}

	get name(): string {
		return this.file.name;
	}

	record(id: number): MarcRecord {
		const record = this.file.shelf.record(id);
		if (!record) {
			throw new Refusal(`Record ${id} has been deleted.`);
		}

		return record;
	}

	/** Holds a new version back until `apply`. Returns whether it differs from the file's. */
	propose(id: number, record: MarcRecord): boolean {
		return this.changes.set(id, record);
	}

	hasPending(id: number): boolean {
		return this.changes.has(id);
	}

	pending(id: number): MarcRecord | undefined {
		return this.changes.get(id);
	}

	/** One step for Undo. */
	apply(ids: readonly number[], label: string): number {
		return this.file.applyChanges(this.changes, {label, ids});
	}
}
