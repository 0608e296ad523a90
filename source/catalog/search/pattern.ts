// Words with wildcards: # is one character, ? any number (?3 up to three), * any ending, and + a plural ending.
import {QueryError} from './indexes.js';
import {normalize} from './normalize.js';

export type Pattern = {
	/** The normalized text before the first wildcard. */
	readonly start: string;
	/** Absent when there is no wildcard. */
	readonly test?: RegExp;
	/** The only wildcard is a final one that takes any ending. */
	readonly isPrefix?: boolean;
};

const wildcard = /(#|\?\d?|\*|\+(?=\s|$))/;
const leastStart = 3;

/** Each open wildcard multiplies the time that a match can take. */
const mostOpenWildcards = 3;

function wildcardSource(symbol: string): string {
	return {'#': '.', '+': '(?:e?s)?'}[symbol] ?? (symbol.length > 1 ? `.{0,${symbol.slice(1)}}` : '.*');
}

/** `read` normalizes the text between the wildcards. */
export function parsePattern(text: string, read = normalize): Pattern {
	const [first = '', ...rest] = text.split(wildcard);
	const start = read(first);
	if (rest.length === 0) {
		return {start};
	}

	if (start.length < leastStart) {
		// "C++", "no. #2" and "what is it?" hold punctuation, not wildcards.
		if (start === '' ? !text.includes('*') : /^[^#?*+]+[#?+]+$/.test(text)) {
			return {start: read(text)};
		}

		throw new QueryError(`"${text}" needs ${leastStart} characters before its wildcard.`);
	}

	if (rest.filter(piece => /^[?*]/.test(piece)).length > mostOpenWildcards) {
		throw new QueryError(`"${text}" may have ${mostOpenWildcards} of the wildcards ? and *.`);
	}

	// Normalized text holds nothing that a regular expression would take as syntax.
	const literal = (piece: string) => normalize(`x${piece}x`).slice(1, -1);
	const sources = rest.map((piece, index) => index % 2 === 0 ? wildcardSource(piece) : literal(piece));
	const source = (first.endsWith(' ') ? ' ' : '') + sources.join('').trimEnd();
	return {start, test: new RegExp(`^${start}${source}$`, 'u'), isPrefix: source === '.*'};
}

/** A derived key such as `gon,wi,th,w`: the start of each word. `^` marks a word that ends there. */
export function parseDerivedKey(text: string, widths: readonly number[]): Pattern {
	const segments = text.replace(/^=/, '').split(',');
	const letters = segments.map(segment => normalize(segment));
	if (segments.length > widths.length || letters[0] === '' || letters.some((segment, index) => segment.includes(' ') || segment.length > (widths[index] ?? 0))) {
		throw new QueryError(`"${text}" is not a derived key of the form ${widths.join(',')}: that many letters, at most, from the start of each word.`);
	}

	const sources = widths.map((_, index) => (letters[index] ?? '') + (segments[index]?.endsWith('^') ? '' : '[^,]*'));
	return {start: letters[0] ?? '', test: new RegExp(`^${sources.join(',')}$`, 'u')};
}

export const matchesPattern = ({start, test}: Pattern, text: string): boolean => test ? test.test(text) : text === start;
