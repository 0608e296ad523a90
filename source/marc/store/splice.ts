// Writes a held file again with only its edited records changed. All else, between the records too, keeps its bytes.
import {Buffer} from 'node:buffer';
import {ByteSink} from '../files/byte-sink.js';
import {isTextFormat, type FileFormat, type TextFormat} from '../files/file-format.js';
import {RecordEncoder} from '../files/record-encoder.js';
import {syntaxes} from '../files/text/syntaxes.js';
import type {MarcRecord} from '../record.js';
import {encodeText} from './encode-text.js';
import {textOf, type HeldFile} from './held-file.js';
import {isSameRecord, noRecord} from './patch.js';
import {formatLike, rewriteText} from './rewrite-text.js';

/** Makes the bytes of a file a record at a time. A record with an index past the held file's is a new one. */
export type FileComposer = {
	/** `edited` is absent for a record that is as it was opened. Gives a warning for each thing that the format forced it to alter. */
	add(index: number, edited: MarcRecord | undefined): readonly string[];
	end(): void;
	/** The bytes since the last call. They are good only until more is added. */
	take(): Buffer;
};

/** Good enough to look for brackets in, in any encoding. */
const asAscii = (bytes: Buffer) => bytes.toString('latin1').replaceAll('\0', '');

/** Whether these records can be written with all that stands around them in the file. */
export function canSplice(file: HeldFile, format: FileFormat, indexes: readonly number[]): boolean {
	const {traits, head, records, damaged} = file;
	const isSameFormat = format === traits.format || (format === 'mrc' && traits.format === 'marc8');
	if (traits.form !== undefined || !isSameFormat) {
		return false;
	}

	const isComplete = damaged.length === 0 && indexes.length === records.length && indexes.every((index, place) => index === place);
	if (isComplete || (format !== 'xml' && format !== 'json')) {
		return true;
	}

	// An envelope describes each record and counts them, so it would be wrong with others in it.
	const isPlainList = format === 'xml' ? !traits.envelope && /<(?:[\w.-]+:)?collection/.test(asAscii(head)) : !asAscii(head).includes('{');
	return isPlainList && file.hasSoundEnds;
}

class Splicer implements FileComposer {
	private readonly sink = new ByteSink();
	private readonly encoder: RecordEncoder;
	private readonly encoding: string | undefined;
	private isFirst = true;

	constructor(private readonly file: HeldFile) {
		this.encoder = new RecordEncoder(file.traits.format, {keepCoding: true});
		this.encoding = file.encoding ?? /^\W*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(asAscii(file.head))?.[1];
		this.sink.addBytes(file.head);
	}

	add(index: number, edited: MarcRecord | undefined): readonly string[] {
		const {file, sink} = this;
		const {format} = file.traits;
		if (!this.isFirst) {
			sink.addBytes(file.gapBefore(index) ?? this.usualGap());
		}

		this.isFirst = false;
		if (!edited) {
			sink.addBytes(file.bytesOf(index));
			return [];
		}

		if (isTextFormat(format)) {
			return this.addText(index, edited, format);
		}

		const warnings = this.encoder.add(edited);
		sink.addBytes(this.encoder.take());
		return warnings;
	}

	end(): void {
		this.sink.addBytes(this.file.tail);
	}

	take(): Buffer {
		return this.sink.take();
	}

	private addText(index: number, edited: MarcRecord, format: TextFormat): string[] {
		const {records} = this.file;
		const record = records.at(index) ?? records.at(0) ?? noRecord;
		const {text, encoding, isRepaired} = textOf(record);
		const keepsText = index < records.length && !isRepaired && !isSameRecord(record, edited);
		const warnings: string[] = [];
		const newText = (keepsText ? rewriteText : formatLike)(edited, {format, text, record}, warnings);
		this.sink.addBytes(encodeText(newText, /[^\0-\u007F]/.test(text) ? encoding : this.encoding ?? encoding, format));
		return warnings;
	}

	private usualGap(): Buffer {
		const {traits: {format}, records, head, tail} = this.file;
		const last = this.file.gapBefore(records.length - 1);
		if (!isTextFormat(format)) {
			return last ?? Buffer.alloc(0);
		}

		const comma = format === 'json' && asAscii(head).includes('[') ? ',' : '';
		const gap = comma + syntaxes[format].afterRecord;
		const usesCrlf = asAscii(last ?? tail).includes('\r\n');
		return encodeText(usesCrlf ? gap.replaceAll('\n', '\r\n') : gap, this.encoding ?? 'utf8', format);
	}
}

function encoderFor(file: HeldFile, format: FileFormat): FileComposer {
	const encoder = new RecordEncoder(format, {keepCoding: format === 'mrc' || format === file.traits.format});
	encoder.start();
	return {
		add: (index, edited) => encoder.add(edited ?? file.records.at(index) ?? noRecord),
		end: encoder.end.bind(encoder),
		take: encoder.take.bind(encoder),
	};
}

/** `indexes` are the records that will be added, in order. */
export function composeFile(file: HeldFile, format: FileFormat, indexes: readonly number[]): FileComposer {
	return canSplice(file, format, indexes) ? new Splicer(file) : encoderFor(file, format);
}
