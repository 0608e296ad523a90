/** A number of cells past a stop. A stop is a coordinate in dialog units, shared by all that the author lined up there. */
type Mark = {readonly stop: number; readonly offset: number};

export const at = (stop: number, offset = 0): Mark => ({stop, offset});

/** Gives each coordinate the least of its cluster, which spans at most the tolerance. */
export function clusterer(coordinates: readonly number[], tolerance: number): (coordinate: number) => number {
	const clusters = new Map<number, number>();
	let first = -Infinity;
	for (const coordinate of coordinates.toSorted((a, b) => a - b)) {
		first = coordinate - first > tolerance ? coordinate : first;
		clusters.set(coordinate, first);
	}

	return coordinate => clusters.get(coordinate) ?? coordinate;
}

/** One direction of a form. Each stop gets the first cell that leaves room for everything that must come before it. */
export class Axis {
	private readonly demands = new Map<number, Mark[]>();

	constructor(stops: readonly number[]) {
		for (const stop of stops.toSorted((a, b) => a - b)) {
			this.demands.set(stop, []);
		}
	}

	/** Keeps a stop at least `gap` cells past a mark. A demand against the author's order is dropped. */
	keepAfter(stop: number, mark: Mark, gap = 0): void {
		if (mark.stop < stop) {
			this.demands.get(stop)?.push({stop: mark.stop, offset: mark.offset + gap});
		}
	}

	/** `least` gives a stop's cell when nothing pushes it, and is told the cell of the stop before. */
	solve(least: (stop: number, previous: number) => number): (mark: Mark) => number {
		const cells = new Map<number, number>();
		const cellOf = ({stop, offset}: Mark) => (cells.get(stop) ?? 0) + offset;
		let previous = 0;
		for (const [stop, marks] of this.demands) {
			previous = Math.max(least(stop, previous), ...marks.map(mark => cellOf(mark)));
			cells.set(stop, previous);
		}

		return cellOf;
	}
}
