// New text for a file that is not in UTF-8. One file in two encodings would be misread by most programs.
import {Buffer} from 'node:buffer';
import type Iconv from 'iconv-lite';
import {lazyModule} from '../../system/lazy.js';
import type {TextFormat} from '../files/file-format.js';
import {UnwritableRecordError} from '../files/unwritable-record-error.js';
import {encodeMarc8} from '../marc8/encode.js';
import {reference} from '../record.js';

const iconv = lazyModule<typeof Iconv>('iconv-lite');

const hex = (code = 0) => code.toString(16).toUpperCase().padStart(4, '0');

const escapes: Partial<Record<TextFormat, (character: string) => string>> = {
	xml: reference,
	mrk: character => `{U+${hex(character.codePointAt(0))}}`,
	json: character => character.replaceAll(/./g, unit => String.raw`\u${hex(unit.charCodeAt(0))}`),
};

/** A character that the encoding lacks is escaped as the format allows, or else is an UnwritableRecordError. */
export function encodeText(text: string, encoding: string, format: TextFormat): Buffer {
	if (encoding === 'utf8') {
		return Buffer.from(text);
	}

	if (encoding === 'marc8') {
		return Buffer.from(text.replaceAll(/[^\r\n]+/g, line => encodeMarc8(line)), 'latin1');
	}

	const fits = (part: string) => iconv().decode(iconv().encode(part, encoding), encoding) === part;
	const escape = (character: string) => {
		const escaped = fits(character) ? character : escapes[format]?.(character);
		if (escaped === undefined) {
			throw new UnwritableRecordError(`"${character}" cannot be written in the file's encoding, ${encoding}`);
		}

		return escaped;
	};

	// A code page has é, but no accent to put after an e.
	const fit = (letter: string) => [letter, letter.normalize()].find(form => fits(form)) ?? letter.replaceAll(/[^\0-\u007F]/gu, escape);
	return iconv().encode(fits(text) ? text : text.replaceAll(/\P{M}?\p{M}+|[^\0-\u007F]/gu, fit), encoding);
}
