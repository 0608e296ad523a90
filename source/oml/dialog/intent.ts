// What an event means, worked out without changing the dialog.
import type {Key} from '../../task/key.js';
import type {
	ControlState, DialogEvent, DialogState, TextState,
} from '../../task/dialog-state.js';
import {
	cycle, defaultButton, escapeButton, isButton, isDropList, isEditable, isList, isShown, isStatic, isUsable, labelOf, membersOf, nextTabStop, takesKeys,
} from './controls.js';
import {caretAt, editText} from './text-editing.js';

export type Intent
	= | {readonly kind: 'focus'; readonly control: ControlState}
	/** Enter and Esc press a button without moving the focus to it. */
		| {readonly kind: 'press'; readonly control: ControlState; readonly by: 'click' | 'enter' | 'escape'}
	/** Esc in a dialog that has no Cancel button. */
		| {readonly kind: 'dismiss'}
	/** Sets a check box, marks an option button, or chooses a list's item. */
		| {readonly kind: 'choose'; readonly control: ControlState; readonly value: number; readonly typeAhead?: string}
	/** Highlights an item without choosing it, which opens a drop list; without an item, closes it. */
		| {readonly kind: 'drop'; readonly control: ControlState; readonly item?: number; readonly typeAhead?: string}
		| {readonly kind: 'edit'; readonly control: ControlState; readonly state: TextState};

const pageLength = 8;
const focusSteps: Record<string, 1 | -1> = {
	Tab: 1, Down: 1, Right: 1, 'Shift+Tab': -1, Up: -1, Left: -1,
};
const listSteps: Record<string, number> = {
	Up: -1, Down: 1, PageUp: -pageLength, PageDown: pageLength, Home: -Infinity, End: Infinity,
};

const isSpace = (key: Key) => key.chord === 'Text' && key.text === ' ';
const focusOn = (control: ControlState | undefined): Intent | undefined => control && {kind: 'focus', control};

function activate(control: ControlState): Intent {
	if (isButton(control)) {
		return {kind: 'press', control, by: 'click'};
	}

	return {kind: 'choose', control, value: control.kind === 'CheckBox' ? 1 - control.value : 1};
}

function toggleDropList(dialog: DialogState, control: ControlState): Intent {
	const isOpen = dialog.dropped !== undefined && dialog.focus === control.number;
	return {kind: 'drop', control, item: isOpen ? undefined : Math.max(control.value, 0)};
}

/** Typing more of an item stays on it, and a letter that continues no item starts afresh, so that repeating it cycles. */
function findByTyping(items: readonly string[], current: number, earlier: string, character: string) {
	const find = (prefix: string, after: number) =>
		cycle([...items.keys()], after).find(index => items[index]?.trimStart().toLowerCase().startsWith(prefix.toLowerCase()));
	const continued = earlier === '' ? undefined : find(earlier + character, Math.max(current - 1, -1));
	return continued === undefined ? {item: find(character, current), typeAhead: character} : {item: continued, typeAhead: earlier + character};
}

function listKey(dialog: DialogState, control: ControlState, key: Key): Intent | undefined {
	const current = dialog.dropped ?? control.value;
	const goTo = (item: number, typeAhead?: string): Intent => {
		if (dialog.dropped !== undefined) {
			return {
				kind: 'drop', control, item, typeAhead,
			};
		}

		return {
			kind: 'choose', control, value: item, typeAhead,
		};
	};

	// Macros that mark each item as it is chosen need a way to pass over some.
	const isLooking = key.chord.startsWith('Shift+');
	const step = listSteps[key.chord.replace('Shift+', '')];
	if (step !== undefined && control.items.length > 0) {
		const item = Math.max(Math.min(current + step, control.items.length - 1), 0);
		if (isLooking) {
			return {kind: 'drop', control, item};
		}

		return item === current ? {kind: 'drop', control, item: dialog.dropped} : goTo(item);
	}

	if (key.chord === 'Text') {
		const {item, typeAhead} = findByTyping(control.items, current, dialog.typeAhead, key.text ?? '');
		return item === undefined ? {kind: 'drop', control, item: dialog.dropped} : goTo(item, typeAhead);
	}

	return undefined;
}

function dropListKey(dialog: DialogState, control: ControlState, key: Key): Intent | undefined {
	const isSelectingSpace = isSpace(key) && dialog.typeAhead === '' && !isEditable(control);
	if (dialog.dropped !== undefined && (isSelectingSpace || key.chord === 'Enter' || (key.chord === 'Tab' && isDropList(control)))) {
		return dialog.dropped < control.items.length ? {kind: 'choose', control, value: dialog.dropped} : {kind: 'drop', control};
	}

	const isToggle = isSelectingSpace || ['F4', 'Alt+Down', 'Alt+Up'].includes(key.chord) || (key.chord === 'Esc' && dialog.dropped !== undefined);
	return isToggle ? toggleDropList(dialog, control) : undefined;
}

function optionKey(dialog: DialogState, control: ControlState, {chord}: Key): Intent | undefined {
	const step = chord.endsWith('Tab') ? undefined : focusSteps[chord];
	const options = membersOf(dialog.controls, control.group).filter(option => isUsable(dialog, option));
	const next = step && cycle(options, options.indexOf(control), step)[0];
	return next && next !== control ? activate(next) : undefined;
}

function focusedControlKey(dialog: DialogState, control: ControlState, key: Key): Intent | undefined {
	const dropIntent = isDropList(control) || dialog.dropped !== undefined ? dropListKey(dialog, control, key) : undefined;
	if (dropIntent) {
		return dropIntent;
	}

	const state = isEditable(control) ? editText(control, key) : undefined;
	if (state) {
		return {kind: 'edit', control, state};
	}

	if (isSpace(key) && control.kind === 'ListBox' && dialog.typeAhead === '' && control.items.length > 0) {
		return {kind: 'choose', control, value: Math.max(control.value, 0)};
	}

	if (isList(control)) {
		return listKey(dialog, control, key);
	}

	if (isSpace(key)) {
		return activate(control);
	}

	return control.kind === 'OptionButton' ? optionKey(dialog, control, key) : undefined;
}

function accelerate(dialog: DialogState, letter: string): Intent | undefined {
	const matches = cycle(dialog.controls, dialog.focus).filter(control => {
		const {text, accelerator} = labelOf(control);
		return text[accelerator]?.toLowerCase() === letter.toLowerCase() && control.isEnabled && isShown(dialog, control);
	});
	const [match] = matches;
	if (!match) {
		return undefined;
	}

	if (isStatic(match)) {
		return focusOn(nextTabStop(dialog, match.number));
	}

	// A letter that several buttons share only moves among them.
	return matches.length > 1 && isButton(match) ? focusOn(match) : activate(match);
}

function dialogKey(dialog: DialogState, {chord, text}: Key): Intent | undefined {
	if (chord === 'Enter') {
		const control = defaultButton(dialog);
		return control && {kind: 'press', control, by: 'enter'};
	}

	if (chord === 'Esc') {
		const control = escapeButton(dialog);
		if (control) {
			return {kind: 'press', control, by: 'escape'};
		}

		return dialog.kind === 'message' ? undefined : {kind: 'dismiss'};
	}

	const step = focusSteps[chord];
	if (step) {
		return focusOn(nextTabStop(dialog, dialog.focus, step));
	}

	const letter = chord === 'Text' ? text : /^Alt\+(?:Shift\+)?(.)$/u.exec(chord)?.[1];
	return letter === undefined ? undefined : accelerate(dialog, letter);
}

function click(dialog: DialogState, control: ControlState, item?: number, caret?: number): Intent {
	if (isList(control) && item !== undefined && item in control.items) {
		return {kind: 'choose', control, value: item};
	}

	if (isEditable(control) && caret !== undefined) {
		return {kind: 'edit', control, state: caretAt(control.text, Math.min(caret, control.text.length))};
	}

	if (isDropList(control)) {
		return toggleDropList(dialog, control);
	}

	return isList(control) || isEditable(control) ? {kind: 'focus', control} : activate(control);
}

/** Undefined when the event asks for nothing. */
export function intentOf(dialog: DialogState, event: DialogEvent): Intent | undefined {
	if (event.kind === 'idle') {
		return undefined;
	}

	const control = dialog.controls[event.kind === 'click' ? event.control : dialog.focus];
	if (event.kind === 'click') {
		return control && isUsable(dialog, control) ? click(dialog, control, event.item, event.caret) : undefined;
	}

	return (control && takesKeys(dialog, control) ? focusedControlKey(dialog, control, event.key) : undefined) ?? dialogKey(dialog, event.key);
}
