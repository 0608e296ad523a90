import {edge, sides} from '../draw/frame.js';
import type {Line} from '../draw/line.js';
import {Lines} from './lines.js';

type Props = {
	readonly width: number;
	/** The number, status and dates, which are set into the edge above the elements. */
	readonly heading: Line;
	readonly elements: readonly Line[];
	readonly isAtBottom: boolean;
};

/** The leader and 008 by their labels, at the top of the record window or below its fields. */
export function FixedFieldPanel({width, heading, elements, isAtBottom}: Props) {
	const top = edge(isAtBottom ? '├┤' : '╭╮', width, 'border', {left: heading});
	const rule = isAtBottom || elements.length === 0 ? [] : [edge('├┤', width, 'border', {})];
	return <Lines lines={[top, ...sides(elements, {width, height: elements.length}), ...rule]}/>;
}
