// The records that a batch works on, and the place where its accepted changes go.
import type {RecordFile} from '../../client/cataloging/files/record-file.js';
import {Refusal} from '../../client/state/refusal.js';
import {RecordChanges} from '../../client/state/windows/record-changes.js';
import type {MarcRecord} from '../../marc/record.js';
import type {Effect} from '../../platform/index.js';
import type {EntryStatus, FileEntry} from './stand-in.js';

export class BatchTarget {
	private readonly changes: RecordChanges;
	private readonly doomed = new Set<number>();
	/** The statuses of the records that the macro validated, which are about their new versions. */
	private readonly validated = new Map<number, EntryStatus>();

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

	entry(id: number, record: MarcRecord): FileEntry {
		const {file} = this;
		return {
			file, number: id, record, status: file.shelf.statusOf(id),
		};
	}

	/** A status is no part of the record, and is set at once. Gives that as an effect, if it is one that a person sets. */
	setStatus(id: number, status: EntryStatus): Effect[] {
		const {shelf, windows} = this.file;
		const old = shelf.statusOf(id);
		if (status === old) {
			return [];
		}

		shelf.setStatus(id, status);
		if (status.actions?.validate) {
			this.validated.set(id, status);
		}

		for (const window of windows.filter(({home}) => home.stored?.id === id)) {
			window.status = status;
		}

		const changed = (['myStatus', 'workflow'] as const).filter(key => status[key] !== old[key]);
		return changed.map(key => ({kind: 'status-set', detail: status[key] ?? ''}));
	}

	/** Holds a new version, or with none the record's deletion, back until `apply`. Returns whether that changes the file. */
	propose(id: number, record: MarcRecord | undefined): boolean {
		return record ? this.changes.set(id, record) : this.doomed.add(id).has(id);
	}

	hasPending(id: number): boolean {
		return this.changes.has(id) || this.doomed.has(id);
	}

	/** The record as it would be after `apply`: undefined if it would be gone. */
	pending(id: number): MarcRecord | undefined {
		return this.doomed.has(id) ? undefined : this.changes.get(id) ?? this.record(id);
	}

	/** One step for Undo. */
	apply(ids: readonly number[], label: string): void {
		if (this.doomed.size === 0) {
			this.file.applyChanges(this.changes, {label, ids});
		} else {
			this.applyWithDeletions(ids, label);
		}

		for (const id of ids) {
			const status = this.validated.get(id);
			if (status) {
				this.setStatus(id, status);
			}
		}
	}

	private applyWithDeletions(ids: readonly number[], label: string): void {
		const {file, changes} = this;
		file.edit(label, new Set(ids), () => {
			for (const id of ids) {
				const record = changes.get(id);
				if (record) {
					file.shelf.versions.put(id, record);
				} else {
					file.shelf.remove(id);
				}
			}
		});
	}
}
