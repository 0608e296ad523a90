// The two components that put lines of spans on the screen. They hand their text to Ink as it writes its output,
// which spares it measuring and caching text that already fits, and by then the layout says where they are.
import {
	Box, Transform, type BoxProps, type DOMElement,
} from 'ink';
import {createContext, useContext, useRef} from 'react';
import {
	toAnsi, widest, type Line, type Point,
} from '../draw/line.js';
import {Stage, type Region} from './stage.js';

export const StageContext = createContext(new Stage());

function originOf(element: DOMElement | undefined): Point {
	if (!element) {
		return {x: 0, y: 0};
	}

	const {x, y} = originOf(element.parentNode);
	return {x: x + (element.yogaNode?.getComputedLeft() ?? 0), y: y + (element.yogaNode?.getComputedTop() ?? 0)};
}

type PlacedProps = Pick<BoxProps, 'position' | 'width'> & {
	readonly height: number;
	readonly draw: (stage: Stage, origin: Point) => readonly Line[];
};

function Placed({draw, height, ...props}: PlacedProps) {
	const stage = useContext(StageContext);
	const box = useRef<DOMElement>(null);
	let lines: readonly Line[] = [];
	const transform = (_: string, row: number) => {
		if (!box.current) {
			stage.isIncomplete = true;
		} else if (row === 0) {
			lines = draw(stage, originOf(box.current));
		}

		return toAnsi(lines[row] ?? []);
	};

	return (
		<Box ref={box} flexShrink={0} height={height} {...props}>
			<Transform transform={transform}>{Array.from({length: height}, () => ' ').join('\n')}</Transform>
		</Box>
	);
}

/** Lines that take their place in the layout. */
export function Lines({lines, onMouse}: Pick<Region, 'lines' | 'onMouse'>) {
	const draw = (stage: Stage, origin: Point) => {
		stage.add({...origin, lines, onMouse});
		return lines;
	};

	return <Placed width={widest(lines)} height={lines.length} draw={draw}/>;
}

type OverlayProps = Pick<Region, 'onMouse'> & {
	readonly height: number;
	readonly draw: (under: readonly Line[]) => readonly Line[];
};

/** Draws over its parent, and takes the mouse from it. It redraws whole rows, because Ink would leave half a wide character at an edge. */
export function Overlay({height, draw, onMouse}: OverlayProps) {
	const drawChanges = (stage: Stage, origin: Point) => {
		const under = Array.from({length: height}, (_, row) => stage.backdrop(origin.y + row));
		const lines = draw(under);
		stage.add({...origin, lines, onMouse});
		return lines.map((line, row) => line === under[row] ? [] : line);
	};

	return <Placed position='absolute' width='100%' height={height} draw={drawChanges}/>;
}
