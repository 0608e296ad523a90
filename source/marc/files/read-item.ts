import type {Buffer} from 'node:buffer';
import type {MarcRecord} from '../record.js';

type FilePosition = {
	/** Counts the file's records from 1, damaged ones included. */
	readonly number: number;
	/** Bytes before it in the file. */
	readonly offset: number;
};

export type Reading = {
	readonly record: MarcRecord;
	/** What was wrong and had to be repaired. */
	readonly warnings: readonly string[];
};

export type RecordItem = FilePosition & Reading;
export type DamagedItem = FilePosition & {readonly damage: string; readonly bytes: Uint8Array};
export type ReadItem = RecordItem | DamagedItem;

/** Turns a file's chunks, in order, into items. It keeps an unfinished record for the next chunk. */
export type ChunkParser = {
	push(chunk: Buffer, isLast: boolean): ReadItem[];
};

/** Thrown while one record is read; the parser makes it a damaged item and goes on. */
export class DamagedRecordError extends Error {
	override name = 'DamagedRecordError';
}

/** Fifty times what ISO 2709 can hold. It bounds the memory that a file with no record boundaries can take. */
export const maxRecordSize = 5_000_000;
export const tooLarge = 'the record is larger than the limit of 5 MB';

export function readItem(place: FilePosition, read: () => Reading, bytes: () => Uint8Array): ReadItem {
	try {
		return {...place, ...read()};
	} catch (error) {
		if (error instanceof DamagedRecordError) {
			return {...place, damage: error.message, bytes: bytes()};
		}

		throw error;
	}
}
