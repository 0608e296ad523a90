// Finds subfields in text that was typed or shown for people.
import {subfieldMark, type Subfield} from '../../record.js';

/** A dollar sign before no code; a price after a blank or an empty subfield; and a whole price that fills subfield c. */
const bareDollar = /\$(?:(?=\s+[^\s$])|(?<=(?:[\s(]|\$[a-z]|US)\$)(?=\d[\d,]*\.\d\d(?![\d\\]))|(?<=\$c\$)(?=\d{2,3}(?:$|[\s$])))/g;
const mayHoldBareDollar = /\$(?:\s|\d[\d,]*\.\d)|\$c\$/;

/** Turns each `$` into a delimiter, but for those that are plainly dollar signs. */
export function markDollars(tag: string, text: string, warnings: string[]): string {
	const parts = mayHoldBareDollar.test(text) ? text.split(bareDollar) : [text];
	if (parts.length > 1) {
		warnings.push(`a $ in field ${tag} was read as a dollar sign, not as a delimiter`);
	}

	return parts.map(part => part.replaceAll('$', subfieldMark)).join('$');
}

/** How a display marks its subfields. */
export type DelimiterStyle = {
	readonly sign: string;
	/** A blank follows each code, as in `ǂc Ann Doe`. */
	readonly isSpaced: boolean;
};

/** Each sign, and what shows that it is the delimiter and not data. */
const signs: ReadonlyArray<readonly [string, RegExp]> = [
	['ǂ', /ǂ[a-z\d]/],
	['‡', /‡[a-z\d]/],
	['▼', /▼[a-z\d]/],
	['$$', /\$\$[a-z\d]/],
	['$', /^\$[a-z\d]/m],
	['|', /^\|[a-z\d]/m],
	['_', /^_[a-z\d]/m],
	['|', /\|[a-z]/],
	['$', /\$[a-z]|\s\$2 [a-z]/],
	['ß', / ß[a-z\d] /],
];

const escaped = (sign: string) => sign.replaceAll(/[$|]/g, String.raw`\$&`);

/** `text` is the data of the fields, a field a line. */
export function delimiterStyleOf(text: string): DelimiterStyle | undefined {
	const sign = signs.find(([, evidence]) => evidence.test(text))?.[0];
	if (sign === undefined) {
		return undefined;
	}

	const uses = text.match(new RegExp(`${escaped(sign)}[a-z].?`, 'g')) ?? [];
	return {sign, isSpaced: uses.filter(use => use.length === sign.length + 1 || use.endsWith(' ')).length * 2 > uses.length};
}

function marked(tag: string, data: string, {sign, isSpaced}: DelimiterStyle, warnings: string[]): string {
	if (sign === '$' && !isSpaced) {
		return markDollars(tag, data, warnings);
	}

	// A sign that ordinary text has too counts only where it stands apart.
	const before = sign === '_' || sign === 'ß' ? '(?<![^ ])' : '';
	const after = isSpaced && '$|_ß'.includes(sign) ? '(?![^ ])' : '';
	return data.replaceAll(new RegExp(String.raw`${before}${escaped(sign)}(?=[a-z\d]${after})`, 'g'), subfieldMark);
}

/** The subfields of a field as a display shows it: without the blanks around each delimiter, and with a first `a` that it may hide. */
export function shownSubfields(tag: string, data: string, style: DelimiterStyle | undefined, warnings: string[]): Subfield[] {
	const [first = '', ...rest] = (style ? marked(tag, data, style, warnings) : data).split(subfieldMark);
	const codeWidth = style?.isSpaced ? /^. ?/s : /^./s;
	const subfields = [
		...first.trim() === '' ? [] : [{code: 'a', value: first}],
		...rest.map(part => ({code: part.charAt(0), value: part.replace(codeWidth, '')})),
	];
	// The blanks before an LC control number are part of it.
	return subfields.filter(({code}) => code !== '').map(({code, value}) => ({code, value: tag === '010' ? value.trimEnd() : value.trim()}));
}
