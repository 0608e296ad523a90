// Records are Unicode; a macro sees them as single bytes in Connexion's own table. This is the only place that converts.
import {reference} from '../../marc/record.js';

/** Runs of consecutive codes: the first code, and the characters from there on. */
const runs: Array<[number, string]> = [
	[128, '⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁺⁻'],
	[144, '₀₁₂₃₄₅₆₇₈₉₍₎₊₋°ß€ŁØĐÞÆŒʹ·♭®±ƠƯʼ'],
	[176, 'ʻłøđþæœʺı£ð'],
	[188, 'ơưℓ'],
	[200, '¿¡©℗♯'],
	[223, 'ǂ\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030C\u030A\uFE20\uFE21\u0315\u030B\u0310'],
	[240, '\u0327\u0328\u0323\u0324\u0325\u0333\u0332\u0326\u031C\u032E\uFE22\uFE23∎'],
	[254, '\u0313'],
];

/** The characters above ASCII, by their codes. */
export const macroCharacters: ReadonlyMap<number, string> = new Map(runs.flatMap(([first, text]) => [...text].map((character, index) => [first + index, character] as const)));

/** The last three are other spellings of alif, ayn and the crossed D, which are read but never written. */
const codes = new Map<string, number>([...[...macroCharacters].map(([code, character]) => [character, code] as const), ['ʾ', 174], ['ʿ', 176], ['Ð', 163]]);

const nonAscii = /[^\u0000-\u007F]/gu;

/** What the plain reads give for a field that they cannot spell. Macros test for these very words. */
const nonLatinNotice = 'Data contains non-latin script';

/** A Latin-1 character outside the table reads as its own number. */
function byteFor(character: string): string | undefined {
	const code = codes.get(character) ?? character.charCodeAt(0);
	return code <= 0xFF ? String.fromCharCode(code) : undefined;
}

/** Most fields hold nothing beyond ASCII but the delimiter, and most of what macros write nothing but its code. */
const beyondDelimiter = /[^\u0000-\u007Fǂ]/;
const beyondDelimiterCode = /[\u0080-\u00DE\u00E0-\u00FF]|&#/;

function spell(text: string): string | undefined {
	if (!beyondDelimiter.test(text)) {
		return text.replaceAll('ǂ', '\u00DF');
	}

	let isSpelled = true;
	const bytes = text.replaceAll(nonAscii, character => {
		const byte = byteFor(character);
		isSpelled &&= byte !== undefined;
		return byte ?? '';
	});
	return isSpelled ? bytes : undefined;
}

/** As `GetField` reads. */
export const toFieldBytes = (text: string): string => spell(text) ?? nonLatinNotice;

/** As `GetFieldUnicode` reads: once one character needs a reference, all that are not ASCII get one. */
export const toUnicodeBytes = (text: string): string => spell(text) ?? text.replaceAll(nonAscii, character => reference(character));

/** For titles and messages: what the table lacks becomes `?`. */
export const toLossyBytes = (text: string): string => text.replaceAll(nonAscii, character => byteFor(character) ?? '?');

/** Every write decodes references and maps the table; a code that the table lacks is Latin-1. */
export function fromBytes(bytes: string): string {
	if (!beyondDelimiterCode.test(bytes)) {
		return bytes.replaceAll('\u00DF', 'ǂ');
	}

	return bytes.replaceAll(/[\u0080-\u00FF]|&#[xX]([\da-fA-F]{1,6});/g, (match, hex?: string) => {
		if (hex === undefined) {
			return macroCharacters.get(match.charCodeAt(0)) ?? match;
		}

		const code = Number.parseInt(hex, 16);
		return code <= 0x10_FF_FF ? String.fromCodePoint(code) : match;
	});
}

/** The first character that a macro would write back as another, as with `é`, which reads as the code of the hacek. */
export function findGarbled(text: string): string | undefined {
	if (!beyondDelimiter.test(text)) {
		return undefined;
	}

	const found = text.match(/[\u00A0-\u00FF]/g)?.find(character => !codes.has(character) && macroCharacters.has(character.charCodeAt(0)));
	return found && spell(text) !== undefined ? found : undefined;
}
