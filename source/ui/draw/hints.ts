import {lineWidth, span, type Line} from './line.js';

/** A key and what it does now, such as `['Esc', 'cancel']`. With a function, it can be clicked. */
export type Hint = readonly [key: string, effect: string, click?: () => void];

/** As many of the hints as fit whole, in order. */
export function hintLine(hints: readonly Hint[], width: number): Line {
	let line: Line = [];
	for (const [key, effect, click] of hints) {
		const longer = [...line, span(line.length > 0 ? '  ' : ' '), span(key, 'key', click), span(` ${effect}`, 'plain', click)];
		line = lineWidth(longer) <= width ? longer : line;
	}

	return line;
}
