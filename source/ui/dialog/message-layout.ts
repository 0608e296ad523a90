import {isButton} from '../../oml/dialog/controls.js';
import type {DialogState} from '../../task/dialog-state.js';
import {widest, type Size} from '../draw/line.js';
import type {Layout} from './form-layout.js';
import {labelLines} from './label.js';
import type {Placement} from './place-down.js';

const leastButtonWidth = 10;
const buttonGap = 2;
const iconWidth = 5;
const entryWidth = 50;
/** Prose is wrapped to a width that reads well; text with its own line ends gets more. */
const textWidths = {prose: 68, broken: 100};

/** A message box or an input box: the text, the box to type in, and a centered row of buttons. */
export function layOutMessage(dialog: DialogState, room: Size): Layout {
	const indent = dialog.icon ? iconWidth : 0;
	const buttons = dialog.controls.filter(control => isButton(control));
	const buttonWidth = Math.max(leastButtonWidth, ...buttons.map(button => widest(labelLines(button)) + 4));
	const buttonsWidth = (buttons.length * (buttonWidth + buttonGap)) - buttonGap;
	const placements: Placement[] = [];
	let width = buttonsWidth;
	let y = 0;
	for (const control of dialog.controls.filter(control => !isButton(control))) {
		let size = {width: Math.min(Math.max(width, entryWidth), room.width), height: 1};
		if (control.kind === 'Text') {
			const keepsLines = /[\r\n]/.test(control.text) && widest(labelLines(control)) <= textWidths.broken;
			const limit = Math.min(keepsLines ? textWidths.broken : textWidths.prose, room.width - indent);
			const textWidth = widest(labelLines(control, limit));
			size = {width: textWidth, height: labelLines(control, textWidth).length};
		}

		placements.push({
			control, x: indent, y, ...size,
		});
		width = Math.max(width, indent + size.width);
		y += size.height + 1;
	}

	const left = Math.floor((width - buttonsWidth) / 2);
	for (const [index, control] of buttons.entries()) {
		placements.push({
			control, x: left + (index * (buttonWidth + buttonGap)), y, width: buttonWidth, height: 1,
		});
	}

	return {placements, width, height: y + 1};
}
