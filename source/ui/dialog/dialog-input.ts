// The keys of an open dialog: those that scroll the view stay here, and the rest go to the model.
import {
	defaultButton, escapeButton, isButton, isDropList, isEditable, isList, isShown, isUsable, labelOf, shownText,
} from '../../oml/dialog/controls.js';
import type {ControlState, DialogState} from '../../task/dialog-state.js';
import type {Hint} from '../draw/hints.js';
import {scrollOfWheel} from '../movement.js';
import type {Input} from '../terminal/input-decoder.js';
import type {Send} from './draw-controls.js';
import {hasRows} from './sizes.js';
import {viewOf} from './view.js';

function isInList(dialog: DialogState): boolean {
	const focused = dialog.controls[dialog.focus];
	return dialog.dropped !== undefined || (focused !== undefined && hasRows(focused));
}

/** Columns and rows to scroll by, if that is what the key does here. */
function scrollOf(dialog: DialogState, chord: string): [number, number] | undefined {
	const {window, isTooTall, isTooWide} = viewOf(dialog);
	const page = Math.max(window.height - 1, 1);
	const half = Math.ceil(window.width / 2);
	const isOnlyText = dialog.controls.every(control => isButton(control) || !isUsable(dialog, control));
	const scrolls: Record<string, false | [number, number]> = {
		PageUp: isTooTall && !isInList(dialog) && [0, -page],
		PageDown: isTooTall && !isInList(dialog) && [0, page],
		Up: isTooTall && isOnlyText && [0, -1],
		Down: isTooTall && isOnlyText && [0, 1],
		'Alt+Left': isTooWide && [-half, 0],
		'Alt+Right': isTooWide && [half, 0],
		// As in a record, for Windows Terminal, which keeps Alt with an arrow.
		'Alt+,': isTooWide && [-half, 0],
		'Alt+.': isTooWide && [half, 0],
	};
	const scroll = scrolls[chord];
	return Array.isArray(scroll) ? scroll : undefined;
}

/** Takes every key and turn of the wheel while a dialog is open. Clicks come through the lines that `overlayDialog` draws. */
export function dialogInput(dialog: DialogState, input: Input, send: Send): void {
	if ('chord' in input) {
		const scroll = scrollOf(dialog, input.chord);
		if (scroll) {
			viewOf(dialog).scrollBy(...scroll);
		} else {
			send({kind: 'key', key: input});
		}
	} else if (input.mouse === 'wheel-up' || input.mouse === 'wheel-down') {
		if (isInList(dialog)) {
			send({kind: 'key', key: {chord: input.mouse === 'wheel-up' ? 'Shift+Up' : 'Shift+Down'}});
		} else {
			viewOf(dialog).scrollBy(0, scrollOfWheel(input));
		}
	}
}

/** What is selected in the focused text box, for the clipboard. */
export function selectedText(dialog: DialogState): string {
	const control = dialog.controls[dialog.focus];
	return control && isEditable(control) ? shownText(control).slice(Math.min(control.caret, control.anchor), Math.max(control.caret, control.anchor)) : '';
}

function controlHints(dialog: DialogState, control: ControlState): Hint[] {
	if (control.kind === 'CheckBox') {
		return [['Space', control.value === 1 ? 'clear' : 'mark']];
	}

	if (control.kind === 'OptionButton') {
		return [control.value === 1 ? ['↑↓', 'choose'] : ['Space', 'choose']];
	}

	if (!isList(control)) {
		return [];
	}

	const open: Hint[] = isDropList(control) && dialog.dropped === undefined ? [[isEditable(control) ? 'F4' : 'Space', 'open list']] : [];
	const find: Hint[] = isEditable(control) ? [] : [dialog.typeAhead === '' ? ['a-z', 'find'] : ['Finding', `"${dialog.typeAhead}"`]];
	const look: Hint[] = hasRows(control) && dialog.hasFunction && dialog.dropped === undefined ? [['Shift+↑↓', 'pass over']] : [];
	return [['↑↓', dialog.dropped === undefined ? 'choose' : 'move'], ...open, ...look, ...find];
}

/** A long caption would crowd out the other hints. */
function hintFor(button: ControlState): string {
	const words = shownText(button).trim().split(/\s+/);
	return words.join(' ').length <= 12 ? words.join(' ') : `${words[0]}…`;
}

/** What the keys do now, the most needed first. */
export function dialogHints(dialog: DialogState): Hint[] {
	const focused = dialog.controls[dialog.focus];
	const own = focused ? controlHints(dialog, focused) : [];
	if (dialog.dropped !== undefined) {
		return [['Enter', 'choose'], ['Esc', 'back'], ...own];
	}

	const {isTooTall, isTooWide} = viewOf(dialog);
	const enter = defaultButton(dialog);
	const hasAccelerator = dialog.controls.some(control => isShown(dialog, control) && labelOf(control).accelerator !== -1);
	const hints: Array<Hint | false> = [
		enter !== undefined && ['Enter', hintFor(enter)],
		(dialog.kind !== 'message' || escapeButton(dialog)?.kind === 'CancelButton') && ['Esc', 'cancel'],
		dialog.controls.filter(control => isUsable(dialog, control)).length > 1 && ['Tab', 'next'],
		isTooTall && !isInList(dialog) && ['PgUp/PgDn', 'scroll'],
		isTooWide && ['Alt+, Alt+.', 'sideways'],
		...own,
		hasAccelerator && ['Alt+letter', 'shortcut'],
	];
	return hints.filter(hint => hint !== false);
}
