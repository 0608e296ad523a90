import {labelOf} from '../../oml/dialog/controls.js';
import type {ControlState} from '../../task/dialog-state.js';
import {oneLine} from '../../system/printable.js';
import {span, type Line} from '../draw/line.js';
import {
	glyphsOf, textWidth, wrapGlyphs, type Glyph,
} from '../draw/text.js';
import type {Role} from '../draw/theme.js';

const tabStop = 8;

export function expandTabs(line: string): string {
	let expanded = '';
	for (const [index, part] of line.split('\t').entries()) {
		expanded += ' '.repeat(index === 0 ? 0 : tabStop - (expanded.length % tabStop)) + part;
	}

	return expanded;
}

/** A blank of the author's font is half as wide as a letter, so padding can give that much back. */
const halveBlanks = (line: string) => line.replaceAll(/ {2,}/g, blanks => ' '.repeat(Math.ceil(blanks.length / 2)));

function toLine(glyphs: readonly Glyph[], accelerator: number, role: Role): Line {
	const text = (from: number, to?: number) => glyphs.slice(from, to).map(({shown}) => shown).join('');
	const end = glyphs.findLastIndex(({shown}) => shown !== ' ') + 1;
	const index = role === 'disabled' ? -1 : glyphs.findIndex(({start}) => start === accelerator);
	if (index === -1) {
		return [span(text(0, end), role)];
	}

	return [span(text(0, index), role), span(text(index, index + 1), role === 'focus' ? 'focusAccelerator' : 'accelerator'), span(text(index + 1, end), role)];
}

function paragraphLines(control: ControlState, paragraph: string, width: number, role: Role): Line[] {
	const {text, accelerator} = labelOf({...control, text: textWidth(paragraph) > width ? halveBlanks(paragraph) : paragraph});
	const expanded = expandTabs(text).trimEnd();
	if (accelerator === -1 && textWidth(expanded) <= width) {
		return [[span(expanded, role)]];
	}

	const offset = accelerator === -1 ? -1 : expandTabs(text.slice(0, accelerator)).length;
	return wrapGlyphs(glyphsOf(expanded), width).map(glyphs => toLine(glyphs, offset, role));
}

/** Laying out tries each label at many widths, and every repaint asks again. */
const wrapped = new WeakMap<ControlState, {text: string; lines: Map<string, Line[]>}>();

/** A label's lines, wrapped to the width. Only a `Text` control keeps its own line ends and padding. */
export function labelLines(control: ControlState, width = Infinity, role: Role = 'plain'): Line[] {
	const {kind, text} = control;
	const known = wrapped.get(control);
	const cache = known?.text === text ? known.lines : new Map<string, Line[]>();
	wrapped.set(control, {text, lines: cache});

	const key = `${width} ${role}`;
	const paragraphs = () => kind === 'Text' ? text.trimEnd().split(/\r\n?|\n/) : [oneLine(text)];
	const lines = cache.get(key) ?? paragraphs().flatMap(paragraph => paragraphLines(control, paragraph, Math.max(width, 1), role));
	cache.set(key, lines);
	return lines;
}

/** The one-line caption of a button or a frame. */
export const captionOf = (control: ControlState, role?: Role): Line => labelLines(control, Infinity, role)[0] ?? [];
