// Gives each control its columns, keeping what is beside and inside what.
import {isButton} from '../../oml/dialog/controls.js';
import type {DialogState} from '../../task/dialog-state.js';
import {widest} from '../draw/line.js';
import {at, Axis} from './axis.js';
import {labelLines} from './label.js';
import {wantedWidth} from './list-items.js';
import {isBox} from './pairs.js';
import {
	contains, sharesHeight, slack, type Part,
} from './parts.js';
import {
	hasRows, isAlike, isMarked, isStacked, markWidth, naturalUnits, widthOf, type Scale,
} from './sizes.js';

type Sized = Part & {readonly width: number};
export type Spread = Sized & {readonly x: number};
export type Columns = {readonly parts: readonly Spread[]; readonly width: number};

/** In dialog units: the widest gap between buttons of one set, or between them and the edge that they stand against. */
const buttonGap = 16;

function isBeside(left: Part, right: Part): boolean {
	return (left.row === right.row && !left.isFrame) || (sharesHeight(left, right) && right.left >= left.right - slack);
}

export function placeAcross(dialog: DialogState, unsized: readonly Part[], scale: Scale): Columns {
	const parts = unsized.map(part => ({...part, width: widthOf(dialog, part.control, scale)}));
	const endOf = (part: Sized) => part.isFrame ? at(part.right, 1) : at(part.left, part.width);
	// An edge that touched its frame's would look doubled.
	const paddingFor = ({isFrame, control}: Part) => Number(!scale.isCramped || isFrame || hasRows(control));
	const axis = new Axis(parts.flatMap(part => [part.left, endOf(part).stop]));
	for (const part of parts) {
		const captionEnd = at(part.left, part.width - 1);
		if (part.isFrame) {
			axis.keepAfter(part.right, captionEnd);
		}

		for (const other of parts) {
			if (contains(part, other)) {
				axis.keepAfter(other.left, at(part.left, 1), paddingFor(other));
				axis.keepAfter(part.right, endOf(other), paddingFor(other));
			} else if (isBeside(part, other)) {
				axis.keepAfter(other.left, endOf(part), 1);
			} else if (part.isFrame && part.row === other.row) {
				axis.keepAfter(other.left, captionEnd);
			}
		}
	}

	const margin = Math.min(dialog.width, ...parts.map(({left}) => left));
	const cellOf = axis.solve(stop => Math.round((stop - margin) / scale.unitsPerColumn));
	const placed = parts.map(part => ({...part, x: cellOf(at(part.left)), width: cellOf(endOf(part)) - cellOf(at(part.left))}));
	// The author's right margin, taken to match the left, keeps centered controls centered.
	const drawnWidth = Math.floor((dialog.width - (2 * margin)) / scale.unitsPerColumn);
	return {parts: placed, width: Math.max(0, drawnWidth, ...placed.map(({x, width}) => x + width))};
}

/** The columns from a part's start to whatever stands next on its right. */
function roomFor(part: Spread, {parts, width}: Columns): number {
	const edges = parts
		.filter(other => other !== part && (sharesHeight(part, other) || contains(other, part)))
		.flatMap(other => other.isFrame ? [other.x, other.x + other.width - 1] : [other.x]);
	return Math.max(Math.min(width, ...edges.filter(edge => edge > part.x).map(edge => edge - 1)) - part.x, part.width);
}

function widen(part: Spread, columns: Columns): number {
	const {control} = part;
	if (isBox(control)) {
		const alike = columns.parts.filter(other => isBox(other.control) && isAlike(other.control, control));
		const wanted = Math.max(Math.floor(control.box.width / naturalUnits), ...alike.map(other => wantedWidth(other.control)));
		return Math.max(Math.min(wanted, ...alike.map(other => roomFor(other, columns))), part.width);
	}

	const indent = isMarked(control) ? markWidth : 0;
	const whole = control.kind === 'Text' || isMarked(control) ? widest(labelLines(control)) + indent : 0;
	return whole > part.width && !isStacked(control) ? Math.min(whole, roomFor(part, columns)) : part.width;
}

/** The buttons that the author set in the bottom right corner, from right to left. */
function cornerButtons(dialog: DialogState, parts: readonly Spread[]): Spread[] {
	const lastRow = Math.max(...parts.map(({row}) => row));
	const buttons: Spread[] = [];
	for (const part of parts.filter(({row}) => row === lastRow).toSorted((a, b) => b.x - a.x)) {
		const isAdjacent = (buttons.at(-1)?.left ?? dialog.width) - part.right <= buttonGap;
		const isFree = !parts.some(other => other.row !== lastRow && sharesHeight(part, other) && (other.isFrame || other.x > part.x));
		if (!isButton(part.control) || !isAdjacent || !isFree) {
			break;
		}

		buttons.push(part);
	}

	return buttons.some(({left}) => left < 2 * buttonGap) ? [] : buttons;
}

/** Lets wrapped labels and squeezed boxes use what is free of the room, and keeps corner buttons in their corner. */
export function fillAcross(dialog: DialogState, columns: Columns, room: number): Columns {
	const parts = columns.parts.map(part => ({...part, width: widen(part, {...columns, width: Math.max(columns.width, room)})}));
	const extent = Math.max(0, ...parts.map(({x, width}) => x + width));
	const corner = cornerButtons(dialog, parts);
	const shift = corner[0] ? extent - corner[0].x - corner[0].width : 0;
	return {parts: parts.map(part => corner.includes(part) ? {...part, x: part.x + shift} : part), width: Math.max(columns.width, extent)};
}
