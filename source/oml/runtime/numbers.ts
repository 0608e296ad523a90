// Range checks, rounding, and numbers to and from text.
import {OmlError} from '../errors.js';
import type {NumberKind} from '../types.js';

function overflow(): never {
	throw new OmlError(6);
}

/** To the nearest whole number; a tie goes to the even one. */
export function roundToEven(value: number): number {
	const rounded = Math.round(value);
	return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

// These two take whole numbers, and are small enough for the JavaScript engine to inline everywhere.
export const checkInteger = (value: number) => (value << 16) >> 16 === value ? value | 0 : overflow();
export const checkLong = (value: number) => (value | 0) === value ? value | 0 : overflow();

export const checkFinite = (value: number) => Number.isFinite(value) ? value : overflow();
export const checkDate = (value: number) => value > -657_435 && value < 2_958_466 ? value : overflow();
export const roundToInteger = (value: number) => checkInteger(roundToEven(value));
export const roundToLong = (value: number) => checkLong(roundToEven(value));

/** Rounds a number to a type, or raises Overflow. */
export const narrowTo: Record<NumberKind, (value: number) => number> = {
	Integer: roundToInteger,
	Long: roundToLong,
	Single: value => checkFinite(Math.fround(value)),
	Double: checkFinite,
	Currency: value => Math.abs(value) <= 922_337_203_685_477.6 ? roundToEven(value * 10_000) / 10_000 : overflow(),
	Date: checkDate,
};

function divisor(value: number): number {
	if (value === 0) {
		throw new OmlError(11);
	}

	return value;
}

export const divide = (a: number, b: number) => a / divisor(b);
export const divideWhole = (a: number, b: number) => Math.trunc(a / divisor(b));
export const modulo = (a: number, b: number) => (a % divisor(b)) | 0;

export function power(base: number, exponent: number): number {
	const result = base ** exponent;
	if (Number.isNaN(result) || (base === 0 && exponent < 0)) {
		throw new OmlError(5, `${base} ^ ${exponent}`);
	}

	return checkFinite(result);
}

/** The significant digits of a number without its sign, and how many of them stand before the point. */
export function decimalDigits(value: number, kind: NumberKind): {digits: string; point: number} {
	const [mantissa = '', exponent] = Math.abs(value).toExponential(kind === 'Single' ? 6 : 14).split('e');
	return {digits: mantissa.replace('.', '').replace(/0+$/, ''), point: Number(exponent) + 1};
}

/** Up to 7 digits for a Single and 15 for others, with no zero before the point. */
export function numberToText(value: number, kind: NumberKind): string {
	const precision = kind === 'Single' ? 7 : 15;
	if (Number.isInteger(value) && Math.abs(value) < 10 ** precision) {
		return String(value);
	}

	const sign = value < 0 ? '-' : '';
	const {digits, point} = decimalDigits(value, kind);
	if (point > precision || digits.length - point > precision + 1) {
		const exponent = String(Math.abs(point - 1)).padStart(2, '0');
		return `${sign}${digits.charAt(0)}${digits.length > 1 ? '.' : ''}${digits.slice(1)}E${point > 0 ? '+' : '-'}${exponent}`;
	}

	if (point >= digits.length) {
		return sign + digits.padEnd(point, '0');
	}

	return point > 0 ? `${sign}${digits.slice(0, point)}.${digits.slice(point)}` : `${sign}.${'0'.repeat(-point)}${digits}`;
}

/** Hexadecimal or octal digits as a bit pattern: an Integer's if they fit in 16 bits, else a Long's. */
function fromBits(digits: string, radix: number, isLong = false): number {
	const bits = Number.parseInt(digits, radix);
	if (bits > 0xFF_FF_FF_FF) {
		return bits;
	}

	return bits > 0xFF_FF || isLong ? bits | 0 : (bits << 16) >> 16;
}

const leadingNumber = /^(?:&h([\da-f]+)(&?)|&o?([0-7]+)(&?)|[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[de][+-]?\d+)?)/i;

/** The number that a text begins with, and its length. */
export function readNumber(text: string): {value: number; length: number} | undefined {
	const match = leadingNumber.exec(text);
	if (!match) {
		return undefined;
	}

	const [whole, hex, hexSuffix, octal, octalSuffix] = match;
	const bits = hex ?? octal;
	const value = bits === undefined ? Number(whole.replace(/d/i, 'e')) : fromBits(bits, hex ? 16 : 8, Boolean(hexSuffix ?? octalSuffix));
	return {value, length: whole.length};
}

/** The value of a text that is all number. Blanks around it, a dollar sign and thousands separators are allowed. */
export function parseNumber(text: string): number | undefined {
	const bare = text.trim().replace(/^(-?)\$/, '$1').replaceAll(/(?<=\d),(?=\d{3})/g, '');
	const number = readNumber(bare);
	return number?.length === bare.length && Number.isFinite(number.value) ? number.value : undefined;
}
