// The frame that the review, the list of problems and the progress bar share: it fills the desk.
import type {RecordName} from '../../review/result.js';
import {edge, sides, type Scroll} from '../draw/frame.js';
import {
	fitLine, span, type Line, type Size,
} from '../draw/line.js';

export type SheetPane = {
	readonly lines: readonly Line[];
	readonly height: number;
	readonly scroll?: Scroll;
	/** Set into the rule above it. */
	readonly heading?: Line;
};

export function drawSheet(title: string, panes: readonly SheetPane[], {width}: Pick<Size, 'width'>, footer: Line = []): Line[] {
	const role = 'activeBorder';
	return [
		...panes.flatMap(({lines, height, scroll, heading = []}, index) => [
			index === 0 ? edge('╭╮', width, role, {left: [span(` ${title} `, 'title')]}) : edge('├┤', width, role, {left: heading}),
			...sides(lines, {
				width, height, role, scroll,
			}),
		]),
		edge('╰╯', width, role, {right: footer}),
	];
}

export function recordHeading(number: number, {id, title}: RecordName, lead = 'Record'): Line {
	return [span(` ${lead} ${number}`, 'strong'), span(id && ` (${id})`, 'muted'), span(`${title && `: ${title}`} `)];
}

/** A record in a list: its number, its title and a remark, in columns. */
export function recordRow(number: number, {title, id}: RecordName, remark: Line, width: number): Line {
	const name = [span(`${String(number).padStart(7)}  `, 'muted'), span(title || id)];
	return fitLine([...fitLine(name, Math.floor(width * 0.55)), span('  '), ...remark], width);
}

/** A list takes what it needs of the height, up to a little over half. The rest is for the highlighted record. */
export function listHeight(rows: number, room: number): number {
	return Math.max(1, Math.min(rows, Math.ceil(room * 0.55)));
}

/** The first lines that fit. If some do not, the last says how many. */
export function clipped(lines: readonly Line[], height: number, advice: string): Line[] {
	return lines.length > height ? [...lines.slice(0, height - 1), [span(`   … ${lines.length - height + 1} more lines. ${advice}`, 'muted')]] : [...lines];
}
