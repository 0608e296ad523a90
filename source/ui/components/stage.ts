import {
	lineWidth, overlay, restyle, spanAt, type Line, type Point, type Span,
} from '../draw/line.js';
import type {MouseEvent} from '../terminal/input-decoder.js';

export type Region = Point & {
	readonly lines: readonly Line[];
	/** Gets what no span's click takes, in the region's own cells. After a press it gets the drags, wherever they go. */
	readonly onMouse?: (event: MouseEvent) => void;
};

/** What one frame drew: its rows, and from back to front the regions that made them, for the mouse. */
export class Stage {
	private drawnRows: Line[] = [];
	private regions: Region[] = [];

	get cursor(): Point | undefined {
		const isCursor = ({role}: Span) => role === 'cursor' || role === 'inputCursor';
		const y = this.drawnRows.findLastIndex(line => line.some(part => isCursor(part)));
		const line = this.drawnRows[y];
		return line && {x: lineWidth(line.slice(0, line.findIndex(part => isCursor(part)))), y};
	}

	get rows(): readonly Line[] {
		return this.drawnRows;
	}

	clear(height: number): void {
		this.drawnRows = Array.from({length: height}, () => []);
		this.regions = [];
	}

	add(region: Region): void {
		this.regions.push(region);
		this.drawnRows = overlay(this.drawnRows, region.lines, region);
	}

	/** Some rows as drawn so far, with nothing in them to click. */
	backdrop(top: number, height: number): Line[] {
		return this.drawnRows.slice(top, top + height).map(line => restyle(line, {click: undefined}));
	}

	/** The front region at a cell, and the span there. */
	at({x, y}: Point): ({region: Region} & NonNullable<ReturnType<typeof spanAt>>) | undefined {
		for (const region of this.regions.toReversed()) {
			const found = spanAt(region.lines[y - region.y] ?? [], x - region.x);
			if (found) {
				return {region, ...found};
			}
		}

		return undefined;
	}
}
