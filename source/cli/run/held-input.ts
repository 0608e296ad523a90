import {givenShelf} from '../../client/cataloging/files/record-file.js';
import type {OpenedRecords} from '../../client/state/windows/record-versions.js';
import type {MarcRecord} from '../../marc/record.js';
import {RecordStore} from '../../marc/store/record-store.js';
import type {Outcome} from '../../replay/replay.js';
import type {InputRecord, RecordInput} from '../record-input.js';
import type {Where} from '../where-flag.js';

/** All the records of `--list`, held as bytes while the macro runs. */
export class HeldInput {
	static async read(input: RecordInput, where: Where | undefined): Promise<HeldInput> {
		const held = new HeldInput();
		for await (const batch of input) {
			for (const each of batch) {
				held.add(each, where?.(each) ?? true);
			}
		}

		return held;
	}

	private readonly records = new RecordStore();
	private readonly places: Array<Omit<InputRecord, 'record'>> = [];
	/** The indexes of the records that are in the list. */
	private readonly picked: number[] = [];

	get list(): OpenedRecords {
		return {length: this.picked.length, at: entry => this.records.at(this.picked[entry] ?? -1)};
	}

	/**
	Each record that was given, with what became of it: nothing if it was not in the list, and the same object if it is
	unchanged. One that the macro deleted is unchanged, and one that it added is not among them.
	*/
	* results({client, failure}: Outcome): Generator<[given: InputRecord, result: MarcRecord | undefined]> {
		const versions = failure ? undefined : givenShelf(client)?.versions;
		let id = 1;
		for (const [index, place] of this.places.entries()) {
			const record = this.records.at(index);
			if (record && this.picked[id - 1] === index) {
				yield [{...place, record}, versions?.record(id) ?? record];
				id++;
			} else if (record) {
				yield [{...place, record}, undefined];
			}
		}
	}

	add({record, ordinal, number, offset, file}: InputRecord, isPicked: boolean): void {
		if (isPicked) {
			this.picked.push(this.records.length);
		}

		this.records.add(record);
		this.places.push({
			ordinal, number, offset, file,
		});
	}
}
