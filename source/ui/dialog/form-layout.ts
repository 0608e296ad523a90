// Places a macro's controls in terminal cells, keeping what is beside, below and inside what.
import {isButton, isEditable, isList} from '../../oml/dialog/controls.js';
import type {ControlState, DialogState} from '../../oml/dialog/types.js';
import type {Point, Size} from '../draw/line.js';
import {Axis, clusterer, type Mark} from './axis.js';
import {
	lineHeight, partsOf, sizeOf, type Part, type Spacing,
} from './parts.js';

export type Placement = Point & Size & {readonly control: ControlState};
export type Layout = Size & {readonly placements: readonly Placement[]};

type Sized = Part & Size;
type Spread = Sized & {readonly x: number};

/** In dialog units: how far boxes may overlap by carelessness, and the least gap that becomes a blank line. */
const slack = 4;
const blankLineGap = 6;

const at = (stop: number, offset = 0): Mark => ({stop, offset});

function contains(frame: Part, part: Part): boolean {
	const isInside = frame.isFrame && part.left > frame.left && part.left < frame.right - slack && part.row > frame.row && part.row < frame.bottom;
	return isInside && (!part.isFrame || (part.right <= frame.right + slack && part.bottom <= frame.bottom + slack));
}

function isBeside(left: Part, right: Part): boolean {
	if (left.row === right.row && !left.isFrame) {
		return true;
	}

	const sharesHeight = left.top < right.bottom - 2 && right.top < left.bottom - 2;
	return sharesHeight && right.left >= left.right - slack;
}

/** A frame's edge is gap enough, and a label stays close to the box below it. */
function isSetApart(upper: Part, lower: Part): boolean {
	const isLabelled = upper.control.kind === 'Text' && (isList(lower.control) || isEditable(lower.control));
	return !upper.isFrame && !lower.isFrame && lower.top - upper.bottom >= blankLineGap * (isLabelled ? 2 : 1);
}

function placeAcross(parts: readonly Sized[], unitsPerColumn: number): Spread[] {
	const endOf = (part: Sized) => part.isFrame ? at(part.right, 1) : at(part.left, part.width);
	const axis = new Axis(parts.flatMap(part => [part.left, endOf(part).stop]));
	for (const part of parts) {
		if (part.isFrame) {
			axis.keepAfter(part.right, at(part.left, part.width - 1));
		}

		for (const other of parts) {
			if (contains(part, other)) {
				axis.keepAfter(other.left, at(part.left, 2));
				axis.keepAfter(part.right, endOf(other), 1);
			} else if (isBeside(part, other)) {
				axis.keepAfter(other.left, endOf(part), 1);
			} else if (part.isFrame && !other.isFrame && part.row === other.row) {
				axis.keepAfter(other.left, at(part.left, part.width - 1));
			}
		}
	}

	const margin = Math.min(...parts.map(({left}) => left));
	const cellOf = axis.solve(stop => Math.round((stop - margin) / unitsPerColumn));
	return parts.map(part => ({...part, x: cellOf(at(part.left)), width: cellOf(endOf(part)) - cellOf(at(part.left))}));
}

function placeDown(parts: readonly Spread[], keepsGaps = false): Placement[] {
	const footOf = clusterer(parts.filter(({isFrame}) => isFrame).map(({bottom}) => bottom), 2);
	const endOf = (part: Spread) => part.isFrame ? at(part.bottom === part.row ? part.row : footOf(part.bottom) - 0.25, 1) : at(part.row, part.height);
	const axis = new Axis(parts.flatMap(part => [part.row, endOf(part).stop]));
	// Frames that stand side by side do not space out each other's rows.
	const homes = new Map(parts.map(part => [part, parts.filter(frame => contains(frame, part)).map(({control}) => control.number).join(',')]));
	for (const part of parts) {
		const end = endOf(part);
		axis.keepAfter(end.stop, at(part.row, 1));
		for (const other of parts) {
			const sharesColumns = part.x < other.x + other.width && other.x < part.x + part.width;
			const sharesHome = homes.get(part) === homes.get(other);
			const gap = other.top - part.bottom;
			if (contains(part, other)) {
				axis.keepAfter(other.row, at(part.row, 1));
				axis.keepAfter(end.stop, endOf(other));
			} else if (sharesColumns || (sharesHome && gap >= 0)) {
				axis.keepAfter(other.row, end, Number(keepsGaps && (sharesColumns || isButton(other.control)) && isSetApart(part, other)));
			} else if (sharesHome && other.row - part.row >= lineHeight) {
				axis.keepAfter(other.row, at(part.row, 1));
			}
		}
	}

	const cellOf = axis.solve((_, previous) => previous);
	return parts.map(part => {
		const {control, x, width} = part;
		const y = cellOf(at(part.row));
		return {
			control, x, y, width, height: cellOf(endOf(part)) - y,
		};
	});
}

function arrange(dialog: DialogState, spacing: Spacing): Layout {
	const parts = partsOf(dialog, spacing).map(part => ({...part, ...sizeOf(dialog, part.control, spacing)}));
	const placements = placeDown(placeAcross(parts, spacing.unitsPerColumn), spacing.keepsGaps);
	// The author's right margin, taken to match the left, keeps centred controls centred.
	const drawnWidth = (dialog.width - (2 * Math.min(...parts.map(({left}) => left)))) / spacing.unitsPerColumn;
	return {
		placements,
		width: Math.max(0, Math.floor(drawnWidth), ...placements.map(({x, width}) => x + width)),
		height: Math.max(0, ...placements.map(({y, height}) => y + height)),
	};
}

const widths: Spacing[] = [{unitsPerColumn: 3.5, widensLists: true}, ...[3.5, 3.75, 4, 4.25, 4.5, 5, 5.5, 6, 7, 8].map(unitsPerColumn => ({unitsPerColumn}))];

/** The first that fits, or else the last. */
function firstFit(dialog: DialogState, spacings: readonly Spacing[], fits: (layout: Layout) => boolean): {layout: Layout; spacing: Spacing} {
	const [spacing = {unitsPerColumn: 4}, ...others] = spacings;
	const layout = arrange(dialog, spacing);
	return fits(layout) || others.length === 0 ? {layout, spacing} : firstFit(dialog, others, fits);
}

/** The roomiest arrangement that fits. It is larger than the room only when the tightest is. */
export function layOutForm(dialog: DialogState, room: Size): Layout {
	const across = firstFit(dialog, widths, ({width}) => width <= room.width);
	const excess = across.layout.height - room.height;
	const heights = excess > 0 ? [{listCut: excess}] : [{keepsGaps: true, reservesText: dialog.hasFunction}, {keepsGaps: true}, {}];
	const widthLimit = Math.max(room.width, across.layout.width);
	return firstFit(dialog, heights.map(down => ({...across.spacing, ...down})), ({width, height}) => height <= room.height && width <= widthLimit).layout;
}
