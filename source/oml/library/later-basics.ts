// What Visual Basic added after OML's time. Macros written from memory of it run here, with a warning.
import {arrayOf, OmlArray} from '../runtime/arrays.js';
import {heldKind} from '../runtime/binary.js';
import {
	isTrue, toDate, toJoinedText,
} from '../runtime/convert.js';
import {dateParts, dateSerial, monthNames} from '../runtime/dates.js';
import {
	checkDate, checkFinite, roundToEven, roundToLong,
} from '../runtime/numbers.js';
import {indexOf} from '../runtime/search.js';
import {joinStrings} from '../runtime/strings.js';
import {comparedForm} from '../runtime/letter-case.js';
import {isObject, type Variant} from '../runtime/values.js';
import {typeName, types} from '../types.js';
import {
	checkStart, ignoresCase, illegal, truth,
} from './arguments.js';
import {
	type Builtin, extension, pure, slow,
} from './builtin.js';
import {character, firstCode} from './strings.js';

/** A negative limit is none. */
function split(text: string, separator: string, limit: number, isText: boolean): string[] {
	const [haystack, needle] = [comparedForm(text, isText), comparedForm(separator, isText)];
	const parts: string[] = [];
	let start = 0;
	for (let at = needle ? indexOf(haystack, needle, 0) : -1; at !== -1 && parts.length + 1 !== limit; at = indexOf(haystack, needle, start)) {
		parts.push(text.slice(start, at));
		start = at + needle.length;
	}

	return [...parts, text.slice(start)];
}

function replace(isText: boolean, ...[text, wanted, replacement, start = 1, count = -1, compare]: [string, string, string, number?, number?, number?]): string {
	return joinStrings(split(text.slice(checkStart(start) - 1), wanted, count < 0 ? -1 : count + 1, ignoresCase(isText, compare)), replacement);
}

function splitToArray(isText: boolean, ...[text, separator = ' ', limit = -1, compare]: [string, string?, number?, number?]): OmlArray {
	return arrayOf(text === '' || limit === 0 ? [] : split(text, separator, limit, ignoresCase(isText, compare)), types.String);
}

const reversed = (text: string) => [...text].toReversed().join('');

function findLast(isText: boolean, ...[text, wanted, start = -1, compare]: [string, string, number?, number?]): number {
	const end = start === -1 ? text.length : checkStart(start);
	const fold = (part: string) => comparedForm(part, ignoresCase(isText, compare));
	const fromEnd = end > text.length || text === '' ? -1 : indexOf(reversed(fold(text.slice(0, end))), reversed(fold(wanted)), 0);
	return fromEnd === -1 ? 0 : end - fromEnd - wanted.length + 1;
}

const join = (parts: OmlArray, separator = ' ') => joinStrings(parts.variants().map(part => toJoinedText(part)), separator);

const intervalMonths = new Map([['yyyy', 12], ['q', 3], ['m', 1]]);
const intervalsEachDay = new Map([['y', 1], ['d', 1], ['w', 1], ['ww', 1 / 7], ['h', 24], ['n', 1440], ['s', 86_400]]);
const eachDay = (interval: string) => intervalsEachDay.get(interval.toLowerCase()) ?? illegal(`"${interval}" is not an interval`);

function addToDate(interval: string, count: number, date: Variant): number {
	const serial = toDate(date);
	const months = intervalMonths.get(interval.toLowerCase());
	if (!months) {
		return checkDate(serial + (count / eachDay(interval)));
	}

	const {year, month, day} = dateParts(serial);
	const target = month + (count * months);
	return checkDate(Math.min(dateSerial(year, target, day), dateSerial(year, target + 1, 0)) + (serial % 1));
}

/** How many of the interval's boundaries lie between two dates. */
function dateDifference(interval: string, from: Variant, to: Variant): number {
	const months = intervalMonths.get(interval.toLowerCase());
	const count = (serial: number) => {
		const {year, month} = dateParts(serial);
		// Day 1 was a Sunday, on which weeks start.
		return Math.floor(months ? ((year * 12) + month - 1) / months : ((serial - 1) * eachDay(interval)) + 1e-6);
	};

	return roundToLong(count(toDate(to)) - count(toDate(from)));
}

const round = (value: number, decimals = 0) => checkFinite(roundToEven(value * (10 ** decimals)) / (10 ** decimals));
const monthName = (month: number, isShort = 0) => (monthNames[month - 1] ?? illegal(`there is no month ${month}`)).slice(0, isShort ? 3 : undefined);

function nameOfType(value: Variant): string {
	if (value instanceof OmlArray) {
		return `${typeName(value.element)}()`;
	}

	return isObject(value) ? value.className : heldKind(value);
}

const textConstants = {
	vbCrLf: '\r\n', vbNewLine: '\r\n', vbCr: '\r', vbLf: '\n', vbTab: '\t', vbNullString: '', vbNullChar: '\0',
};

const numberConstants = {
	vbOKOnly: 0,
	vbOKCancel: 1,
	vbAbortRetryIgnore: 2,
	vbYesNoCancel: 3,
	vbYesNo: 4,
	vbRetryCancel: 5,
	vbCritical: 16,
	vbQuestion: 32,
	vbExclamation: 48,
	vbInformation: 64,
	vbDefaultButton1: 0,
	vbDefaultButton2: 256,
	vbDefaultButton3: 512,
	vbOK: 1,
	vbCancel: 2,
	vbAbort: 3,
	vbRetry: 4,
	vbIgnore: 5,
	vbYes: 6,
	vbNo: 7,
	vbBinaryCompare: 0,
	vbTextCompare: 1,
	vbDirectory: 16,
};

const searches = {compares: true, isSlow: true};

export const laterBuiltins = (): Builtin[] => [
	pure('Replace[$](text$, wanted$, replacement$, [start&], [count&], [compare%])', 'A string with one part replaced by another wherever it occurs.', replace, searches),
	pure('Split(text$, [separator$], [limit&], [compare%]) As Variant', 'An array of the parts of a string, from 0.', splitToArray, searches),
	pure('Join[$](parts(), [separator$])', 'The elements of an array as one string.', join, slow),
	pure('InStrRev(text$, wanted$, [start&], [compare%]) As Long', 'Where one string last occurs in another; or 0.', findLast, searches),
	pure('StrReverse(text$) As String', 'A string backward.', reversed),
	pure('ChrW[$](code&)', 'As Chr: strings hold only codes up to 255.', character),
	pure('AscW(text$) As Integer', 'As Asc.', firstCode),
	pure('IIf(condition, whenTrue, whenFalse) As Variant', 'One of two values. Both are evaluated.', (condition: Variant, a: Variant, b: Variant) => isTrue(condition) ? a : b),
	pure('Choose(index&, choice...) As Variant', 'The nth of the choices, from 1.', (index: number, ...choices: Variant[]) => index >= 1 && index <= choices.length ? choices[index - 1] : null),
	pure('Round(number#, [decimals%]) As Double', 'A number rounded; a tie goes to the even digit.', round),
	pure('Array(value...) As Variant', 'An array of the values, from 0.', (...values: Variant[]) => arrayOf(values)),
	pure('IsArray(value) As Integer', 'Whether a value is an array.', (value: Variant) => truth(value instanceof OmlArray)),
	pure('IsObject(value) As Integer', 'Whether a value is an object.', (value: Variant) => truth(isObject(value))),
	pure('TypeName(value) As String', 'The name of a value\'s type.', nameOfType),
	pure('CBool(value) As Integer', 'True or False.', (value: Variant) => truth(isTrue(value))),
	pure('CDate(value) As Date', 'As CVDate.', toDate),
	pure('DateAdd(interval$, number&, date) As Date', 'A date moved by years (yyyy), months (m), days (d), hours (h), minutes (n) or seconds (s).', addToDate),
	pure('DateDiff(interval$, first, second) As Long', 'The number of such intervals between two dates.', dateDifference),
	pure('MonthName(month%, [abbreviate%]) As String', 'The name of a month.', monthName),
	pure('Empty As Variant', 'What a Variant holds before it is assigned.', () => undefined),
	...Object.entries(textConstants).map(([name, text]) => pure(`${name} As String`, `The same as ${[...text].map(byte => `Chr(${byte.charCodeAt(0)})`).join(' & ') || '""'}.`, () => text)),
	...Object.entries(numberConstants).map(([name, number]) => pure(`${name} As Integer`, `The number ${number}.`, () => number)),
].map(builtin => ({...builtin, ...extension}));
