import type {MouseEvent} from './terminal/input-decoder.js';

/** How many lines a key moves by in something of this height; undefined for any other key. */
export function stepOfKey(chord: string, height: number): number | undefined {
	const page = Math.max(1, height - 1);
	const steps: Record<string, number> = {
		Up: -1, Down: 1, PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity,
	};
	return steps[chord];
}

export const stepOfWheel = ({mouse}: MouseEvent): number => mouse === 'wheel-up' ? -1 : Number(mouse === 'wheel-down');

/** The nearest whole index below `count`. */
export const clampIndex = (index: number, count: number): number => Math.max(0, Math.min(index, count - 1));
