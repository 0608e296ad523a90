// Each control as lines. Brackets and marks carry the meaning, and color only adds to it.
import {
	defaultButton, isButton, isDropList, isEditable, shownText,
} from '../../oml/dialog/controls.js';
import type {ControlState, DialogEvent, DialogState} from '../../task/dialog-state.js';
import {drawTyping} from '../draw/entry.js';
import {edge, sides} from '../draw/frame.js';
import {
	blank, fitLine, lineWidth, restyle, sliceLine, span, type Line, type Size,
} from '../draw/line.js';
import {glyphsOf, textWidth} from '../draw/text.js';
import type {Role} from '../draw/theme.js';
import {captionOf, labelLines} from './label.js';
import {itemText} from './list-items.js';
import type {Placement} from './place-down.js';
import {markWidth} from './sizes.js';
import {viewOf} from './view.js';

export type Send = (event: DialogEvent) => void;
export type DialogScene = {readonly dialog: DialogState; readonly send: Send};

function clicker({send}: DialogScene, control: ControlState, place?: {item: number} | {caret: number}) {
	return () => {
		send({kind: 'click', control: control.number, ...place});
	};
}

function roleOf({dialog}: DialogScene, control: ControlState, usual: Role, focused: Role = 'focus'): Role {
	if (!control.isEnabled) {
		return 'disabled';
	}

	return dialog.focus === control.number ? focused : usual;
}

function drawButton(scene: DialogScene, {control, width}: Placement): Line {
	const role = roleOf(scene, control, defaultButton(scene.dialog) === control ? 'strong' : 'plain');
	const caption = captionOf(control, role);
	const spare = width - 2 - lineWidth(caption);
	const line = [span('[', role), blank(Math.floor(spare / 2), role), ...caption, blank(Math.ceil(spare / 2), role), span(']', role)];
	return restyle(line, {click: clicker(scene, control)});
}

function drawChoice(scene: DialogScene, {control, width}: Placement): Line[] {
	const role = roleOf(scene, control, 'plain');
	const marks = control.kind === 'CheckBox' ? ['[ ]', '[x]'] : ['( )', '(•)'];
	const mark = span(`${marks[control.value]} `.slice(0, width), role);
	return labelLines(control, width - markWidth, role).map((line, row) => restyle([row === 0 ? mark : blank(markWidth), ...line], {click: clicker(scene, control)}));
}

function drawEntry(scene: DialogScene, control: ControlState, width: number): Line {
	const isFocused = scene.dialog.focus === control.number;
	const {caret, anchor} = control;
	const text = shownText(control);
	const usual = control.isEnabled ? 'input' : 'disabled';
	const clickAt = (offset: number) => clicker(scene, control, {caret: offset});
	const index = isFocused ? textWidth(text.slice(0, caret)) : 0;
	const offset = viewOf(scene.dialog).offsetToShow(control, 'text', {index, size: width, total: textWidth(text) + 1});
	const hidden = offset > 0 && index > offset ? [span('…', usual)] : [];
	const line = isFocused
		? [...hidden, ...sliceLine(drawTyping({text, caret, anchor}, usual, clickAt), offset + hidden.length, offset + width)]
		: glyphsOf(text).map(({shown, start}) => span(shown, usual, clickAt(start)));
	return fitLine(line, width, usual).map(part => ({...part, click: part.click ?? clickAt(text.length)}));
}

/** A text box, a combo box or a closed drop list. */
function drawField(scene: DialogScene, {control, width}: Placement): Line {
	const click = clicker(scene, control);
	const bracket = roleOf(scene, control, 'plain', 'key');
	const role = roleOf(scene, control, 'input');
	const arrow = isDropList(control) ? [span('▾', role, click)] : [];
	const room = width - 2 - arrow.length;
	const inside = isEditable(control) ? drawEntry(scene, control, room) : [span(itemText(control, control.value, room), role, click)];
	return [span('[', bracket, click), ...inside, ...arrow, span(']', bracket, click)];
}

/** A list's items in a frame of this size, scrolled to the current one. */
export function drawItems(scene: DialogScene, control: ControlState, {width, height}: Size): Line[] {
	const current = (scene.dialog.focus === control.number ? scene.dialog.dropped : undefined) ?? control.value;
	const total = control.items.length;
	const rows = height - 2;
	const top = viewOf(scene.dialog).offsetToShow(control, 'items', {index: Math.max(current, 0), size: rows, total});
	const lines = control.items.slice(top, top + rows).map((_, row) => {
		const item = top + row;
		const role = item === current ? roleOf(scene, control, 'chosen') : roleOf(scene, control, 'plain', 'plain');
		return [span((item === control.value ? '▸' : ' ') + itemText(control, item, width - 3), role, clicker(scene, control, {item}))];
	});
	const role = roleOf(scene, control, 'border', 'activeBorder');
	const count = total > rows ? [span(current === -1 ? ` ${total} ` : ` ${current + 1}/${total} `, 'muted')] : [];
	return [
		edge('┌┐', width, role),
		...sides(lines, {
			width, height: rows, role, scroll: {top, total},
		}),
		edge('└┘', width, role, {right: count}),
	];
}

/** Any control but a frame. */
export function drawControl(scene: DialogScene, place: Placement): Line[] {
	const {control, width, height} = place;
	switch (control.kind) {
		case 'Text':
		case 'Picture': {
			return labelLines(control, width, control.isEnabled ? 'plain' : 'disabled');
		}

		case 'CheckBox':
		case 'OptionButton': {
			return drawChoice(scene, place);
		}

		case 'ListBox': {
			return drawItems(scene, control, place);
		}

		case 'ComboBox': {
			return [drawField(scene, place), ...drawItems(scene, control, {width, height: height - 1})];
		}

		default: {
			return [isButton(control) ? drawButton(scene, place) : drawField(scene, place)];
		}
	}
}
