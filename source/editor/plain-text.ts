// A short cut from a field's bytes to its row's text. Decoding each field and piecing it together is a fifth of a typical macro's time.
import {Buffer} from 'node:buffer';
import {StoredField} from '../marc/files/iso2709/stored-record.js';
import {isControlTag, type Field} from '../marc/record.js';

const codes = {
	subfieldMark: 0x1F, blank: 0x20, ampersand: 0x26, a: 0x61, tilde: 0x7E,
};
const delimiterCode = 0x1_C2;
const longestField = 2000;

/** UTF-16, low byte first. A subfield's two bytes become four characters. */
const text = Buffer.alloc(4 * (longestField + 3));

const isDigit = (code: number) => code >= 0x30 && code <= 0x39;
const isIndicator = (code = 0) => code === codes.blank || isDigit(code);
const isSubfieldCode = (code: number) => isDigit(code) || (code >= codes.a && code <= 0x7A);

function put(place: number, code: number): number {
	text[place] = code;
	text[place + 1] = code >> 8;
	return place + 2;
}

/** The tag and what `showField` gives, if the field is a well-formed data field that still lies in its file's bytes and is all ASCII. */
export function plainRowText(field: Field): string | undefined {
	if (!(field instanceof StoredField) || isControlTag(field.tag)) {
		return undefined;
	}

	const {tag, source: {bytes, coding}, start} = field;
	const end = field.end - 1;
	if (end - start > longestField || !isIndicator(bytes[start]) || !isIndicator(bytes[start + 1]) || bytes[start + 2] !== codes.subfieldMark) {
		return undefined;
	}

	let place = put(put(put(0, tag.charCodeAt(0)), tag.charCodeAt(1)), tag.charCodeAt(2));
	// In MARC-8 an ampersand may start a character reference.
	const barred = coding === 'marc8' ? codes.ampersand : -1;
	for (let index = start; index < end; index++) {
		const code = bytes[index]!;
		if (code >= codes.blank && code <= codes.tilde && code !== barred) {
			place = put(place, code);
		} else if (code === codes.subfieldMark && isSubfieldCode(bytes[index + 1]!)) {
			const isFirst = index === start + 2;
			place = putDelimiter(place, bytes[++index]!, isFirst);
		} else {
			return undefined;
		}
	}

	return text.toString('utf16le', 0, place);
}

/** A leading `ǂa` is hidden. */
function putDelimiter(place: number, code: number, isFirst: boolean): number {
	if (isFirst && code === codes.a) {
		return place;
	}

	return put(put(put(isFirst ? place : put(place, codes.blank), delimiterCode), code), codes.blank);
}
