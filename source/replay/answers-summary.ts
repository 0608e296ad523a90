// Dialogs in words, for the results of a run and for its errors.
import {
	isButton, isCombo, isEditable, isList, isShown, isStatic, membersOf, shownText,
} from '../oml/dialog/controls.js';
import type {ControlState, DialogState} from '../task/dialog-state.js';
import {choicesOf, tidy} from './answers-lookup.js';

export type DialogSummary = {
	readonly caption: string;
	/** The visible labels and values, in order of definition. */
	readonly text: readonly string[];
};

const listedChoices = 12;

export function summarize(dialog: DialogState): DialogSummary {
	const text = dialog.controls.filter(control => isShown(dialog, control)).map(control => shownText(control));
	return {caption: dialog.caption, text: text.filter(Boolean)};
}

export const quote = (text: string) => JSON.stringify(tidy(text));

export function listChoices(choices: readonly string[]): string {
	const listed = choices.slice(0, listedChoices).map((choice, index) => `${index} ${quote(choice)}`);
	const rest = choices.length - listed.length;
	return [...listed, ...(rest > 0 ? [`and ${rest} more`] : [])].join(', ') || 'no items';
}

function describeValue(dialog: DialogState, control: ControlState): string {
	if (isList(control) || control.kind === 'OptionGroup') {
		return `= ${isCombo(control) ? quote(control.text) : control.value} of: ${listChoices(choicesOf(dialog, control))}`;
	}

	if (isEditable(control)) {
		return `= ${quote(shownText(control))}`;
	}

	return control.kind === 'CheckBox' ? `${quote(shownText(control))} = ${control.value}` : quote(shownText(control));
}

function isWorthListing(dialog: DialogState, control: ControlState): boolean {
	if (control.kind === 'OptionGroup') {
		return membersOf(dialog.controls, control.number).some(option => isShown(dialog, option));
	}

	return isShown(dialog, control) && control.kind !== 'OptionButton' && !(isStatic(control) && control.text.trim() === '');
}

export function titleOf(dialog: DialogState): string {
	return dialog.kind === 'custom' ? `the dialog ${quote(dialog.caption)}` : `the ${dialog.kind} box ${quote(dialog.message)}`;
}

/** What can be answered, a control a line. */
export function describeControls(dialog: DialogState): string {
	if (dialog.kind !== 'custom') {
		return `  Buttons: ${dialog.controls.filter(control => isButton(control)).map(button => shownText(button)).join(', ')}`;
	}

	return dialog.controls
		.filter(control => isWorthListing(dialog, control))
		.map(control => {
			const name = isStatic(control) || control.id === '' ? '' : ` .${control.id}`;
			return `  ${control.kind}${name} ${describeValue(dialog, control)}${control.isEnabled ? '' : ' (disabled)'}`;
		})
		.join('\n');
}
