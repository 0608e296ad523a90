// The fewest statements that take the cursor where a person took it.
import {
	cellText, columnOf, comparePlaces, dataCell, stopsOf,
} from '../../../editor/cells.js';
import {dataStart} from '../../../editor/field-text.js';
import {
	isSamePlacement, type Placement, type Rehearsal, type State,
} from './rehearsal.js';
import {call, type Call} from './statement.js';

/** One of a person's moves. The mouse and some keys have no command. */
export type Move = {readonly call: Call | undefined; readonly to: Placement};

/** Only this many of the last moves may be kept as they were made. */
const longestWalk = 8;

/** Moves by meaning, such as to the end of a cell, hold on other records too, and so are worth more than numbers. */
function costOf(calls: readonly Call[]): number {
	const costOfColumn = ({values}: Call) => values[0] === dataStart + 1 ? 1.25 : 3.25;
	const cost = (next: Call) => next.name === 'CursorRow' ? 1.5 : (next.name.startsWith('Cursor') ? costOfColumn(next) : 1);
	return calls.reduce((sum, next) => sum + cost(next), 0);
}

/** Ways to a place by its numbers. Each holds from anywhere. */
export function jumpsTo({rows}: State, {cursor, fixedCursor}: Placement): Call[][] {
	if (fixedCursor) {
		return [[call('SetCursorFixedField', fixedCursor.element.label)]];
	}

	const row = rows[cursor.row];
	const isAtEnd = row && cursor.cell === dataCell && cursor.offset === cellText(row, dataCell).length;
	const withinRow = [
		[],
		...isAtEnd ? [[call('CursorColumn', dataStart + 1), call('EndCell')]] : [],
		[call('CursorColumn', columnOf(rows, cursor))],
		[call('CursorPosition', stopsOf(rows, cursor.row).findIndex(stop => comparePlaces(stop, cursor) === 0) + 1)],
	];
	return withinRow.map(calls => [call('CursorRow', cursor.row + 1), ...calls]);
}

/** Up and Down go by screen lines, but mostly to the same place as the commands do. */
export function guessCall(from: Placement, to: Placement): Call | undefined {
	const step = to.cursor.row - from.cursor.row;
	return Math.abs(step) === 1 ? call(step > 0 ? 'KeyDown' : 'KeyUp') : undefined;
}

/** Where a person went to the top or the end, the macro does, even if the cursor was there already. */
const isAnchor = (move: Move) => move.call?.name === 'HomeRecord' || move.call?.name === 'EndRecord';

/** Undefined when no statements lead there, as with most selections. */
export function findRoute(rehearsal: Rehearsal, from: State, moves: readonly Move[], target: Placement): Call[] | undefined {
	const anchorAt = moves.findLastIndex(move => isAnchor(move));
	const anchor = moves[anchorAt]?.call;
	const start = anchor ? [anchor] : [];
	const candidates: Call[][] = [];
	const walk: Call[] = [];
	for (let index = moves.length - 1; index >= anchorAt; index--) {
		const move = moves[index];
		const jumps = jumpsTo(from, walk.length === 0 ? target : move?.to ?? from.placement);
		candidates.push([...start, ...walk], ...jumps.flatMap(jump => [[...start, ...jump.slice(1), ...walk], [...jump, ...walk]]));
		if (!move?.call || walk.length === longestWalk) {
			break;
		}

		walk.unshift(move.call);
	}

	return candidates
		.toSorted((first, second) => costOf(first) - costOf(second))
		.find(calls => isSamePlacement(rehearsal.play(from, calls).placement, target));
}
