import {
	blank, lineWidth, overlay, widest, type Line, type Point,
} from './line.js';

const isEdge = (line: Line | undefined) => /^[╭╰├]─/.test(line?.map(({text}) => text).join('') ?? '');

/** Lays a framed box over the screen. No edge of what is under it runs right along one of its own, where it would look doubled. */
export function floatOver(under: readonly Line[], box: readonly Line[], {x, y}: Point): Line[] {
	const cleared = under.map((line, row) => {
		const isNext = row === y - 1 || row === y + box.length;
		return isNext && isEdge(line) && lineWidth(line) <= widest(box) + 2 ? [] : line;
	});
	const width = widest(under);
	const gap = (isWanted: boolean) => isWanted ? [blank(1)] : [];
	const spaced = box.map(line => [...gap(x > 0), ...line, ...gap(x + lineWidth(line) < width)]);
	return overlay(cleared, spaced, {x: Math.max(x - 1, 0), y});
}
