// Records as a test file holds them: in .mrk, a field a line.
import {Buffer} from 'node:buffer';
import path from 'node:path';
import {formatRecords, UnwritableRecordError} from '../../marc/files/index.js';
import type {MarcRecord} from '../../marc/record.js';
import {UserError} from '../../system/user-error.js';
import {parseSoundRecords, readSoundRecords, type FixtureOptions} from '../fixtures.js';

export const isInline = (value: string): boolean => value.includes('\n') || value.startsWith('=');

/** A path in a test file is relative to that file, and may be written with either kind of slash. */
export function besideFile(file: string, reference: string): string {
	return path.isAbsolute(reference) ? reference : path.join(path.dirname(file), ...reference.split(/[\\/]/));
}

/** Text in the test file is decoded already, and may leave out its leader, so the options are for the files that it names. */
export function readRecordValue(file: string, value: string, options?: FixtureOptions): MarcRecord[] {
	return isInline(value) ? parseSoundRecords(Buffer.from(value), 'the text') : readSoundRecords(besideFile(file, value), options);
}

/** The lengths in a leader depend on how the record was stored, so they are zeroed. */
export function recordText(records: readonly MarcRecord[]): string {
	const plain = records.map(({leader, fields}) => ({leader: `00000${leader.slice(5, 12)}00000${leader.slice(17)}`, fields}));
	try {
		return formatRecords(plain, 'mrk').toString().replace(/\n$/, '');
	} catch (error) {
		throw error instanceof UnwritableRecordError ? new UserError(`a test cannot hold this record: ${error.message}`, {cause: error}) : error;
	}
}
