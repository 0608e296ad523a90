import {labelOf} from '../../oml/dialog/controls.js';
import type {ControlState} from '../../oml/dialog/types.js';
import {span, widest, type Line} from '../draw/line.js';
import {glyphsOf, wrapGlyphs, type Glyph} from '../draw/text.js';
import type {Role} from '../draw/theme.js';

const tabStop = 8;

function expandTabs(line: string): string {
	let expanded = '';
	for (const [index, part] of line.split('\t').entries()) {
		expanded += ' '.repeat(index === 0 ? 0 : tabStop - (expanded.length % tabStop)) + part;
	}

	return expanded;
}

function toLine(glyphs: readonly Glyph[], accelerator: number, role: Role): Line {
	const text = (from: number, to?: number) => glyphs.slice(from, to).map(({shown}) => shown).join('');
	const end = glyphs.findLastIndex(({shown}) => shown !== ' ') + 1;
	const index = role === 'disabled' ? -1 : glyphs.findIndex(({start}) => start === accelerator);
	if (index === -1) {
		return [span(text(0, end), role)];
	}

	return [span(text(0, index), role), span(text(index, index + 1), role === 'focus' ? 'focusAccelerator' : 'accelerator'), span(text(index + 1, end), role)];
}

/** A `Text` control's lines: broken where the author broke them, and wrapped to the width. */
export function labelLines(control: ControlState, width = Infinity, role: Role = 'plain'): Line[] {
	return control.text.trimEnd().split(/\r\n?|\n/).flatMap(paragraph => {
		const {text, accelerator} = labelOf({...control, text: paragraph});
		const offset = accelerator === -1 ? -1 : expandTabs(text.slice(0, accelerator)).length;
		return wrapGlyphs(glyphsOf(expandTabs(text)), width).map(glyphs => toLine(glyphs, offset, role));
	});
}

/** The one-line caption of a button, a check box or a frame. */
export function captionOf(control: ControlState, role: Role = 'plain'): Line {
	const {text, accelerator} = labelOf({...control, text: control.text.trim().replaceAll(/\s+/g, ' ')});
	return toLine(glyphsOf(text), accelerator, role);
}

export const itemText = (item: string) => expandTabs(item).trimEnd();

const itemsWidths = new WeakMap<readonly string[], number>();

/** How wide a list must be, with its border and its mark, to cut no item. */
export function itemsWidth({items}: ControlState): number {
	let width = itemsWidths.get(items);
	if (width === undefined) {
		width = widest(items.map(item => [span(itemText(item))])) + 4;
		itemsWidths.set(items, width);
	}

	return width;
}
