import {isUtf8, type Buffer} from 'node:buffer';
import type {Field} from '../../record.js';
import {decodeCodePage} from '../encodings.js';
import type {Reading} from '../read-item.js';
import {soundContent} from '../repairs/fields.js';
import {soundLeader} from '../repairs/leader.js';
import {isSoundMarc8, type CodingFinder, type Finding} from './coding.js';
import {fieldsByDirectory, soundFields, walkDirectory} from './directory.js';
import {leaderLength, readNumber} from './layout.js';
import {findLayout, reframe} from './salvage.js';
import {StoredField, StoredRecord, type Source} from './stored-record.js';

const noWarnings: readonly string[] = [];

const bytesOf = ({source, start, end}: StoredField) => source.bytes.subarray(start, end - 1);
const tagsOf = (fields: Field[]) => [...new Set(fields.map(({tag}) => tag))].join(', ') || 'the leader or directory';

/** Told from the bytes, so that a sound field need not be decoded. */
function mayBeFaulty(bytes: Buffer, tag: string, start: number, end: number): boolean {
	if (bytes[start + 2] === 0x1F) {
		return (bytes[start] ?? 0) < 0x20 || (bytes[start] ?? 0) > 0x7F;
	}

	if (tag === '008') {
		return end - start !== 41;
	}

	return tag === '006' || tag === '007' ? bytes.subarray(start, end).includes(0xA0) : tag !== '001' && tag !== '003' && tag !== '005';
}

/** Such a field is read repaired, and keeps its bytes for as long as it is untouched. */
function fieldWarnings(fields: readonly StoredField[]): readonly string[] {
	let warnings: string[] | undefined;
	for (const field of fields) {
		if (mayBeFaulty(field.source.bytes, field.tag, field.start, field.end)) {
			warnings ??= [];
			soundContent(field.tag, field.storedText, warnings);
		}
	}

	return warnings ?? noWarnings;
}

/** The fields to keep. What the user must know about their characters is added to `warnings`. */
function readCharacters(stored: StoredField[], {coding, codePage, isFaulty}: Finding, saysUtf8: boolean, warnings: string[]): Field[] {
	if (codePage !== undefined) {
		return stored.map(field => ({tag: field.tag, content: soundContent(field.tag, decodeCodePage(bytesOf(field), codePage), warnings)}));
	}

	warnings.push(...fieldWarnings(stored));
	if (isFaulty && coding === 'utf8') {
		const faulty = new Set(stored.filter(field => !isUtf8(bytesOf(field))));
		warnings.push(`bytes that are not UTF-8 in ${tagsOf([...faulty])} were read as U+FFFD`);
		return stored.map(field => faulty.has(field) ? field.toJSON() : field);
	}

	if (isFaulty) {
		warnings.push(`codes that are not MARC-8 in ${tagsOf(stored.filter(field => !isSoundMarc8(bytesOf(field).toString('latin1'))))} were read as U+FFFD`);
	} else if (saysUtf8 !== (coding === 'utf8')) {
		warnings.push(saysUtf8 ? 'the leader says UTF-8, but the record was read as MARC-8' : 'the leader says MARC-8, but the record was read as UTF-8');
	}

	return stored;
}

type Parts = {readonly source: Source; readonly leader: string; readonly finding: Finding; readonly stored: StoredField[]};

const matchesLeader = (leader: string, {coding, codePage}: Finding) => (leader[9] === 'a') === (coding === 'utf8') && codePage === undefined;
const hasSoundCoding = (leader: string, finding: Finding) => matchesLeader(leader, finding) && !finding.isFaulty && finding.warning === undefined;

function hasPlainlySoundFields(bytes: Buffer): boolean {
	let isDoubtful = false;
	const hasSoundDirectory = walkDirectory(bytes, (tag, start, end) => {
		isDoubtful ||= mayBeFaulty(bytes, tag, start, end);
	});
	return hasSoundDirectory && !isDoubtful;
}

function finish({source, leader, finding, stored}: Parts, repairs: readonly string[]): Reading {
	if (hasSoundCoding(leader, finding) && repairs.length === 0) {
		return {record: new StoredRecord(leader, stored, source, false), warnings: fieldWarnings(stored)};
	}

	const {coding, isFaulty, warning} = finding;
	const saysUtf8 = leader[9] === 'a';
	const isAsSaid = matchesLeader(leader, finding);
	const warnings = [...repairs];
	const fields = readCharacters(stored, finding, saysUtf8, warnings);
	const trueLeader = isAsSaid ? leader : leader.slice(0, 9) + (coding === 'utf8' ? 'a' : ' ') + leader.slice(10);
	// Undefined MARC-8 codes may be a local extension, so they stay as they are in MARC-8 output.
	const isRepaired = repairs.length > 0 || !isAsSaid || (coding === 'utf8' && isFaulty === true);
	return {record: new StoredRecord(trueLeader, fields, source, isRepaired), warnings: warning === undefined ? warnings : [...warnings, warning]};
}

/** Reads a record whose length is right, if its directory is right too. */
export function decodeRecord(bytes: Buffer, finder: CodingFinder, defersFields = false): Reading | undefined {
	const finding = finder.find(bytes, bytes[9] === 0x61);
	const source = {bytes, coding: finding.coding};
	const leader = bytes.toString('latin1', 0, leaderLength);
	if (defersFields && hasSoundCoding(leader, finding) && hasPlainlySoundFields(bytes)) {
		return {record: new StoredRecord(leader, soundFields, source, false), warnings: noWarnings};
	}

	const stored = fieldsByDirectory(source);
	return stored && finish({
		source, leader, finding, stored,
	}, noWarnings);
}

/** Reads a record whose numbers cannot be trusted, or throws a DamagedRecordError. */
export function repairRecord(found: Buffer, finder: CodingFinder): Reading {
	const bytes = reframe(found);
	const listed = fieldsByDirectory({bytes, coding: 'utf8'});
	const wrongLength = `the leader gives the length as "${bytes.toString('latin1', 0, 5)}", but the record has ${bytes.length} bytes`;
	const {leaderEnd, places, faults} = listed
		? {leaderEnd: leaderLength, places: listed, faults: [readNumber(bytes, 0, 5) === bytes.length ? 'the record lacks its terminator' : wrongLength]}
		: findLayout(bytes);
	const leader = leaderEnd === leaderLength ? bytes.toString('latin1', 0, leaderEnd) : soundLeader(bytes.toString('utf8', 0, leaderEnd), faults);
	const finding = finder.find(bytes.subarray(leaderEnd), leader[9] === 'a');
	const source = {bytes, coding: finding.coding};
	return finish({
		source, leader, finding, stored: places.map(({tag, start, end}) => new StoredField(tag, source, start, end)),
	}, faults);
}
