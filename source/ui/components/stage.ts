import {
	lineWidth, overlayLine, restyle, spanAt, type Line, type Point,
} from '../draw/line.js';
import type {MouseEvent} from '../terminal/input-decoder.js';

export type Region = Point & {
	readonly lines: readonly Line[];
	/** Gets what no span's click takes, in the region's own cells. After a press it gets the drags, wherever they go. */
	readonly onMouse?: (event: MouseEvent) => void;
};

/** What one frame drew where, from back to front: the map for overlays, the mouse and the cursor. */
export class Stage {
	/** Ink draws before React tells a new component its element, so a frame that has one must be drawn again. */
	isIncomplete = false;
	#regions: Region[] = [];

	get cursor(): Point | undefined {
		for (const {x, y, lines} of this.#regions.toReversed()) {
			for (const [row, line] of lines.entries()) {
				const index = line.findIndex(({role}) => role === 'cursor' || role === 'inputCursor');
				if (index !== -1) {
					return {x: x + lineWidth(line.slice(0, index)), y: y + row};
				}
			}
		}

		return undefined;
	}

	clear(): void {
		this.isIncomplete = false;
		this.#regions = [];
	}

	add(region: Region): void {
		this.#regions.push(region);
	}

	/** A whole row of the screen as drawn so far, with nothing in it to click. */
	backdrop(row: number): Line {
		let result: Line = [];
		for (const {x, y, lines} of this.#regions) {
			const line = lines[row - y];
			result = line ? overlayLine(result, line, x) : result;
		}

		return restyle(result, {click: undefined});
	}

	/** The front region at a cell, and the span there. */
	at({x, y}: Point): ({region: Region} & NonNullable<ReturnType<typeof spanAt>>) | undefined {
		for (const region of this.#regions.toReversed()) {
			const found = spanAt(region.lines[y - region.y] ?? [], x - region.x);
			if (found) {
				return {region, ...found};
			}
		}

		return undefined;
	}
}
