// The inside of a dialog, whole, before it is scrolled and framed.
import {isButton} from '../../oml/dialog/controls.js';
import type {ControlState, DialogState, MessageIcon} from '../../oml/dialog/types.js';
import {edge} from '../draw/frame.js';
import {
	blank, lineWidth, overlay, span, type Line, type Point,
} from '../draw/line.js';
import {drawControl, type Scene} from './draw-controls.js';
import type {Layout, Placement} from './form-layout.js';
import {captionOf} from './label.js';
import {lineHeight} from './parts.js';

type Stroke = Point & {readonly lines: readonly Line[]};

const icons: Record<MessageIcon, Line> = {
	stop: [span('(X)', 'error')],
	question: [span('(?)', 'title')],
	warning: [span('(!)', 'warning')],
	information: [span('(i)', 'title')],
};

function frameStrokes({control, x, y, width, height}: Placement): Stroke[] {
	const upright = (length: number) => Array.from({length}, () => [span('│', 'border')]);
	if (width === 1) {
		return [{x, y, lines: upright(height)}];
	}

	const caption = captionOf(control, control.isEnabled ? 'strong' : 'disabled');
	const left = lineWidth(caption) > 0 ? [blank(1), ...caption, blank(1)] : [];
	if (height === 1) {
		return [{x, y, lines: [edge('──', width, 'border', {left})]}];
	}

	return [
		{x, y, lines: [edge('┌┐', width, 'border', {left}), ...upright(height - 2), edge('└┘', width, 'border')]},
		{x: x + width - 1, y: y + 1, lines: upright(height - 2)},
	];
}

/** Authors imitate tabs with buttons on a frame, and rub out the frame under the open one with a thin, empty label. */
function isOpenTab(dialog: DialogState, button: ControlState, frame: ControlState): boolean {
	const line = frame.box.y + (lineHeight / 2);
	const middle = button.box.x + (button.box.width / 2);
	const masks = dialog.controls.filter(({kind, isVisible, text, number}) => kind === 'Text' && isVisible && text === '' && number > frame.number);
	return isButton(button)
		&& button.box.y < line && button.box.y + button.box.height >= frame.box.y
		&& masks.some(({box}) => box.y <= line && line <= box.y + box.height && box.x < middle && middle < box.x + box.width);
}

function tabStrokes(dialog: DialogState, {placements}: Layout, frame: Placement): Stroke[] {
	return placements.filter(({control}) => isOpenTab(dialog, control, frame.control)).map(({x, width}) => {
		const [start, end] = [x > frame.x ? '┘' : '│', x + width < frame.x + frame.width ? '└' : '│'];
		return {x, y: frame.y, lines: [[span(start + ' '.repeat(width - 2) + end, 'border')]]};
	});
}

export function drawForm(scene: Scene, layout: Layout): Line[] {
	const {dialog} = scene;
	const frames = layout.placements.filter(({control}) => control.kind === 'GroupBox');
	// Frames go first, so that none hides a control.
	const strokes: Stroke[] = [
		{x: 0, y: 0, lines: dialog.icon ? [icons[dialog.icon]] : []},
		...frames.flatMap(frame => [...frameStrokes(frame), ...tabStrokes(dialog, layout, frame)]),
		...layout.placements.filter(place => !frames.includes(place)).map(place => ({...place, lines: drawControl(scene, place)})),
	];
	let form: Line[] = Array.from({length: layout.height}, () => []);
	for (const stroke of strokes) {
		form = overlay(form, stroke.lines, stroke);
	}

	return form;
}
