// Gives each control its rows, keeping what is below and inside what. No two controls share a cell.
import {isButton, isEditable, isList} from '../../oml/dialog/controls.js';
import type {ControlState, DialogState} from '../../task/dialog-state.js';
import type {Point, Size} from '../draw/line.js';
import {at, Axis} from './axis.js';
import {boxBelow} from './pairs.js';
import {contains, lineHeight, type Part} from './parts.js';
import type {Spread} from './place-across.js';
import {hasRows, heightOf, type Leading} from './sizes.js';

export type Placement = Point & Size & {readonly control: ControlState};

/** `home` names the frames that hold the part. */
type Stacked = Spread & {readonly height: number; readonly home: string};

/** The least gap, in dialog units, that becomes a blank line. */
const blankLineGap = 6;

const endOf = (part: Stacked) => part.isFrame ? at(part.bottom, 1) : at(part.row, part.height);

/** A frame's edge is gap enough, and a label stays close to the box below it. */
function isSetApart(upper: Part, lower: Part): boolean {
	const isLabeled = upper.control.kind === 'Text' && (isList(lower.control) || isEditable(lower.control));
	return !upper.isFrame && !lower.isFrame && lower.top - upper.bottom >= blankLineGap * (isLabeled ? 2 : 1);
}

function keepBelow(axis: Axis, upper: Stacked, lower: Stacked, keepsGaps: boolean): void {
	const sharesColumns = upper.x < lower.x + lower.width && lower.x < upper.x + upper.width;
	// Frames that stand side by side do not space out each other's rows.
	const sharesHome = upper.home === lower.home;
	if (sharesColumns || (sharesHome && lower.top >= upper.bottom)) {
		axis.keepAfter(lower.row, endOf(upper), Number(keepsGaps && (sharesColumns || isButton(lower.control)) && isSetApart(upper, lower)));
	} else if (sharesHome && lower.row - upper.row >= lineHeight) {
		// What stands beside the foot of a list stays there.
		const isAtFoot = hasRows(upper.control) && (lower.bottom - upper.top) / (upper.bottom - upper.top) > 0.85;
		axis.keepAfter(lower.row, at(upper.row, isAtFoot ? upper.height - 1 : 1));
	}
}

/** A label that stands over its box comes down to it, where a taller neighbor has pushed the box away. */
function settled(label: Placement, placements: readonly Placement[]): Placement {
	const box = boxBelow(label.control, placements.map(({control}) => control));
	const top = placements.find(({control}) => control === box)?.y ?? 0;
	const bottom = label.y + label.height;
	const isBetween = (row: number) => row >= label.y && row < top;
	const isInTheWay = ({control, x, y, width, height}: Placement) => control !== label.control && x < label.x + label.width && label.x < x + width
		&& (isBetween(y) || isBetween(y + height - 1));
	return top > bottom && !placements.some(other => isInTheWay(other)) ? {...label, y: top - label.height} : label;
}

export function placeDown(dialog: DialogState, spread: readonly Spread[], leading: Leading): Placement[] {
	const frames = spread.filter(({isFrame}) => isFrame);
	const parts = spread.map((part): Stacked => ({
		...part,
		height: heightOf(dialog, part.control, part.width, leading),
		home: frames.map(frame => Number(contains(frame, part))).join(''),
	}));
	const axis = new Axis(parts.flatMap(part => [part.row, endOf(part).stop]));
	for (const part of parts) {
		const end = endOf(part);
		axis.keepAfter(end.stop, at(part.row, 1));
		for (const other of parts.filter(({row}) => row > part.row)) {
			if (contains(part, other)) {
				axis.keepAfter(other.row, at(part.row, 1));
				axis.keepAfter(end.stop, endOf(other));
			} else {
				keepBelow(axis, part, other, leading.keepsGaps ?? false);
			}
		}
	}

	const cellOf = axis.solve((_, previous) => previous);
	const placements = parts.map((part): Placement => {
		const {control, x, width} = part;
		const y = cellOf(at(part.row));
		return {
			control, x, y, width, height: cellOf(endOf(part)) - y,
		};
	});
	return placements.map(place => settled(place, placements));
}
