import {OmlError} from '../errors.js';
import type {Task} from '../../task/task.js';
import type {ControlDefinition, DialogValues, MessageIcon} from '../../task/dialog-state.js';
import {Dialog} from './dialog.js';
import {EventLoop} from './event-loop.js';

const buttonSets = [['OK'], ['OK', 'Cancel'], ['Abort', 'Retry', 'Ignore'], ['Yes', 'No', 'Cancel'], ['Yes', 'No'], ['Retry', 'Cancel']];
const resultOrder = ['OK', 'Cancel', 'Abort', 'Retry', 'Ignore', 'Yes', 'No'];
const icons: Array<MessageIcon | undefined> = [undefined, 'stop', 'question', 'warning', 'information'];

const noValues: DialogValues = new Map();

const width = 200;
const line = (row: number, x = 0, length = width) => ({
	x, y: row * 20, width: length, height: 12,
});

function button(id: string, index: number): ControlDefinition {
	const box = line(2, index * 50, 44);
	if (id === 'OK' || id === 'Cancel') {
		return {kind: id === 'OK' ? 'OKButton' : 'CancelButton', box};
	}

	return {
		kind: 'PushButton', id, box, text: `&${id}`,
	};
}

function standardDialog(kind: 'message' | 'input', message: string, caption: string | undefined, controls: ControlDefinition[]): Dialog {
	const text: ControlDefinition = {kind: 'Text', box: line(0), text: message.replaceAll('&', '&&')};
	const definition = {
		caption, width, height: 52, controls: [text, ...controls],
	};
	const dialog = new Dialog(definition, noValues);
	dialog.kind = kind;
	dialog.message = message;
	return dialog;
}

/** `MsgBox`. The style is a sum of a set of buttons, an icon and a default button. */
export function * messageBox(text: string, style: number, title?: string): Task<number> {
	const names = buttonSets[style & 0xF];
	if (!names) {
		throw new OmlError(5, `${style} is not a MsgBox style`);
	}

	const dialog = standardDialog('message', text, title, names.map((name, index) => button(name, index)));
	dialog.icon = icons[(style >> 4) & 0x7];
	dialog.setFocus(names[(style >> 8) & 0x3] ?? 1);
	const result = yield * new EventLoop(dialog).run();
	const pressed = result > 0 ? names[result - 1] : (result === 0 ? 'Cancel' : 'OK');
	return resultOrder.indexOf(pressed ?? 'OK') + 1;
}

/** An error message with a Close button, and another that offers a remedy. Returns whether the offer was taken. */
export function * offerBox(text: string, title: string, offer: string): Task<boolean> {
	const dialog = standardDialog('message', text, title, [button(offer, 0), {...button('Cancel', 1), text: 'Close'}]);
	dialog.icon = 'stop';
	dialog.setFocus('Cancel');
	return (yield * new EventLoop(dialog).run()) === 1;
}

/** `InputBox`, and `PasswordBox` when hidden. Cancel gives an empty string. */
export function * inputBox(prompt: string, title?: string, initial = '', hidden = false): Task<string> {
	const entry: ControlDefinition = {
		kind: 'TextBox', id: 'Text', box: line(1), noEcho: hidden,
	};
	const dialog = standardDialog('input', prompt, title, [entry, button('OK', 0), button('Cancel', 1)]);
	dialog.setText('Text', initial);
	return (yield * new EventLoop(dialog).run()) === 0 ? '' : dialog.getText('Text');
}
