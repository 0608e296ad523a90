// Text measured in terminal cells: combining marks take none, and wide characters two.
import stringWidth from 'string-width';
import {delimiter} from '../../editor/field-text.js';
import {printable} from '../../system/printable.js';

/** A character with its combining marks. */
export type Glyph = {
	/** What to draw: never a control character, and never without width. */
	readonly shown: string;
	readonly width: number;
	/** Where it starts and ends in the text, in UTF-16 units. */
	readonly start: number;
	readonly end: number;
};

/** Characters that take one cell each: Latin letters, punctuation, arrows and box drawing. */
const narrowOnly = /^[ -~\u00A0-\u00AC\u00AE-\u02FF\u2010-\u2027\u2190-\u2193\u2500-\u25FC]*$/;
// eslint-disable-next-line no-misleading-character-class -- Joiners and Hangul vowels are meant singly, as followers.
const cluster = /[^][\p{M}\u200C\u200D\u1160-\u11FF]*/gu;

// The usual scripts of records, which spare us the 70 ms that string-width takes to start.
const narrowCluster = /^[ -~\u00A0-\u00AC\u00AE-\u02FF\u0370-\u0482\u05D0-\u05F4\u0620-\u064A\u1E00-\u1FFF\u2010-\u2027\u2190-\u2193\u2200-\u22FF\u2400-\u25FC✓]\p{Mn}*$/u;
const wideCluster = /^[\u3001-\u3029\u3041-\u3096\u30A0-\u30FF\u4E00-\u9FFF\uAC00-\uD7A3]\p{Mn}*$/u;

const widthOf = (characters: string) => narrowCluster.test(characters) ? 1 : (wideCluster.test(characters) ? 2 : stringWidth(characters));

const measured = new Map<string, Pick<Glyph, 'shown' | 'width'>>();

function measure(characters: string): Pick<Glyph, 'shown' | 'width'> {
	let result = measured.get(characters);
	if (!result) {
		let shown = printable(characters).replace(/^(?=\p{M})/u, '◌');
		shown = widthOf(shown) === 0 ? '·' : shown;
		result = {shown, width: widthOf(shown)};
		measured.set(characters, result);
	}

	return result;
}

export function glyphsOf(text: string): Glyph[] {
	return Array.from(text.matchAll(cluster), ({0: characters, index}) => {
		const {shown, width} = measure(characters);
		return {
			shown, width, start: index, end: index + characters.length,
		};
	});
}

export function textWidth(text: string): number {
	return narrowOnly.test(text) ? text.length : glyphsOf(text).reduce((sum, {width}) => sum + width, 0);
}

/** The text as it is drawn, with a visible sign for each control or invisible character. */
export function shownText(text: string): string {
	return narrowOnly.test(text) ? text : glyphsOf(text).map(({shown}) => shown).join('');
}

/** The cells from `from` up to `to`. Half of a wide character becomes a blank. */
export function sliceText(text: string, from: number, to: number): string {
	if (narrowOnly.test(text)) {
		return text.slice(Math.max(0, from), Math.max(0, to));
	}

	let result = '';
	let x = 0;
	for (const {shown, width} of glyphsOf(text)) {
		const inside = Math.min(to, x + width) - Math.max(from, x);
		result += inside === width ? shown : ' '.repeat(Math.max(0, inside));
		x += width;
	}

	return result;
}

/** Exactly this wide: padded, or cut with an ellipsis. */
export function fitText(text: string, width: number): string {
	const spare = width - textWidth(text);
	return spare >= 0 ? text + ' '.repeat(spare) : sliceText(text, 0, width - 1) + (width > 0 ? '…' : '');
}

/** Breaks after blanks where it can, but not after a subfield's code, and drops nothing. A blank that ends a line may overhang it by one cell. */
export function wrapGlyphs(glyphs: readonly Glyph[], width: number): Glyph[][] {
	const lines: Glyph[][] = [];
	let start = 0;
	while (start < glyphs.length) {
		let end = start;
		let afterBlank = start;
		let used = 0;
		for (let glyph = glyphs[end]; glyph && (end === start || used + (glyph.shown === ' ' ? 0 : glyph.width) <= width); glyph = glyphs[end]) {
			used += glyph.width;
			end++;
			afterBlank = glyph.shown === ' ' && glyphs[end - 3]?.shown !== delimiter ? end : afterBlank;
		}

		end = end < glyphs.length && afterBlank > start ? afterBlank : end;
		lines.push(glyphs.slice(start, end));
		start = end;
	}

	return lines.length > 0 ? lines : [[]];
}

/** Wraps prose, keeping its own line ends. */
export function wrapText(text: string, width: number): string[] {
	return text
		.replaceAll('\t', '    ')
		.split(/\r\n?|\n/)
		.flatMap(paragraph => wrapGlyphs(glyphsOf(paragraph), width))
		.map(line => line.map(({shown}) => shown).join('').trimEnd());
}

/** Wraps prose into at most this many lines, the last of which ends in an ellipsis if there is more. */
export function wrapToFit(text: string, width: number, mostLines: number): string[] {
	const lines = wrapText(text, width).filter(Boolean);
	return lines.length > mostLines ? [...lines.slice(0, mostLines - 1), fitText(lines.slice(mostLines - 1).join(' '), width)] : lines;
}
