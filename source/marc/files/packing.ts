// Records on their way to another thread, and what became of them on the way back.
// A changed record comes back as a list of edits, so that its untouched fields are the very objects that were read, and keep their bytes.
// One that is only to be written as ISO 2709 comes back encoded, which spares the main thread that work.
import {Buffer} from 'node:buffer';
import {internTag, type Field, type MarcRecord} from '../record.js';
import {ByteSink} from './byte-sink.js';
import {soundFields} from './iso2709/directory.js';
import {encodeRecord} from './iso2709/encode.js';
import {leaderLength} from './iso2709/layout.js';
import {StoredRecord, type Coding} from './iso2709/stored-record.js';
import {UnwritableRecordError} from './unwritable-record-error.js';

export type PackedRecords = {
	/** The sound ISO 2709 records, one after another. Copying their bytes is far quicker than copying their fields. */
	readonly bytes: Uint8Array<ArrayBuffer>;
	readonly leaders: string;
	/** For each record, its length among the bytes, which is negative for MARC-8; or else the record itself. */
	readonly items: ReadonlyArray<number | MarcRecord>;
};

/** The leader, the XML attributes, and then the fields: two numbers are a run of the old ones, and two strings a new one's tag and content. */
export type PackedEdit = ReadonlyArray<string | number | undefined>;

const isSound = (record: MarcRecord): record is StoredRecord => record instanceof StoredRecord && !record.isRepaired && record.leader.length === leaderLength;

export function plainRecord({leader, fields, xmlAttributes}: MarcRecord): MarcRecord {
	return {leader, fields: fields.map(({tag, content}) => ({tag, content})), ...xmlAttributes !== undefined && {xmlAttributes}};
}

export function packRecords(records: readonly MarcRecord[]): PackedRecords {
	const sound = records.filter(record => isSound(record));
	const bytes = new Uint8Array(Buffer.allocUnsafeSlow(sound.reduce((sum, {source}) => sum + source.bytes.length, 0)).buffer);
	let end = 0;
	const items = records.map(record => {
		if (!isSound(record)) {
			return plainRecord(record);
		}

		const {source} = record;
		bytes.set(source.bytes, end);
		end += source.bytes.length;
		return source.coding === 'utf8' ? source.bytes.length : -source.bytes.length;
	});
	return {bytes, leaders: sound.map(({leader}) => leader).join(''), items};
}

/** One at a time, so that each can be gone before the next is made. */
export function * unpackRecords({bytes, leaders, items}: PackedRecords): Generator<MarcRecord> {
	let start = 0;
	let leaderStart = 0;
	for (const item of items) {
		if (typeof item === 'number') {
			const source = {bytes: Buffer.from(bytes.buffer, start, Math.abs(item)), coding: item > 0 ? 'utf8' as const : 'marc8' as const};
			yield new StoredRecord(leaders.slice(leaderStart, leaderStart + leaderLength), soundFields(source), source, false);
			start += source.bytes.length;
			leaderStart += leaderLength;
		} else {
			yield item;
		}
	}
}

export function packEdit({leader, fields, xmlAttributes}: MarcRecord, oldFields: readonly Field[]): PackedEdit {
	const edit: Array<PackedEdit[number]> = [leader, xmlAttributes];
	let next = -1;
	for (const field of fields) {
		if (next !== -1 && field === oldFields[next]) {
			edit[edit.length - 1] = ++next;
		} else {
			const index = oldFields.indexOf(field);
			next = index === -1 ? -1 : index + 1;
			edit.push(index === -1 ? field.tag : index, index === -1 ? field.content : next);
		}
	}

	return edit;
}

export function unpackEdit(edit: PackedEdit, oldFields: readonly Field[]): MarcRecord {
	const fields: Field[] = [];
	for (let index = 2; index < edit.length; index += 2) {
		const first = edit[index];
		const second = edit[index + 1];
		if (typeof first === 'number') {
			for (let old = first; old < Number(second); old++) {
				fields.push(oldFields[old]!);
			}
		} else {
			fields.push({tag: internTag(String(first)), content: String(second)});
		}
	}

	const leader = String(edit[0]);
	return edit[1] === undefined ? {leader, fields} : {leader, fields, xmlAttributes: String(edit[1])};
}

const sink = new ByteSink();

/** The record's ISO 2709 bytes, one a character. Undefined if the format cannot hold it. */
export function packEncoded(record: MarcRecord, coding: Coding): string | undefined {
	try {
		encodeRecord(record, coding, sink);
		return sink.take().toString('latin1');
	} catch (error) {
		if (error instanceof UnwritableRecordError) {
			return undefined;
		}

		throw error;
	}
}

export function unpackEncoded(packed: string): MarcRecord {
	const source = {bytes: Buffer.from(packed, 'latin1'), coding: packed[9] === 'a' ? 'utf8' as const : 'marc8' as const};
	return new StoredRecord(packed.slice(0, leaderLength), soundFields, source, false);
}
