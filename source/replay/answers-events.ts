// Turns one answer into the clicks and keys of a person. Each step looks at the dialog as the last one left it.
import {
	defaultButton, escapeButton, isButton, isCombo, isEditable, isList, isShown, isUsable, membersOf,
} from '../oml/dialog/controls.js';
import type {ControlState, DialogEvent, DialogState} from '../task/dialog-state.js';
import {typed} from '../task/key.js';
import {
	choicesOf, findButton, findChoice, findControl, meansEscape,
} from './answers-lookup.js';
import {listChoices, quote} from './answers-summary.js';
import type {Answer, AnswerValue} from './public-types.js';

export type Events = Generator<DialogEvent, void, void>;

/** Why an answer does not fit its dialog. */
export class Misfit extends Error {
	override name = 'Misfit';
}

export const idleMilliseconds = 100;
/** How long a dialog is given to change, or to close, by itself. */
export const patienceSeconds = 60;

export const press = (chord: string): DialogEvent => ({kind: 'key', key: {chord}});

export function * idle(seconds: number, isWaiting = () => true): Events {
	for (let waited = 0; waited < seconds * 1000 && isWaiting(); waited += idleMilliseconds) {
		yield {kind: 'idle'};
	}
}

function * click(dialog: DialogState, control: ControlState, name: string, item?: number): Events {
	yield * idle(patienceSeconds, () => dialog.wantsIdle && !isUsable(dialog, control));
	if (!isShown(dialog, control)) {
		throw new Misfit(`${quote(name)} is hidden`);
	}

	if (!isUsable(dialog, control)) {
		throw new Misfit(`${quote(name)} is ${control.isEnabled ? 'only a label' : 'disabled'}`);
	}

	yield {kind: 'click', control: control.number, item};
}

function * type(dialog: DialogState, control: ControlState, name: string, text: string): Events {
	if (dialog.focus !== control.number) {
		yield * click(dialog, control, name);
	}

	if (dialog.dropped !== undefined) {
		yield press('Esc');
	}

	yield press('Ctrl+A');
	if (text === '') {
		yield press('Delete');
	}

	for (const character of text) {
		yield {kind: 'key', key: typed(character)};
	}
}

function * mark(dialog: DialogState, control: ControlState, name: string, value: AnswerValue): Events {
	const isCheckBox = control.kind === 'CheckBox';
	const allowed: AnswerValue[] = isCheckBox ? [0, 1, false, true] : [1, true];
	if (!allowed.includes(value)) {
		throw new Misfit(`${quote(name)} is ${isCheckBox ? 'a check box, which takes 0, 1, false or true' : 'an option button, which takes 1 or true'}`);
	}

	if (control.value !== Number(value)) {
		yield * click(dialog, control, name);
	}
}

function * choose(dialog: DialogState, control: ControlState, name: string, value: AnswerValue): Events {
	const choices = choicesOf(dialog, control);
	const index = typeof value === 'string' ? findChoice(dialog, control, value) : value;
	if (typeof index === 'boolean' || !(index in choices)) {
		throw new Misfit(`${quote(name)} has no choice ${JSON.stringify(value)}; it has ${listChoices(choices)}`);
	}

	const target = membersOf(dialog.controls, control.number)[index] ?? control;
	if (index !== control.value || isUsable(dialog, target)) {
		yield * click(dialog, target, target === control ? name : choices[index] ?? name, index);
	}
}

function set(dialog: DialogState, name: string, value: AnswerValue): Events {
	const control = findControl(dialog, name);
	if (!control) {
		throw new Misfit(`it has no control ${quote(name)}`);
	}

	const isItem = isCombo(control) && (typeof value !== 'string' || control.items.includes(value));
	if (isEditable(control) && !isItem) {
		return type(dialog, control, name, String(value));
	}

	if (isList(control) || control.kind === 'OptionGroup') {
		return choose(dialog, control, name, value);
	}

	if (control.kind === 'CheckBox' || control.kind === 'OptionButton') {
		return mark(dialog, control, name, value);
	}

	throw new Misfit(`${quote(name)} is a ${control.kind}, which takes no value${isButton(control) ? '; press it with "button"' : ''}`);
}

function * pressButton(dialog: DialogState, name: string | undefined): Events {
	if (name === undefined) {
		yield * idle(patienceSeconds, () => dialog.wantsIdle && !defaultButton(dialog));
		if (!defaultButton(dialog)) {
			throw new Misfit('Enter presses no button there');
		}

		yield press('Enter');
		return;
	}

	if (meansEscape(name) && (dialog.kind !== 'message' || escapeButton(dialog))) {
		yield press('Esc');
		return;
	}

	const button = findButton(dialog, name);
	if (!button) {
		throw new Misfit(`it has no button ${quote(name)}${/^ok$/i.test(name) ? ' (a message with only an OK button takes no answer)' : ''}`);
	}

	yield * (button === defaultButton(dialog) && !isUsable(dialog, button) ? [press('Enter')] : click(dialog, button, name));
}

export function * eventsOf(dialog: DialogState, answer: Answer): Events {
	if (answer.text !== undefined) {
		if (dialog.kind !== 'input') {
			throw new Misfit('"text" is for an InputBox');
		}

		yield * set(dialog, 'Text', answer.text);
	}

	for (const [name, value] of Object.entries(answer.set ?? {})) {
		yield * set(dialog, name, value);
	}

	yield * idle(answer.wait ?? 0);
	if (answer.button !== null) {
		yield * pressButton(dialog, answer.button);
	}
}
