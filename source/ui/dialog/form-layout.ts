// Finds the roomiest arrangement of a macro's form that fits the terminal.
import {isButton} from '../../oml/dialog/controls.js';
import type {DialogState} from '../../task/dialog-state.js';
import type {Size} from '../draw/line.js';
import {growLists} from './grow-lists.js';
import {partsOf} from './parts.js';
import {fillAcross, placeAcross} from './place-across.js';
import {placeDown, type Placement} from './place-down.js';
import {
	hasRows, naturalUnits, type Leading, type Scale,
} from './sizes.js';

export type Layout = Size & {readonly placements: readonly Placement[]};

const scalesOf = (scale: Omit<Scale, 'unitsPerColumn'>, ...units: number[]): Scale[] => units.map(unitsPerColumn => ({...scale, unitsPerColumn}));

/** From the roomiest to the tightest. */
const scales = [
	...scalesOf({}, naturalUnits, 3.75, 4, 4.25, 4.5, 5, 5.5, 6),
	...scalesOf({wrapsCaptions: true}, 4.5, 5, 5.5, 6, 7, 8, 9),
	...scalesOf({wrapsCaptions: true, isCramped: true}, 5, 6, 7, 8, 9),
	...scalesOf({wrapsCaptions: true, isRagged: true}, 5, 6, 7, 9),
	...scalesOf({wrapsCaptions: true, isRagged: true, isCramped: true}, 6, 7, 9, 11, 14),
];
/** A form that scrolls sideways whatever is done keeps its columns. */
const scrollingScale: Scale = {unitsPerColumn: 6, wrapsCaptions: true};

/** A form is squeezed this far for the sake of showing its lists' items whole. */
const unitsForLists = 5;

/** A form that has been squeezed stays so, or it would twitch as its labels change. */
export function scaleFor(dialog: DialogState, width: number, earlier?: Scale): Scale {
	if (earlier === scrollingScale) {
		return earlier;
	}

	const candidates = earlier ? scales.slice(scales.indexOf(earlier)) : scales;
	const [aligned, ragged] = [partsOf(dialog, {}), partsOf(dialog, {isRagged: true})];
	const place = (scale: Scale) => placeAcross(dialog, scale.isRagged ? ragged : aligned, scale);
	const listGrowth = new Map(dialog.controls.filter(control => hasRows(control)).map(list => [list, Infinity]));
	const isMild = ({wrapsCaptions, unitsPerColumn}: Scale) => !wrapsCaptions && unitsPerColumn <= unitsForLists;
	return candidates.find(scale => isMild(scale) && place({...scale, listGrowth}).width <= width)
		?? candidates.find(scale => place(scale).width <= width)
		?? scrollingScale;
}

/** Labels and lists may grow up to the width `fill`. */
function arrange(dialog: DialogState, scale: Scale, leading: Leading, fill: number): Layout {
	const {parts, width} = fillAcross(dialog, placeAcross(dialog, partsOf(dialog, {...scale, ...leading}), scale), fill);
	const placements = placeDown(dialog, parts, leading);
	return {placements, width, height: Math.max(0, ...placements.map(({y, height}) => y + height))};
}

/** Shortens the lists for as long as that helps. */
function shorten(dialog: DialogState, scale: Scale, room: Size): Layout {
	// Pages of help scroll anyway, and read better with their paragraphs apart.
	const keepsGaps = dialog.controls.every(control => control.kind === 'Text' || isButton(control));
	let layout = arrange(dialog, scale, {}, room.width);
	for (let listCut = 0, last = Infinity; layout.height > room.height && layout.height < last;) {
		last = layout.height;
		listCut += layout.height - room.height + Math.sign(listCut);
		layout = arrange(dialog, scale, {keepsGaps, listCut}, room.width);
	}

	return layout;
}

/** It is larger than the room only when no arrangement fits. */
export function layOutForm(dialog: DialogState, plainScale: Scale, room: Size): Layout {
	const scale = growLists(dialog, plainScale, room.width);
	const fill = scale.unitsPerColumn > naturalUnits ? room.width : 0;
	const tight = arrange(dialog, scale, {}, fill);
	if (tight.height > room.height) {
		return shorten(dialog, scale, room);
	}

	// Blank lines inside the form are worth less than a sight of the record round it.
	for (const keepsBlanks of dialog.hasFunction ? [true, false] : [false]) {
		const layout = arrange(dialog, scale, {keepsGaps: true, keepsBlanks}, fill);
		if (layout.height + (keepsBlanks ? 4 : 2) <= room.height && layout.width <= Math.max(room.width, tight.width)) {
			return layout;
		}
	}

	return tight;
}
