// The inside of a dialog, before it is scrolled and framed.
import type {MessageIcon} from '../../task/dialog-state.js';
import {overlay, span, type Line} from '../draw/line.js';
import {drawControl, type DialogScene} from './draw-controls.js';
import {drawFrames} from './draw-frames.js';
import type {Layout} from './form-layout.js';

const icons: Record<MessageIcon, Line> = {
	stop: [span('(X)', 'error')],
	question: [span('(?)', 'title')],
	warning: [span('(!)', 'warning')],
	information: [span('(i)', 'title')],
};

export function drawForm(scene: DialogScene, layout: Layout): Line[] {
	const {icon} = scene.dialog;
	// Frames go first, so that none hides a control.
	let form = overlay(drawFrames(scene.dialog, layout), icon ? [icons[icon]] : [], {x: 0, y: 0});
	for (const place of layout.placements.filter(({control}) => control.kind !== 'GroupBox')) {
		form = overlay(form, drawControl(scene, place), place);
	}

	return form;
}
