import type {Buffer} from 'node:buffer';
import type {MarcRecord} from '../../record.js';
import type {TextFormat} from '../file-format.js';
import {
	DamagedRecordError, maxRecordSize, readItem, tooLarge, type ChunkParser, type Reading, type ReadItem,
} from '../read-item.js';
import type {CodeUnits} from './code-units.js';
import type {Piece} from './syntax.js';
import {syntaxes} from './syntaxes.js';

/** The text that each record was read from, so that an unchanged one can be written just as it was. */
export const sourceTexts = new WeakMap<MarcRecord, {format: TextFormat; text: string; isRepaired: boolean}>();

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

	constructor(private readonly format: TextFormat, private readonly units: CodeUnits) {}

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
		return from < this.text.length ? syntaxes[this.format].split(this.text, from, isLast || this.text.length - from > maxRecordSize) : undefined;
	}

	private read(units: string): Reading {
		if (units.length > maxRecordSize) {
			throw new DamagedRecordError(tooLarge);
		}

		const faults: string[] = [];
		const text = this.units.decode(units, faults);
		const {record, warnings} = syntaxes[this.format].parse(text);
		sourceTexts.set(record, {format: this.format, text, isRepaired: warnings.length > 0});
		return {record, warnings: [...faults, ...warnings]};
	}
}
