import type {Buffer} from 'node:buffer';
import {internTag} from '../../record.js';
import {
	entryLength, fieldTerminator, leaderLength, readNumber,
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

type FieldVisitor = (tag: string, start: number, end: number) => void;

/** Tells of each field, and gives true if the directory accounts for every byte of the record. */
export function walkDirectory(bytes: Buffer, onField: FieldVisitor): boolean {
	const base = readNumber(bytes, 12, 5);
	if (base <= leaderLength || (base - leaderLength) % entryLength !== 1 || bytes[base - 1] !== fieldTerminator) {
		return false;
	}

	let covered = base;
	for (let entry = leaderLength; entry < base - 1; entry += entryLength) {
		const length = readNumber(bytes, entry + 3, 4);
		const start = base + readNumber(bytes, entry + 7, 5);
		if (length < 1 || start < base || bytes[start - 1] !== fieldTerminator || bytes[start + length - 1] !== fieldTerminator) {
			return false;
		}

		onField(readTag(bytes, entry), start, start + length);
		covered += length;
	}

	return covered === bytes.length - 1;
}

/** The fields, if the directory is sound. */
export function fieldsByDirectory(source: Source): StoredField[] | undefined {
	const fields: StoredField[] = [];
	const isSound = walkDirectory(source.bytes, (tag, start, end) => {
		fields.push(new StoredField(tag, source, start, end));
	});
	return isSound ? fields : undefined;
}

/** For bytes that have been found sound before. */
export function soundFields(source: Source): StoredField[] {
	const fields = fieldsByDirectory(source);
	if (!fields) {
		throw new Error('A record that was read whole cannot be read again.');
	}

	return fields;
}
