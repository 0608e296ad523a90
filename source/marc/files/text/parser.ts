import type {Buffer} from 'node:buffer';
import type {MarcRecord} from '../../record.js';
import type {TextSourceFormat} from '../file-format.js';
import {
	DamagedRecordError, maxRecordSize, readItem, tooLarge, type ChunkParser, type Reading, type ReadItem,
} from '../read-item.js';
import type {CodeUnits} from './code-units.js';
import type {Piece, Splitter} from './syntax.js';
import {syntaxes} from './syntaxes.js';

/** The text that each record was read from, so that an unchanged one can be written just as it was. */
export const sourceTexts = new WeakMap<MarcRecord, {format: TextSourceFormat; text: string; encoding: string; isRepaired: boolean}>();

/** Drops the line ends after a record, but not the blanks that end its last field. */
function trimLineEnds(text: string): string {
	let end = text.length;
	for (let index = end - 1; index >= 0 && '\r\n\0\u001A \t'.includes(text.charAt(index)); index--) {
		end = text[index] === ' ' || text[index] === '\t' ? end : index;
	}

	return text.slice(0, end);
}

export class TextParser implements ChunkParser {
	private text = '';
	/** Where `text` starts in the file, in code units. */
	private offset = 0;
	private count = 0;

	constructor(private readonly format: TextSourceFormat, private readonly units: CodeUnits, private readonly splitter: Splitter = syntaxes[format].split) {}

	push(chunk: Buffer, isLast: boolean): ReadItem[] {
		this.text += this.units.read(chunk);
		const items: ReadItem[] = [];
		let index = this.offset === 0 ? this.units.markLength : 0;
		for (let piece = this.split(index, isLast); piece; piece = this.split(index, isLast)) {
			if (piece.isRecord) {
				const units = trimLineEnds(this.text.slice(piece.start, piece.end));
				const place = {number: ++this.count, offset: (this.offset + piece.start) * this.units.unitSize, length: units.length * this.units.unitSize};
				items.push(readItem(place, this.format, () => this.read(units), () => this.units.toBytes(units)));
			}

			index = piece.end;
		}

		this.text = this.text.slice(index);
		this.offset += index;
		return items;
	}

	private split(from: number, isLast: boolean): Piece | undefined {
		return from < this.text.length ? this.splitter(this.text, from, isLast || this.text.length - from > maxRecordSize) : undefined;
	}

	private read(units: string): Reading {
		if (units.length > maxRecordSize) {
			throw new DamagedRecordError(tooLarge);
		}

		const {text, encoding, warning} = this.units.decode(units);
		const {record, warnings} = syntaxes[this.format].parse(text);
		sourceTexts.set(record, {
			format: this.format, text, encoding, isRepaired: warnings.length > 0 || encoding === 'marc8',
		});
		return {record, warnings: warning === undefined ? warnings : [warning, ...warnings]};
	}
}
