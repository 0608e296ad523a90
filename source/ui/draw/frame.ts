import {
	fitLine, lineWidth, span, type Line, type Size,
} from './line.js';
import type {Role} from './theme.js';

/** Which part of a longer content is in view. */
export type Scroll = {readonly top: number; readonly total: number};

type FrameOptions = Size & {
	readonly title?: string;
	/** Set into the bottom edge, at the right. */
	readonly footer?: string;
	/** The border's role. */
	readonly role?: Role;
	/** Draws a scroll bar on the right edge when the content is taller than the frame. */
	readonly scroll?: Scroll;
};

/** A horizontal edge between two corners, with a label set into each end. */
export function edge(corners: string, width: number, role: Role, {left = [], right = []}: {left?: Line; right?: Line} = {}): Line {
	const room = width - 4;
	const end = lineWidth(right) > room ? [] : right;
	const start = fitLine(left, Math.min(lineWidth(left), room - lineWidth(end)));
	const rule = '─'.repeat(Math.max(0, room - lineWidth(start) - lineWidth(end)));
	return [span(`${corners.charAt(0)}─`, role), ...start, span(rule, role), ...end, span(`─${corners.charAt(1)}`, role)];
}

/** The lines between a frame's sides, padded or cut to the size, which includes the sides. */
export function sides(content: readonly Line[], {width, height, role = 'border', scroll}: FrameOptions): Line[] {
	const {top, total} = scroll ?? {top: 0, total: 0};
	const thumbSize = total > height ? Math.max(1, Math.floor(height * height / total)) : 0;
	const thumbTop = Math.round(Math.min(1, top / (total - height)) * (height - thumbSize));
	return Array.from({length: height}, (_, y) => [
		span('│', role),
		...fitLine(content[y] ?? [], width - 2),
		y >= thumbTop && y < thumbTop + thumbSize ? span('┃', 'activeBorder') : span('│', role),
	]);
}

type Pane = Pick<FrameOptions, 'height' | 'scroll'> & {readonly lines: readonly Line[]};

/** A box around panes, one above the other with a rule between. */
export function paneFrame(panes: readonly Pane[], {width, title, footer, role = 'border'}: Omit<FrameOptions, 'height' | 'scroll'>): Line[] {
	return [
		edge('╭╮', width, role, {left: title ? [span(` ${title} `, 'title')] : []}),
		...panes.flatMap(({lines, ...pane}, index) => [...index > 0 ? [edge('├┤', width, role)] : [], ...sides(lines, {...pane, width, role})]),
		edge('╰╯', width, role, {right: footer ? [span(` ${footer} `, 'muted')] : []}),
	];
}

/** A box of exactly this size around the lines. */
export function frame(lines: readonly Line[], {height, scroll, ...options}: FrameOptions): Line[] {
	return paneFrame([{lines, height: height - 2, scroll}], options);
}

/** The nearest first line to `top` that keeps line `index` in a view of this height. */
export function scrollToShow(top: number, index: number, height: number, total: number): number {
	return Math.max(0, Math.min(Math.max(top, index - height + 1), index, total - height));
}
