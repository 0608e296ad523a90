import {Buffer} from 'node:buffer';
import {internTag} from '../../record.js';
import {DamagedRecordError} from '../read-item.js';
import {
	entryLength, fieldTerminator, leaderLength, readNumber, recordTerminator,
} from './layout.js';
import {StoredField, type Source} from './stored-record.js';

const numericTags: Array<string | undefined> = Array.from({length: 1000});

function readTag(bytes: Buffer, start: number): string {
	const number = readNumber(bytes, start, 3);
	if (number < 0) {
		return bytes.toString('latin1', start, start + 3);
	}

	numericTags[number] ??= internTag(bytes.toString('latin1', start, start + 3));
	return numericTags[number] ?? '';
}

/** The fields, if the directory accounts for every byte of the record. */
export function fieldsByDirectory(source: Source): StoredField[] | undefined {
	const {bytes} = source;
	const base = readNumber(bytes, 12, 5);
	if (base <= leaderLength || (base - leaderLength) % entryLength !== 1 || bytes[base - 1] !== fieldTerminator) {
		return undefined;
	}

	const fields: StoredField[] = [];
	let covered = base;
	for (let entry = leaderLength; entry < base - 1; entry += entryLength) {
		const length = readNumber(bytes, entry + 3, 4);
		const start = base + readNumber(bytes, entry + 7, 5);
		if (length < 1 || start < base || bytes[start - 1] !== fieldTerminator || bytes[start + length - 1] !== fieldTerminator) {
			return undefined;
		}

		fields.push(new StoredField(readTag(bytes, entry), source, start, start + length));
		covered += length;
	}

	return covered === bytes.length - 1 ? fields : undefined;
}

const directoryEnd = (bytes: Buffer) => bytes.findIndex((byte, index) => byte < 0x20 && index >= leaderLength);

/** The record with the terminators that its end lacks, and with a length where the leader has blanks that were taken for filler. */
export function reframe(bytes: Buffer): Buffer {
	const isEnded = bytes.at(-1) === recordTerminator;
	const body = isEnded ? bytes.subarray(0, -1) : bytes;
	const lacksLength = readNumber(bytes, 0, 1) < 0 && (directoryEnd(bytes) + 5) % entryLength === 0;
	if (!isEnded && body.at(-1) !== fieldTerminator) {
		throw new DamagedRecordError(readNumber(bytes, 0, 5) < 0 ? 'these bytes are not a MARC record' : 'the record is cut off');
	}

	return Buffer.concat([Buffer.from(lacksLength ? '00000' : ''), body, Buffer.from(body.at(-1) === fieldTerminator ? [recordTerminator] : [fieldTerminator, recordTerminator])]);
}

/** Takes only the tags from the directory, and finds the fields by their terminators. */
export function fieldsByTerminators(source: Source): StoredField[] {
	const {bytes} = source;
	const end = directoryEnd(bytes);
	const count = (end - leaderLength) / entryLength;
	if (!Number.isInteger(count) || count < 1) {
		throw new DamagedRecordError('the record has no readable leader and directory');
	}

	const fields: StoredField[] = [];
	for (let start = end + 1; start < bytes.length - 1;) {
		const next = bytes.indexOf(fieldTerminator, start) + 1;
		fields.push(new StoredField(readTag(bytes, leaderLength + (fields.length * entryLength)), source, start, next));
		start = next;
	}

	if (fields.length !== count) {
		throw new DamagedRecordError(`the directory lists ${count} fields, but the record has ${fields.length}`);
	}

	return fields;
}
