// Cutting names short can leave two that read alike, and then nobody can choose between them.
import {
	fitText, glyphsOf, sliceText, textWidth,
} from './text.js';

/** Below this there is no room for a start, an ellipsis and a difference. */
const leastWidth = 4;

const cut = (text: string, width: number) => textWidth(text) > width ? fitText(text, width) : text;

/** The column of the word in which the texts first differ; in a long word, a column a little before the difference. */
function columnOfDifference(texts: readonly string[], reach: number): number {
	const [first = [], ...others] = texts.map(text => glyphsOf(text));
	let [column, wordStart] = [0, 0];
	for (const [index, {shown, width}] of first.entries()) {
		if (others.some(glyphs => glyphs[index]?.shown !== shown)) {
			break;
		}

		column += width;
		wordStart = shown === ' ' ? column : wordStart;
	}

	return Math.max(wordStart, column - reach);
}

/** Texts that begin alike lose their middle. */
function cutMiddles(texts: readonly string[], width: number): string[] {
	const from = columnOfDifference(texts, Math.floor((width - leastWidth) / 2));
	const ends = texts.map(text => sliceText(text, from, Infinity));
	let headWidth = Math.min(width - 1, from);
	for (const end of ends) {
		headWidth = Math.min(headWidth, Math.max(width - 1 - textWidth(end), Math.floor(width / 4)));
	}

	const head = `${sliceText(texts[0] ?? '', 0, headWidth)}…`;
	return cutApart(ends, width - headWidth - 1).map(end => head + end);
}

/** Each text in at most this width. One that is too long loses its end, unless that is what tells it from another. */
export function cutApart(texts: readonly string[], width: number): string[] {
	const sharers = new Map<string, string[]>();
	for (const text of new Set(texts)) {
		const short = cut(text, width);
		const group = sharers.get(short) ?? [];
		group.push(text);
		sharers.set(short, group);
	}

	const shortened = new Map<string, string | undefined>();
	for (const [short, group] of sharers) {
		const shorts = group.length > 1 && width >= leastWidth ? cutMiddles(group, width) : [];
		for (const [index, text] of group.entries()) {
			shortened.set(text, shorts[index] ?? short);
		}
	}

	return texts.map(text => shortened.get(text) ?? '');
}
