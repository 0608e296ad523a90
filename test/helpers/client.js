import {Client} from '../../source/client/state/client.js';
import {createEngine, createMacroLoader} from '../../source/client/engine.js';
import {pressKey} from '../../source/client/actions/keys/press-key.js';
import {parseSendKeys} from '../../source/client/actions/keys/send-keys-syntax.js';
import {Profile} from '../../source/client/profile/profile.js';
import {SimulatedClock} from '../../source/platform/index.js';
import {book} from './records.js';

/** A client on a throwaway profile, with each record in a window of its own. */
export function openClient(t, {records = [book()], macroFolders = [], ...options} = {}) {
	const profile = new Profile();
	t.teardown(() => profile.dispose());
	const client = new Client({
		profile, clock: new SimulatedClock(Date.parse('2026-03-04T15:06:07')), engine: createEngine(createMacroLoader(profile, macroFolders)), ...options,
	});
	for (const record of records) {
		client.windows.add(client.createWindow(record));
	}

	return client;
}

/** Runs a task to its end, and gives the text of its messages. Dialogs take the waiting keys; after those a message gets Enter and a form Esc. */
export function drive(task, keys = []) {
	const messages = new Map();
	for (let step = task.next(); !step.done;) {
		const {kind, dialog} = step.value;
		if (kind === 'wait') {
			throw new Error('This task waits for real time to pass, so drive it with helpers/waiting.js.');
		}

		if (dialog?.kind === 'message') {
			messages.set(dialog, dialog.message);
		}

		step = task.next(dialog && {kind: 'key', key: keys.shift() ?? {chord: dialog.kind === 'message' ? 'Enter' : 'Esc'}});
	}

	return [...messages.values()];
}

/** Presses keys as a person would, written as for SendKeys. */
export function press(client, notation) {
	const keys = parseSendKeys(notation);
	const messages = [];
	while (keys.length > 0) {
		messages.push(...drive(pressKey(client, keys.shift()), keys));
	}

	return messages;
}

/** Runs statements as a macro, with `CS` set, and gives its messages. */
export function runStatements(client, statements) {
	const text = `Sub Main\nDim CS As Object\nSet CS = CreateObject("Connex.Client")\n${statements}\nEnd Sub\n`;
	return drive(client.engine.runMacro(client, {name: 'test', text}));
}

export const rowsOf = client => client.editor.rows.map(row => row.text);
