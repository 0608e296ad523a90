// How the words of an answer name controls and items.
import {
	controlNamed, isButton, isCombo, isShown, isUsable, membersOf, shownText,
} from '../oml/dialog/controls.js';
import type {ControlState, DialogState} from '../task/dialog-state.js';

/** Authors pad captions and items with blanks to line them up. */
export const tidy = (text: string) => text.trim().replaceAll(/\s+/g, ' ');
const fold = (text: string) => tidy(text).normalize().toLowerCase();

export const meansEscape = (button: string) => fold(button) === 'cancel';

/** By its identifier, or as `#7` by its number. */
export function findControl(dialog: DialogState, name: string): ControlState | undefined {
	return /^#\d+$/.test(name) ? dialog.controls[Number(name.slice(1))] : controlNamed(dialog.controls, name.replace(/^\./, ''));
}

/** By its caption or its identifier. Of several that match, one that can be pressed wins. */
export function findButton(dialog: DialogState, name: string): ControlState | undefined {
	const hasCaption = (control: ControlState) => isButton(control) && [shownText(control), control.text].some(caption => fold(caption) === fold(name));
	const matches = [...dialog.controls.filter(control => hasCaption(control)), findControl(dialog, name)].filter(control => control !== undefined);
	return matches.find(control => isUsable(dialog, control)) ?? matches.find(control => isShown(dialog, control)) ?? matches[0];
}

/** The items of a list, or the captions of an option group. */
export function choicesOf(dialog: DialogState, control: ControlState): readonly string[] {
	return control.kind === 'OptionGroup' ? membersOf(dialog.controls, control.number).map(option => shownText(option)) : control.items;
}

/** The item with this text, else the only one that begins with it, else -1. A combo box takes any text, so it matches only exactly. */
export function findChoice(dialog: DialogState, control: ControlState, text: string): number {
	const choices = choicesOf(dialog, control);
	if (choices.includes(text) || isCombo(control)) {
		return choices.indexOf(text);
	}

	const wanted = fold(text);
	const folded = choices.map(choice => fold(choice));
	const [first = -1, second] = [...folded.keys()].filter(index => folded[index]?.startsWith(wanted));
	if (folded.includes(wanted)) {
		return folded.indexOf(wanted);
	}

	return second === undefined ? first : -1;
}
