// Decodes a record of a text file that is not UTF-16.
import {Buffer, isAscii, isUtf8} from 'node:buffer';
import {decodeCodes, replacement} from '../../marc8/decode.js';
import {decodeCodePage, isMostlyUtf8} from '../encodings.js';
import {EncodingJudge, unknownEncoding, wordsOf} from '../plausibility.js';

/** `encoding` is a name that iconv-lite knows, or `marc8`. */
export type DecodedText = {readonly text: string; readonly encoding: string; readonly warning?: string | undefined};

/** Every line starts in ASCII and ANSEL. */
const decodeMarc8Lines = (units: string) => units.replaceAll(/[^\r\n]+/g, line => decodeCodes(line));

export class ByteText {
	private readonly judge = new EncodingJudge();
	private readonly said = new Set<string>();

	/** `named` is the encoding that the user gave, or else the one that the file declares. */
	constructor(private readonly named: string | undefined) {}

	/** The units are the record's bytes, one character each. */
	decode(units: string): DecodedText {
		const bytes = Buffer.from(units, 'latin1');
		const {named} = this;
		const hasMarc8Escape = units.includes('\u001B') && (named ?? 'marc8') === 'marc8' && !decodeMarc8Lines(units).includes(replacement);
		if (hasMarc8Escape && (isAscii(bytes) || !isUtf8(bytes))) {
			return this.asMarc8(units);
		}

		if (isUtf8(bytes)) {
			const isOverruled = named !== undefined && named !== 'utf8' && !isAscii(bytes);
			return {text: bytes.toString(), encoding: 'utf8', warning: isOverruled ? this.once(`the text is UTF-8, and was read as that and not as ${named}`) : undefined};
		}

		if (named === 'utf8' || (named === undefined && isMostlyUtf8(bytes))) {
			const advice = named === undefined ? '; if the file is in a code page, name it with --encoding' : '';
			return {text: bytes.toString(), encoding: 'utf8', warning: `bytes that are not UTF-8 were read as U+FFFD${advice}`};
		}

		if (named === undefined) {
			return this.byWords(units, bytes);
		}

		return named === 'marc8' ? this.asMarc8(units) : {text: decodeCodePage(bytes, named), encoding: named};
	}

	private byWords(units: string, bytes: Buffer): DecodedText {
		const {encoding, isNonsense} = this.judge.judge(wordsOf(units), 'windows-1252');
		if (encoding === 'marc8') {
			return this.asMarc8(units);
		}

		const warning = isNonsense ? unknownEncoding : this.once('the text is not UTF-8, and was read as Windows-1252; if its letters are wrong, name its code page with --encoding');
		return {text: decodeCodePage(bytes), encoding, warning};
	}

	private asMarc8(units: string): DecodedText {
		const text = decodeMarc8Lines(units);
		const notice = this.named === undefined ? this.once('the text is not UTF-8, and was read as MARC-8') : undefined;
		return {text, encoding: 'marc8', warning: text.includes(replacement) ? 'codes that are not MARC-8 were read as U+FFFD' : notice};
	}

	/** A text file is saved in one encoding, so one record speaks for the rest. */
	private once(warning: string): string | undefined {
		const isNew = !this.said.has(warning);
		this.said.add(warning);
		return isNew ? warning : undefined;
	}
}
