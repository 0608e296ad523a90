// The two components that put lines of spans on the screen. Ink lays them out, and they then draw on the stage:
// passing a full screen of styled text through Ink's own output would take most of the time allowed for a key.
import {Box, type BoxProps, type DOMElement} from 'ink';
import {
	createContext, useContext, useLayoutEffect, useRef,
} from 'react';
import {widest, type Line, type Point} from '../draw/line.js';
import {Stage, type Region} from './stage.js';

export const StageContext = createContext(new Stage());

function originOf(element: DOMElement | undefined): Point {
	if (!element) {
		return {x: 0, y: 0};
	}

	const {x, y} = originOf(element.parentNode);
	return {x: x + (element.yogaNode?.getComputedLeft() ?? 0), y: y + (element.yogaNode?.getComputedTop() ?? 0)};
}

type PlacedProps = Pick<BoxProps, 'position' | 'width' | 'height'> & Pick<Region, 'onMouse'> & {
	readonly draw: (stage: Stage, origin: Point) => readonly Line[];
};

function Placed({draw, onMouse, ...props}: PlacedProps) {
	const stage = useContext(StageContext);
	const box = useRef<DOMElement>(null);
	// Effects run in the order of the tree, so what comes later lies on top.
	useLayoutEffect(() => {
		const origin = originOf(box.current ?? undefined);
		stage.add({...origin, lines: draw(stage, origin), onMouse});
	});
	return <Box ref={box} flexShrink={0} {...props}/>;
}

/** Lines that take their place in the layout. */
export function Lines({lines, onMouse}: Pick<Region, 'lines' | 'onMouse'>) {
	return <Placed width={widest(lines)} height={lines.length} draw={() => lines} onMouse={onMouse}/>;
}

type OverlayProps = Pick<Region, 'onMouse'> & {
	readonly height: number;
	readonly draw: (under: readonly Line[]) => readonly Line[];
};

/** Draws over its parent, and takes the mouse from it. */
export function Overlay({height, draw, onMouse}: OverlayProps) {
	return <Placed position='absolute' width='100%' height={height} draw={(stage, {y}) => draw(stage.backdrop(y, height))} onMouse={onMouse}/>;
}
