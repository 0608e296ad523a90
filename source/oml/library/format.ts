import {toText} from '../runtime/convert.js';
import {parseDate} from '../runtime/dates.js';
import {checkDate, parseNumber} from '../runtime/numbers.js';
import {checkString} from '../runtime/strings.js';
import {lowerCase, upperCase} from '../runtime/letter-case.js';
import {
	amountOf, isNumeric, kindOf, type Numeric, tag, type Variant,
} from '../runtime/values.js';
import {formatDate} from './format-date.js';
import {formatNumber, type Piece} from './format-number.js';

const namedPatterns = new Map([
	['general number', ''],
	['currency', '$#,##0.00;($#,##0.00)'],
	['fixed', '0.00'],
	['standard', '#,##0.00'],
	['percent', '0.00%'],
	['scientific', '0.00E+00'],
	['yes/no', '"Yes";"Yes";"No"'],
	['true/false', '"True";"True";"False"'],
	['on/off', '"On";"On";"Off"'],
	['general date', 'c'],
	['long date', 'dddddd'],
	['medium date', 'dd-mmm-yy'],
	['short date', 'ddddd'],
	['long time', 'ttttt'],
	['medium time', 'hh:nn AM/PM'],
	['short time', 'hh:nn'],
]);

/** The parts between semicolons: for positive numbers, negative ones, zero and Null. */
function sectionsOf(pattern: string): Piece[][] {
	const sections: Piece[][] = [[]];
	for (const [text, quoted, escaped] of pattern.matchAll(/"([^"]*)"?|\\(.?)|./gs)) {
		if (text === ';') {
			sections.push([]);
		} else {
			sections.at(-1)!.push({text: quoted ?? escaped ?? text, isLiteral: (quoted ?? escaped) !== undefined});
		}
	}

	return sections;
}

const signsOf = (pieces: Piece[]) => pieces.map(piece => piece.isLiteral ? '' : piece.text).join('');

/** `@` is a character or a blank, and `&` a character or nothing. They fill from the right unless there is a `!`. */
function formatText(text: string, pieces: Piece[]): string {
	const signs = signsOf(pieces);
	const cased = signs.includes('>') ? upperCase(text) : (signs.includes('<') ? lowerCase(text) : text);
	const places = signs.replaceAll(/[^@&]/g, '').length;
	let next = signs.includes('!') ? 0 : Math.min(0, cased.length - places);
	const filled = pieces.map(piece => {
		if (piece.isLiteral || !'@&<>!'.includes(piece.text)) {
			return piece.text;
		}

		return '@&'.includes(piece.text) ? cased[next++] ?? (piece.text === '@' ? ' ' : '') : '';
	});
	return filled.join('') + cased.slice(next);
}

function formatSigned(numeric: Numeric, [positive = [], negative = [], zero = []]: Piece[][]): string {
	const value = amountOf(numeric);
	const own = value < 0 ? negative : (value === 0 ? zero : positive);
	const {text, isZero} = formatNumber(value, kindOf(numeric), own.length > 0 ? own : positive);
	return value < 0 && own.length === 0 && !isZero ? `-${text}` : text;
}

function asNumeric(value: Variant): Numeric | undefined {
	if (isNumeric(value) || value === undefined) {
		return value ?? 0;
	}

	const number = parseNumber(toText(value)) ?? parseDate(toText(value));
	return number === undefined ? undefined : tag('Double', number);
}

function applyPattern(value: Variant, pattern: string): string {
	const sections = sectionsOf(pattern);
	const [first = [], second = []] = sections;
	const signs = signsOf(first);
	if (value === null) {
		return sections[3]?.map(piece => piece.text).join('') ?? '';
	}

	if (/[@&<>]/.test(signs) && !/[0#]/.test(signs)) {
		return formatText(toText(value), toText(value) === '' && second.length > 0 ? second : first);
	}

	const numeric = pattern === '' ? undefined : asNumeric(value);
	if (numeric === undefined) {
		return toText(value);
	}

	return /[cdhmnqswy]|t{5}/i.test(signs) && !/[0#]/.test(signs) ? formatDate(checkDate(amountOf(numeric)), pattern) : formatSigned(numeric, sections);
}

export const format = (value: Variant, pattern = '') => checkString(applyPattern(value, namedPatterns.get(pattern.toLowerCase()) ?? pattern));
