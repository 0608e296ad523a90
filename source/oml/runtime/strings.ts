import {OmlError} from '../errors.js';
import {limits, withCommas} from '../limits.js';
import {comparedForm} from './letter-case.js';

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

export function compareStrings(a: string, b: string, ignoresCase: boolean): number {
	const left = comparedForm(a, ignoresCase);
	const right = comparedForm(b, ignoresCase);
	if (left === right) {
		return 0;
	}

	return left < right ? -1 : 1;
}

export function joinStrings(parts: string[], separator = ''): string {
	checkLength(parts.reduce((length, part) => length + part.length + separator.length, -separator.length));
	return parts.join(separator);
}
