import {toNumeric, toText} from '../runtime/convert.js';
import {checkFinite, readNumber, roundToLong} from '../runtime/numbers.js';
import type {Run} from '../runtime/run.js';
import {amountOf, kindOf, type Variant} from '../runtime/values.js';
import {illegal} from './arguments.js';
import {
	pure, quick, slow, stateful,
} from './builtin.js';
import {format} from './format.js';

/** As `Str` and `Print` write a number: with a place for the sign. */
export function signedText(value: Variant): string {
	const numeric = toNumeric(value);
	return amountOf(numeric) < 0 || kindOf(numeric) === 'Date' ? toText(numeric) : ` ${toText(numeric)}`;
}

export const leadingValue = (text: string) => checkFinite(readNumber(text.replaceAll(/[ \t\r\n]+/g, ''))?.value ?? 0);

function bitsOf(value: Variant, radix: number): string {
	const numeric = toNumeric(value);
	const amount = amountOf(numeric);
	const whole = Number.isInteger(amount) && amount === amount >>> 0 ? amount : roundToLong(amount);
	return (kindOf(numeric) === 'Integer' ? whole & 0xFF_FF : whole >>> 0).toString(radix).toUpperCase();
}

function random({random: numbers}: Run, choice = 1): number {
	if (choice < 0) {
		numbers.reseed(choice);
	}

	return choice === 0 ? numbers.last : numbers.next();
}

const keepsType = {keepsType: true, isQuick: true};

export const numberBuiltins = () => [
	pure('Val(text$) As Double', 'The number that a string begins with, or 0. &H starts a hexadecimal one.', leadingValue),
	pure('Str[$](number)', 'A number as text, with a blank first unless it is negative.', signedText),
	pure('Hex[$](number)', 'A number in hexadecimal.', (value: Variant) => bitsOf(value, 16)),
	pure('Oct[$](number)', 'A number in octal.', (value: Variant) => bitsOf(value, 8)),
	pure('Format[$](value, [pattern$])', 'A number, date or string laid out by a pattern, such as "#,##0.00" or "yyyymmdd".', format, slow),
	pure('Int(number) As Variant', 'A number rounded down.', Math.floor, keepsType),
	pure('Fix(number) As Variant', 'A number without its fraction.', Math.trunc, keepsType),
	pure('Abs(number) As Variant', 'A number without its sign.', Math.abs, keepsType),
	pure('Sgn(number#) As Integer', '-1, 0 or 1 as a number is negative, zero or positive.', (value: number) => Math.sign(value) | 0, quick),
	pure('Sqr(number#) As Double', 'The square root.', (value: number) => value < 0 ? illegal(`${value} has no square root`) : Math.sqrt(value), quick),
	pure('Exp(number#) As Double', 'e raised to a power.', (value: number) => checkFinite(Math.exp(value)), quick),
	pure('Log(number#) As Double', 'The natural logarithm.', (value: number) => value <= 0 ? illegal(`${value} has no logarithm`) : Math.log(value), quick),
	pure('Sin(radians#) As Double', 'The sine of an angle.', Math.sin, quick),
	pure('Cos(radians#) As Double', 'The cosine of an angle.', Math.cos, quick),
	pure('Tan(radians#) As Double', 'The tangent of an angle.', Math.tan, quick),
	pure('Atn(number#) As Double', 'The angle, in radians, that has this tangent.', Math.atan, quick),
	stateful('Rnd([number!]) As Single', 'A random number from 0 to below 1. Rnd(0) repeats the last.', random),
	stateful('Randomize [seed#]', 'Starts a new series of random numbers.', (run: Run, seed?: number) => {
		run.random.reseed(seed);
	}),
];
