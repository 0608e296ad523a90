import {Buffer} from 'node:buffer';
import {OmlError} from '../errors.js';
import {limits, withCommas} from '../limits.js';

export function checkLength(length: number): number {
	if (length > limits.stringLength) {
		throw new OmlError(14, `a string holds at most ${withCommas(limits.stringLength)} characters`);
	}

	return length;
}

export function checkString(text: string): string {
	checkLength(text.length);
	return text;
}

/** Pads with blanks or cuts, as assignment to a `String*N` does. */
export const fitString = (text: string, length: number) => text.length < length ? text.padEnd(length) : text.slice(0, length);

/** Switches the case of the 26 letters from this one on. */
function switchCase(text: string, letter: 'a' | 'A'): string {
	const first = letter.charCodeAt(0);
	const bytes = Buffer.from(text, 'latin1');
	for (let index = 0; index < bytes.length; index++) {
		const byte = bytes[index]!;
		bytes[index] = byte >= first && byte < first + 26 ? byte ^ 32 : byte;
	}

	return bytes.toString('latin1');
}

// Only A to Z change case: the codes above 127 are the delimiter and the diacritics. JavaScript would change some of those.
export const lowerCase = (text: string) => /[\u00C0-\u00DE]/.test(text) ? switchCase(text, 'A') : text.toLowerCase();
export const upperCase = (text: string) => /[\u00B5\u00DF-\u00FF]/.test(text) ? switchCase(text, 'a') : text.toUpperCase();

export function compareStrings(a: string, b: string, ignoresCase: boolean): number {
	const left = ignoresCase ? lowerCase(a) : a;
	const right = ignoresCase ? lowerCase(b) : b;
	if (left === right) {
		return 0;
	}

	return left < right ? -1 : 1;
}

export function joinStrings(parts: string[], separator = ''): string {
	checkLength(parts.reduce((length, part) => length + part.length + separator.length, -separator.length));
	return parts.join(separator);
}
