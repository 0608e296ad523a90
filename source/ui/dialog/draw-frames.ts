// Group boxes and rules. Their lines join where they meet, since authors build tables and tabs out of them.
import {isButton} from '../../oml/dialog/controls.js';
import type {ControlState, DialogState} from '../../task/dialog-state.js';
import {
	blank, lineWidth, overlayLine, span, type Line,
} from '../draw/line.js';
import type {Layout} from './form-layout.js';
import {captionOf} from './label.js';
import {lineHeight, slack} from './parts.js';
import type {Placement} from './place-down.js';

/** Each cell holds the directions in which lines leave it, as bits that index `junctions`. */
type Grid = number[][];

const [up, down, left, right] = [1, 2, 4, 8];
const junctions = ' │││─┘┐┤─└┌├─┴┬┼';

function change(grid: Grid, x: number, y: number, {add = 0, remove = 0}): void {
	const row = grid[y];
	if (row && x in row) {
		row[x] = ((row[x] ?? 0) | add) & ~remove;
	}
}

function trace(grid: Grid, {x, y, width, height}: Placement): void {
	for (const row of [y, y + height - 1]) {
		for (let column = x; column < x + width - 1; column++) {
			change(grid, column, row, {add: right});
			change(grid, column + 1, row, {add: left});
		}
	}

	for (const column of [x, x + width - 1]) {
		for (let row = y; row < y + height - 1; row++) {
			change(grid, column, row, {add: down});
			change(grid, column, row + 1, {add: up});
		}
	}
}

/** An imitation tab is a button on a frame. A thin, empty label rubs out the frame under the open one. */
function isOpenTab(dialog: DialogState, button: ControlState, frame: ControlState): boolean {
	const line = frame.box.y + (lineHeight / 2);
	const isMask = ({kind, isVisible, text, number, box}: ControlState) => kind === 'Text' && isVisible && text === '' && number > frame.number
		&& box.y <= line && line <= box.y + box.height && Math.abs(box.x - button.box.x) <= slack && box.width <= button.box.width + slack;
	return isButton(button) && button.box.y < line && button.box.y + button.box.height >= frame.box.y && dialog.controls.some(control => isMask(control));
}

function openUnder(grid: Grid, {x, width}: Placement, y: number): void {
	change(grid, x, y, {add: up, remove: right});
	change(grid, x + width - 1, y, {add: up, remove: left});
	grid[y]?.fill(0, x + 1, x + width - 1);
}

export function drawFrames(dialog: DialogState, {placements, width, height}: Layout): Line[] {
	const frames = placements.filter(({control}) => control.kind === 'GroupBox');
	const grid: Grid = Array.from({length: height}, () => Array.from({length: frames.length > 0 ? width : 0}, () => 0));
	for (const frame of frames) {
		trace(grid, frame);
		for (const tab of placements.filter(({control}) => isOpenTab(dialog, control, frame.control))) {
			openUnder(grid, tab, frame.y);
		}
	}

	const lines = grid.map((row): Line => [span(row.map(cell => junctions[cell]).join(''), 'border')]);
	for (const {control, x, y} of frames) {
		const caption = captionOf(control, control.isEnabled ? 'strong' : 'disabled');
		if (lineWidth(caption) > 0) {
			lines[y] = overlayLine(lines[y] ?? [], [blank(1), ...caption, blank(1)], x + 2);
		}
	}

	return lines;
}
