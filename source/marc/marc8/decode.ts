import {subfieldMark} from '../record.js';
import {
	ansel, ascii, characterSet, eacc,
} from './character-sets.js';

export const replacement = '\uFFFD';

/** `ESC g`, `b`, `p` and `s` switch G0; the other forms name G0 with `(` or `,`, G1 with `)` or `-`, and a multibyte set with `$`. */
const escapeSequence = /\u001B(?:(?<short>[gbps])|(?:\$?(?<half>[(,)-])|\$)!?(?<final>[1-4BENQSgbp]))/y;

/** The marks of a referenced letter stand before its `&`, and so land just after it. */
const reference = /&(\p{M}*)#x([\dA-Fa-f]{4,6});/gu;

/** Expands the references, such as `&#x0416;`, that stand for characters which MARC-8 lacks. */
export function expandReferences(text: string): string {
	if (!text.includes('#x')) {
		return text;
	}

	return text.replaceAll(reference, (whole, marks: string, digits: string) => {
		const code = Number.parseInt(digits, 16);
		const isText = code <= 0x10_FF_FF && (code < 0x1D || code > 0x1F) && (code < 0xD8_00 || code > 0xDF_FF);
		return isText ? String.fromCodePoint(code) + marks : whole;
	});
}

class Decoder {
	private g0 = characterSet(ascii);
	private g1 = characterSet(ansel);
	private index = 0;
	private text = '';
	private marks = '';

	constructor(private readonly bytes: string) {}

	run(): string {
		while (this.index < this.bytes.length) {
			const byte = this.bytes.charCodeAt(this.index);
			if (byte === 0x1B) {
				this.designate();
			} else if (byte <= 0x20 || byte === 0x7F) {
				this.add(this.bytes.charAt(this.index++));
			} else {
				this.readGraphic(byte);
			}
		}

		return this.text + this.marks;
	}

	private add(character: string): void {
		this.text += character + this.marks;
		this.marks = '';
	}

	private designate(): void {
		escapeSequence.lastIndex = this.index;
		const match = escapeSequence.exec(this.bytes);
		this.index += match?.[0].length ?? 1;
		const {short, half, final = short} = match?.groups ?? {};
		if (final === undefined) {
			this.add(replacement);
		} else if (half === ')' || half === '-') {
			this.g1 = characterSet(final);
		} else {
			this.g0 = characterSet(final === 's' ? ascii : final);
		}
	}

	private readGraphic(byte: number): void {
		// The joiners and the non-sort marks, below A0, do not depend on G1.
		const upperSet = byte < 0xA0 ? characterSet(ansel) : this.g1;
		const set = byte < 0x80 ? this.g0 : upperSet;
		const end = Math.min(this.index + (set.final === eacc ? 3 : 1), this.bytes.length);
		let code = 0;
		while (this.index < end && this.bytes.charCodeAt(this.index) !== 0x1B) {
			code = (code << 8) | (this.bytes.charCodeAt(this.index++) & 0x7F);
		}

		const character = set.characters.get(code) ?? replacement;
		if (set.marks.includes(character)) {
			this.marks += character;
		} else {
			this.add(character);
		}
	}
}

const isPlain = (bytes: string) => !/[\u001B\u0080-\u00FF]/.test(bytes);

/** As `decodeMarc8`, but references stay as they are, so a U+FFFD in the result always stands for an undefined code. */
export function decodeCodes(bytes: string): string {
	// Every subfield starts in ASCII and ANSEL.
	return isPlain(bytes) ? bytes : bytes.split(subfieldMark).map(part => isPlain(part) ? part : new Decoder(part).run()).join(subfieldMark);
}

/** Decodes a field's content, given as one character a byte. Marks come after their letter in the result. */
export function decodeMarc8(bytes: string): string {
	return expandReferences(decodeCodes(bytes));
}
