import type {MarcRecord} from '../../../marc/record.js';
import {ByteStore} from '../../../marc/store/byte-store.js';
import {applyPatch, isSameRecord, patchBetween} from '../../../marc/store/patch.js';
import type {MemoryShelf} from './shelf.js';

/** New versions of a file's records that are not in the file yet. Only their differences are kept, so there may be very many. */
export class RecordChanges {
	private readonly patches = new ByteStore();
	private readonly numbers = new Map<number, number>();

	constructor(private readonly shelf: MemoryShelf) {}

	get size(): number {
		return this.numbers.size;
	}

	ids(): number[] {
		return [...this.numbers.keys()];
	}

	has(id: number): boolean {
		return this.numbers.has(id);
	}

	/** Returns whether the record differs from the file's. If not, nothing is kept. */
	set(id: number, record: MarcRecord): boolean {
		const old = this.shelf.record(id);
		if (old && isSameRecord(old, record)) {
			this.numbers.delete(id);
			return false;
		}

		this.numbers.set(id, this.patches.addText(patchBetween(this.shelf.versions.baseOf(id), record)));
		return true;
	}

	/** Puts one of them in the file. */
	apply(id: number): void {
		const {versions} = this.shelf;
		const patch = this.patches.getText(this.numbers.get(id) ?? 0);
		// Only a record that was edited before can have come back to what it was, which takes decoding to see.
		if (versions.isUntouched(id)) {
			versions.putPatch(id, patch);
		} else {
			versions.put(id, applyPatch(versions.baseOf(id), patch));
		}
	}

	get(id: number): MarcRecord | undefined {
		const number = this.numbers.get(id);
		return number === undefined ? undefined : applyPatch(this.shelf.versions.baseOf(id), this.patches.getText(number));
	}
}
