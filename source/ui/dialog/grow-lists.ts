// Gives the columns that a form leaves free to the lists that would cut their items.
import {isDropList, isList} from '../../oml/dialog/controls.js';
import type {ControlState, DialogState} from '../../task/dialog-state.js';
import {wantedWidth} from './list-items.js';
import {partsOf} from './parts.js';
import {placeAcross, type Columns} from './place-across.js';
import {isAlike, type Scale} from './sizes.js';

const cutLists = ({parts}: Columns): ControlState[] => parts.filter(({control, width}) => isList(control) && wantedWidth(control) > width).map(({control}) => control);

/** The greatest number up to `most` that fits, or 0. Either end is likely, so those are tried first. */
function greatest(most: number, fits: (count: number) => boolean): number {
	if (!fits(1)) {
		return 0;
	}

	let [low, high] = [fits(most) ? most : 1, most];
	while (high - low > 1) {
		const middle = Math.floor((low + high) / 2);
		[low, high] = fits(middle) ? [middle, high] : [low, middle];
	}

	return low;
}

/** The lists push aside what stands on their right. They share the room evenly, and drop lists come last, since those open to any width. */
export function growLists(dialog: DialogState, scale: Scale, room: number): Scale {
	const parts = partsOf(dialog, scale);
	const lists = parts.map(({control}) => control).filter(control => isList(control));
	const place = (listGrowth: Map<ControlState, number>) => placeAcross(dialog, parts, {...scale, listGrowth});
	let growth = new Map<ControlState, number>();
	let columns = place(growth);
	function grow(isWanted: (list: ControlState) => boolean): void {
		const cut = cutLists(columns).filter(list => isWanted(list));
		const growing = lists.filter(list => cut.some(other => isAlike(other, list)));
		const grown = (count: number) => new Map([...growth, ...growing.map(list => [list, (growth.get(list) ?? 0) + count] as const)]);
		if (growing.length > 0) {
			growth = grown(greatest(room, count => place(grown(count)).width <= room));
			columns = place(growth);
		}
	}

	for (const drops of [false, true]) {
		grow(list => isDropList(list) === drops);
		for (const one of lists.filter(list => isDropList(list) === drops && list === lists.find(other => isAlike(other, list)))) {
			grow(list => isAlike(list, one));
		}
	}

	return {...scale, listGrowth: growth};
}
