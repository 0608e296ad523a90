import {
	lineWidth, overlayLine, spanAt, type Line, type Point,
} from '../draw/line.js';
import type {MouseEvent} from '../terminal/input-decoder.js';

/** Gets events in its region's own cells. After a press it also gets the drags, wherever they go. */
export type MouseHandler = (event: MouseEvent) => void;

/** Which part of the screen a region belongs to. While a menu, panel or dialog is open, only that one takes the mouse. */
export type Owner = unknown;

export type Region = Point & {
	readonly lines: readonly Line[];
	readonly owner?: Owner;
	readonly onMouse?: MouseHandler;
};

/** What one frame drew where, from back to front: the map for the mouse and the cursor. */
export class Stage {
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
		this.#regions = [];
	}

	add(region: Region): void {
		this.#regions.push(region);
	}

	/** A whole row of the screen, as drawn so far. */
	row(row: number): Line {
		let result: Line = [];
		for (const {x, y, lines} of this.#regions) {
			const line = lines[row - y];
			result = line ? overlayLine(result, line, x) : result;
		}

		return result;
	}

	/** The front region at a cell, and the click of the span there. */
	at({x, y}: Point): {region: Region; click?: () => void} | undefined {
		for (const region of this.#regions.toReversed()) {
			const found = spanAt(region.lines[y - region.y] ?? [], x - region.x);
			if (found) {
				const {click} = found.span;
				return {region, click: click && (() => {
					click(found.offset);
				})};
			}
		}

		return undefined;
	}
}
