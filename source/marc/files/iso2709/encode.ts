import {Buffer} from 'node:buffer';
import {isControlField, partsOf} from '../../field-parts.js';
import {encodeMarc8} from '../../marc8/encode.js';
import {
	dataField, fillCharacter, type Field, type MarcRecord,
} from '../../record.js';
import type {ByteSink} from '../byte-sink.js';
import {UnwritableRecordError} from '../unwritable-record-error.js';
import {
	entryLength, fieldTerminator, leaderLength, maxFieldLength, maxRecordLength, recordTerminator, writeNumber,
} from './layout.js';
import {StoredField, StoredRecord, type Coding} from './stored-record.js';

const regularDataField = /^[ -~]{2}(?:\u001F[ -~][^\u001D-\u001F]*)*$/;

/** The leader, tags, indicators and codes have one byte a character. */
function singleBytes(text: string, what: string): string {
	const plain = text.replaceAll(fillCharacter, '|');
	const wide = /[^ -~]/u.exec(plain);
	if (wide) {
		throw new UnwritableRecordError(`${what} holds "${wide[0]}", and ISO 2709 allows only ASCII there`);
	}

	return plain;
}

function regularContent(field: Field): string {
	const {tag, content} = field;
	if (regularDataField.test(content)) {
		return content;
	}

	if (/[\u001D\u001E]/.test(content)) {
		throw new UnwritableRecordError(`field ${tag} holds a field or record terminator (hex 1E or 1D)`);
	}

	if (isControlField(field)) {
		return content.replaceAll(fillCharacter, '|');
	}

	const {indicators, subfields} = partsOf(field);
	const plainSubfields = subfields.map(({code, value}) => ({code: singleBytes(code, `a subfield code of field ${tag}`), value}));
	return dataField(tag, singleBytes(indicators.join(''), `an indicator of field ${tag}`), plainSubfields).content;
}

function writeTag(bytes: Buffer, start: number, tag: string): void {
	if (tag.length > 3) {
		throw new UnwritableRecordError(`the tag "${tag}" is longer than three characters`);
	}

	for (let index = 0; index < 3; index++) {
		const code = tag.charCodeAt(index);
		bytes[start + index] = code >= 0x20 && code < 0x7F ? code : singleBytes(tag, `the tag "${tag}"`).padEnd(3).charCodeAt(index);
	}
}

function writeLeader(bytes: Buffer, start: number, leader: string, coding: Coding): void {
	const whole = leader.padEnd(leaderLength);
	const text = `00000${whole.slice(5, 9)}${coding === 'utf8' ? 'a' : ' '}2200000${whole.slice(17, 20)}4500`;
	bytes.write(/[^ -~]/.test(text) ? singleBytes(text.replaceAll('\0', ' '), 'the leader') : text, start, 'latin1');
}

const tooLong = (what: string, length: number, limit: number) =>
	new UnwritableRecordError(`${what} has ${length.toLocaleString('en-US')} bytes, and ISO 2709 allows ${limit.toLocaleString('en-US')}`);

/** A field's bytes: where they already lie, or its text in the coding. */
type Piece = StoredField | Buffer;

function pieceOf(field: Field, coding: Coding): Piece {
	if (field instanceof StoredField && field.source.coding === coding) {
		return field;
	}

	if (field.content.length > maxRecordLength) {
		throw tooLong(`field ${field.tag}`, Buffer.byteLength(field.content) + 1, maxFieldLength);
	}

	const content = regularContent(field);
	return coding === 'utf8' ? Buffer.from(`${content}\u001E`) : Buffer.from(`${encodeMarc8(content)}\u001E`, 'latin1');
}

/** Copies the pieces, each run of fields that lie together in one move. */
function writePieces(bytes: Buffer, start: number, pieces: Piece[]): void {
	let at = start;
	let runStart = -1;
	for (let index = 0; index < pieces.length; index++) {
		const piece = pieces[index];
		const next = pieces[index + 1];
		if (piece instanceof StoredField) {
			runStart = runStart < 0 ? piece.start : runStart;
			if (!(next instanceof StoredField && next.source === piece.source && next.start === piece.end)) {
				at += piece.source.bytes.copy(bytes, at, runStart, piece.end);
				runStart = -1;
			}
		} else if (piece) {
			bytes.set(piece, at);
			at += piece.length;
		}
	}
}

/** Adds the record to the sink, or throws an UnwritableRecordError and adds nothing. */
export function encodeRecord(record: MarcRecord, coding: Coding, sink: ByteSink): void {
	if (record instanceof StoredRecord && !record.isRepaired && record.source.coding === coding) {
		sink.addBytes(record.source.bytes);
		return;
	}

	const start = sink.length;
	const base = leaderLength + (record.fields.length * entryLength) + 1;
	const bytes = sink.reserve(Math.max(base, maxRecordLength));
	const pieces: Piece[] = [];
	let entry = start + leaderLength;
	let dataLength = 0;
	for (const field of record.fields) {
		const piece = pieceOf(field, coding);
		const length = piece instanceof StoredField ? piece.end - piece.start : piece.length;
		if (length > maxFieldLength) {
			throw tooLong(`field ${field.tag}`, length, maxFieldLength);
		}

		writeTag(bytes, entry, field.tag);
		writeNumber(bytes, entry + 3, 4, length);
		writeNumber(bytes, entry + 7, 5, dataLength);
		pieces.push(piece);
		entry += entryLength;
		dataLength += length;
	}

	const length = base + dataLength + 1;
	if (length > maxRecordLength) {
		throw tooLong('the record', length, maxRecordLength);
	}

	writeLeader(bytes, start, record.leader, coding);
	writeNumber(bytes, start, 5, length);
	writeNumber(bytes, start + 12, 5, base);
	bytes[entry] = fieldTerminator;
	writePieces(bytes, start + base, pieces);
	bytes[start + length - 1] = recordTerminator;
	sink.length += length;
}
