// Where each control stands, in the author's units, once near misses are lined up.
import {isButton, isDropList, isShown} from '../../oml/dialog/controls.js';
import type {Box, ControlState, DialogState} from '../../task/dialog-state.js';
import {clusterer} from './axis.js';
import {boxBelow, boxBeside} from './pairs.js';

export type Part = {
	readonly control: ControlState;
	/** A frame stretches round its contents. A rule is a frame that is flat in one direction. */
	readonly isFrame: boolean;
	readonly left: number;
	readonly right: number;
	readonly top: number;
	readonly bottom: number;
	/** The stop of its first line, shared by the controls of one row. */
	readonly row: number;
};

/** In dialog units. */
export const lineHeight = 8;
const boxHeight = 12;
/** How far apart things may be, by carelessness, and still be meant as in line. */
export const slack = 4;

const isBlank = (control: ControlState) => control.kind === 'Picture' || (control.kind === 'Text' && control.text.trim() === '');
const isRule = ({kind, box}: ControlState) => kind === 'GroupBox' && box.height <= slack;

function boxOf(control: ControlState): Box {
	return isDropList(control) ? {...control.box, height: boxHeight} : control.box;
}

function overlaps(a: Box, b: Box): boolean {
	return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function encloses(outer: Box, inner: Box): boolean {
	return outer.x < inner.x && outer.y < inner.y && outer.x + outer.width > inner.x + inner.width && outer.y + outer.height > inner.y + inner.height;
}

/** Controls of different heights form a row when the middles of their first lines agree. */
function firstLineOf(control: ControlState): number {
	const {y, height} = control.box;
	const isLabel = control.kind === 'Text' || control.kind === 'GroupBox';
	return y + (Math.min(height, isLabel ? lineHeight : (isButton(control) ? 2 * lineHeight : boxHeight)) / 2);
}

/** What has something to draw; with `keepsBlanks`, also the empty labels that the dialog function may fill. */
function drawnControls(dialog: DialogState, keepsBlanks: boolean): ControlState[] {
	const shown = dialog.controls.filter(control => isShown(dialog, control));
	const controls = shown.filter(control => !isBlank(control));
	for (const blank of shown.filter(control => keepsBlanks && isBlank(control) && control.id !== '' && control.box.height >= lineHeight)) {
		if (!controls.some(other => other.kind !== 'GroupBox' && overlaps(boxOf(other), blank.box))) {
			controls.push(blank);
		}
	}

	return controls;
}

/** Fractions of a unit keep the edges of frames apart from the stops of other controls. */
function framesOf(frames: readonly ControlState[], rowOf: (line: number) => number): Part[] {
	const sideOf = clusterer(frames.flatMap(({box}) => [box.x, box.x + box.width]), 2);
	const footOf = clusterer(frames.map(({box}) => box.y + box.height), 2);
	const lineOf = (frame: ControlState) => rowOf(firstLineOf(frame));
	const headOf = (frame: ControlState) => lineOf(frame) + (frames.some(outer => encloses(outer.box, frame.box) && lineOf(outer) === lineOf(frame)) ? 0.25 : 0);
	return frames.map(control => {
		const {x, y, width, height} = control.box;
		const left = sideOf(x) - 0.5;
		const row = isRule(control) ? y + 0.125 : headOf(control);
		// Frames that touch share an edge, as the rows of a table do.
		const next = frames.find(other => !isRule(other) && other.box.y > y && Math.abs(firstLineOf(other) - y - height) < slack && overlaps(other.box, control.box));
		const foot = next ? headOf(next) : footOf(y + height) - 0.25;
		return {
			control, isFrame: true, row, left, right: width > slack ? sideOf(x + width) - 0.5 : left, top: y, bottom: isRule(control) ? row : foot,
		};
	});
}

export function partsOf(dialog: DialogState, {keepsBlanks = false, isRagged = false}): Part[] {
	const controls = drawnControls(dialog, keepsBlanks);
	const others = controls.filter(({kind}) => kind !== 'GroupBox');
	// A label takes its row from the box beside it, and its column from the box under it.
	const lines = new Map(controls.filter(control => !isRule(control)).map(control => [control, firstLineOf(boxBeside(control, others) ?? control)]));
	const rowOf = clusterer([...lines.values()], slack);
	// A button that is nearly in line with a label or a box is so by chance.
	const columnsOf = (buttons: boolean) => clusterer(others.filter(control => isButton(control) === buttons).map(({box}) => box.x), 2);
	const [buttonColumn, otherColumn] = [columnsOf(true), columnsOf(false)];
	const taken = new Set<string>();
	const parts = others.map(control => {
		const {x, y, width, height} = boxOf(control);
		const row = rowOf(lines.get(control) ?? y);
		const leader = boxBelow(control, others) ?? control;
		const column = isButton(control) ? buttonColumn(x) : otherColumn(leader.box.x);
		const place = `${column},${row}`;
		const apart = taken.has(place) ? control : (isRagged ? leader : undefined);
		const left = column + (apart ? (apart.number + 1) / 10_000 : 0);
		taken.add(place);
		return {
			control, isFrame: false, row, left, right: x + width, top: y, bottom: y + height,
		};
	});
	return [...framesOf(controls.filter(({kind}) => kind === 'GroupBox'), rowOf), ...parts];
}

export function contains(frame: Part, part: Part): boolean {
	const isInside = frame.isFrame && part.left > frame.left && part.left < frame.right - slack && part.row > frame.row && part.row < frame.bottom;
	return isInside && (!part.isFrame || (part.right <= frame.right + slack && part.bottom <= frame.bottom + slack));
}

export const sharesHeight = (a: Part, b: Part): boolean => a.row === b.row || (a.top < b.bottom - 2 && b.top < a.bottom - 2);
