// Every view is a pure function from state to lines of spans.
import {shownText, sliceText, textWidth} from './text.js';
import {styled, type Role} from './theme.js';

export type Size = {readonly width: number; readonly height: number};
export type Point = {readonly x: number; readonly y: number};

export type Span = {
	/** Any text: control characters are shown, never sent. */
	readonly text: string;
	readonly role?: Role;
	/** Makes the span a mouse target. It gets the cell that was pressed, counted from the span's start. */
	readonly click?: (offset: number, isDouble: boolean) => void;
};

export type Line = readonly Span[];

export const span = (text: string, role?: Role, click?: Span['click']): Span => ({text, role, click});

export const blank = (width: number, role?: Role): Span => span(' '.repeat(Math.max(0, width)), role);

export const lineWidth = (line: Line): number => line.reduce((sum, {text}) => sum + textWidth(text), 0);

export const widest = (lines: readonly Line[]): number => Math.max(0, ...lines.map(line => lineWidth(line)));

/** The line with the role or the click of every span replaced. */
export const restyle = (line: Line, changes: Omit<Span, 'text'>): Line => line.map(part => ({...part, ...changes}));

/** The cells from `from` up to `to`. */
export function sliceLine(line: Line, from: number, to = Infinity): Line {
	const parts: Span[] = [];
	let x = 0;
	for (const part of line) {
		const width = textWidth(part.text);
		if (x >= from && x + width <= to) {
			parts.push(part);
		} else if (x + width > from && x < to) {
			parts.push({...part, text: sliceText(part.text, from - x, to - x)});
		}

		x += width;
	}

	return parts;
}

/** Exactly this wide: padded in the given role, or cut with an ellipsis. */
export function fitLine(line: Line, width: number, padding?: Role): Line {
	const spare = width - lineWidth(line);
	if (spare >= 0) {
		return spare === 0 ? line : [...line, blank(spare, padding)];
	}

	const kept = sliceLine(line, 0, width - 1);
	return width > 0 ? [...kept, {...kept.at(-1), text: '…'}] : [];
}

/** One line at each end of the width. The left one gives way. */
export function spread(left: Line, right: Line, width: number, padding?: Role): Line {
	return sliceLine([...fitLine(left, width - lineWidth(right), padding), ...right], 0, width);
}

export function centerLine(line: Line, width: number): Line {
	return fitLine([blank(Math.floor((width - lineWidth(line)) / 2)), ...line], width);
}

/** `under` with `over` drawn on it from cell `x`. */
export function overlayLine(under: Line, over: Line, x: number): Line {
	return [...fitLine(sliceLine(under, 0, x), Math.max(0, x)), ...sliceLine(over, -x), ...sliceLine(under, x + lineWidth(over))];
}

/** `under` with `over` drawn on it. What falls above or below it is left out. */
export function overlay(under: readonly Line[], over: readonly Line[], {x, y}: Point): Line[] {
	return under.map((line, row) => {
		const cover = over[row - y];
		return cover ? overlayLine(line, cover, x) : line;
	});
}

/** The span that covers a cell, and how far into it the cell is. */
export function spanAt(line: Line, x: number): {span: Span; offset: number} | undefined {
	let offset = x;
	for (const part of line) {
		const width = textWidth(part.text);
		if (offset >= 0 && offset < width) {
			return {span: part, offset};
		}

		offset -= width;
	}

	return undefined;
}

export const toAnsi = (line: Line): string => line.map(({text, role}) => styled(shownText(text), role)).join('');
