// The two components that put lines of spans on the screen. They hand their text to Ink as it writes its output,
// which spares it measuring and caching text that already fits, and by then the layout says where they are.
import {Box, Transform, type DOMElement} from 'ink';
import {createContext, useContext, useRef} from 'react';
import {
	toAnsi, widest, type Point,
} from '../draw/line.js';
import {Stage, type Region} from './stage.js';

export const StageContext = createContext(new Stage());

type LinesProps = Omit<Region, 'x' | 'y'>;

function originOf(element: DOMElement | undefined): Point {
	if (!element) {
		return {x: 0, y: 0};
	}

	const {x, y} = originOf(element.parentNode);
	return {x: x + (element.yogaNode?.getComputedLeft() ?? 0), y: y + (element.yogaNode?.getComputedTop() ?? 0)};
}

function Rows({count, textOf}: {readonly count: number; readonly textOf: (row: number) => string}) {
	return <Transform transform={(_, row) => textOf(row)}>{Array.from({length: count}, () => ' ').join('\n')}</Transform>;
}

/** Lines that take their place in the layout. */
export function Lines(props: LinesProps) {
	const stage = useContext(StageContext);
	const box = useRef<DOMElement>(null);
	const {lines} = props;
	const textOf = (row: number) => {
		if (row === 0) {
			stage.add({...props, ...originOf(box.current ?? undefined)});
		}

		return toAnsi(lines[row] ?? []);
	};

	return (
		<Box ref={box} flexShrink={0} width={widest(lines)} height={lines.length}>
			<Rows count={lines.length} textOf={textOf}/>
		</Box>
	);
}

/** Lines that lie over the rest. It redraws whole rows, because Ink would leave half of a wide character at its edge. */
export function Floating(region: Region) {
	const stage = useContext(StageContext);
	const textOf = (row: number) => {
		if (row === 0) {
			stage.add(region);
		}

		return toAnsi(stage.row(region.y + row));
	};

	return (
		<Box position='absolute' marginTop={region.y} width='100%' height={region.lines.length}>
			<Rows count={region.lines.length} textOf={textOf}/>
		</Box>
	);
}
