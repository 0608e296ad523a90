import {isAscii, isUtf8, type Buffer} from 'node:buffer';
import {decodeCodes, replacement} from '../../marc8/decode.js';
import type {Field} from '../../record.js';
import {decodeCodePage, isMostlyUtf8} from '../encodings.js';
import type {Reading} from '../read-item.js';
import {fieldsByDirectory, fieldsByTerminators, reframe} from './directory.js';
import {leaderLength, readNumber} from './layout.js';
import {
	StoredRecord, type Coding, type Source, type StoredField,
} from './stored-record.js';

/** What the bytes turn out to be, whatever leader/09 says. */
type Finding = Coding | 'faulty-utf8' | 'faulty-marc8' | 'windows-1252';

const noWarnings: readonly string[] = [];
const saysUtf8 = (bytes: Buffer) => bytes[9] === 0x61;
const isSoundMarc8 = (bytes: string) => !decodeCodes(bytes).includes(replacement);

/** An accented letter of a code page reads in MARC-8 as a mark, often with no letter after it. */
const strandedMark = /[\u00E0-\u00FE][\u001E\u001F,.;:]|[a-z][\u00E0-\u00FE] /;

function findCoding(bytes: Buffer): Finding {
	const hasEscape = bytes.includes(0x1B);
	if (saysUtf8(bytes) && !hasEscape && isUtf8(bytes)) {
		return 'utf8';
	}

	if (isAscii(bytes)) {
		const isSound = !hasEscape || bytes.toString('latin1').split('\u001E').every(field => isSoundMarc8(field));
		const otherwise = saysUtf8(bytes) ? 'utf8' : 'faulty-marc8';
		return isSound ? 'marc8' : otherwise;
	}

	return isUtf8(bytes) ? 'utf8' : findEightBitCoding(bytes);
}

function findEightBitCoding(bytes: Buffer): Finding {
	const text = bytes.toString('latin1');
	const isSound = text.split('\u001E').every(field => isSoundMarc8(field));
	if (!saysUtf8(bytes) && isSound) {
		return 'marc8';
	}

	if (isMostlyUtf8(bytes) && !text.includes('\u001B')) {
		return 'faulty-utf8';
	}

	if (!saysUtf8(bytes)) {
		return 'faulty-marc8';
	}

	if (strandedMark.test(text)) {
		return 'windows-1252';
	}

	return isSound ? 'marc8' : 'faulty-utf8';
}

const sourceOf = (bytes: Buffer, finding: Finding): Source => ({bytes, coding: finding.endsWith('marc8') ? 'marc8' : 'utf8'});
const bytesOf = ({source, start, end}: StoredField) => source.bytes.subarray(start, end - 1);
const tagsOf = (fields: Field[]) => [...new Set(fields.map(({tag}) => tag))].join(', ');

/** The fields to keep, and what to tell the user about their characters. */
function mendCharacters(stored: StoredField[], finding: Finding): {fields: Field[]; warning: string} {
	if (finding === 'windows-1252') {
		return {fields: stored.map(field => ({tag: field.tag, content: decodeCodePage(bytesOf(field))})), warning: 'the leader says UTF-8, but the record was read as Windows-1252'};
	}

	if (finding === 'faulty-utf8') {
		const faulty = new Set(stored.filter(field => !isUtf8(bytesOf(field))));
		return {
			fields: stored.map(field => faulty.has(field) ? field.toJSON() : field),
			warning: `bytes that are not UTF-8 in ${tagsOf([...faulty]) || 'the leader or directory'} were read as U+FFFD`,
		};
	}

	if (finding === 'faulty-marc8') {
		const faulty = stored.filter(field => !isSoundMarc8(bytesOf(field).toString('latin1')));
		return {fields: stored, warning: `codes that are not MARC-8 in ${tagsOf(faulty) || 'the leader or directory'} were read as U+FFFD`};
	}

	return {fields: stored, warning: finding === 'utf8' ? 'the leader says MARC-8, but the record was read as UTF-8' : 'the leader says UTF-8, but the record was read as MARC-8'};
}

function finish(source: Source, finding: Finding, stored: StoredField[], repairs: readonly string[]): Reading {
	const leader = source.bytes.toString('latin1', 0, leaderLength);
	if (finding === (saysUtf8(source.bytes) ? 'utf8' : 'marc8')) {
		return {record: new StoredRecord(leader, stored, source, repairs.length > 0), warnings: repairs};
	}

	const {fields, warning} = mendCharacters(stored, finding);
	const trueLeader = leader.slice(0, 9) + (source.coding === 'utf8' ? 'a' : ' ') + leader.slice(10);
	// Undefined MARC-8 codes may be a local extension, so they stay as they are in MARC-8 output.
	const isRepaired = repairs.length > 0 || finding !== 'faulty-marc8';
	return {record: new StoredRecord(trueLeader, fields, source, isRepaired), warnings: [...repairs, warning]};
}

/** Reads a record whose length is right, if its directory is right too. */
export function decodeRecord(bytes: Buffer): Reading | undefined {
	const finding = findCoding(bytes);
	const source = sourceOf(bytes, finding);
	const fields = fieldsByDirectory(source);
	return fields && finish(source, finding, fields, noWarnings);
}

/** Reads a record whose numbers cannot be trusted, or throws a DamagedRecordError. */
export function repairRecord(found: Buffer): Reading {
	const bytes = reframe(found);
	const finding = findCoding(bytes);
	const source = sourceOf(bytes, finding);
	const fields = fieldsByDirectory(source);
	if (!fields) {
		return finish(source, finding, fieldsByTerminators(source), ['the directory does not match the fields, so they were found by their terminators']);
	}

	const wrongLength = `the leader gives the length as "${bytes.toString('latin1', 0, 5)}", but the record has ${bytes.length} bytes`;
	return finish(source, finding, fields, [readNumber(bytes, 0, 5) === bytes.length ? 'the record lacks its terminator' : wrongLength]);
}
