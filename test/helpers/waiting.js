// Drives tasks that wait for the network.
import {pressKey} from '../../source/client/actions/keys/press-key.js';
import {parseSendKeys} from '../../source/client/actions/keys/send-keys-syntax.js';
import {createEngine, createMacroLoader} from '../../source/client/engine.js';
import {Profile} from '../../source/client/profile/profile.js';
import {openClient} from './client.js';
import {macroText} from './replay.js';

/** Dialogs take the waiting keys, and then Enter for a message and Esc for a form. Gives the text of each dialog as it last stood. */
export async function settle(task, keys = []) {
	const texts = new Map();
	for (let step = task.next(); !step.done;) {
		const {dialog, until} = step.value;
		if (dialog) {
			texts.set(dialog, dialog.message || dialog.controls.map(({text}) => text).filter(Boolean).join('\n'));
		}

		await until;
		step = task.next(dialog && {kind: 'key', key: keys.shift() ?? {chord: dialog.kind === 'message' ? 'Enter' : 'Esc'}});
	}

	return [...texts.values()];
}

/** Keys are written as for SendKeys, or given whole. */
export const keysOf = (...parts) => parts.flatMap(part => typeof part === 'string' ? parseSendKeys(part) : part);

export async function pressAndWait(client, ...parts) {
	const keys = keysOf(...parts);
	const texts = [];
	while (keys.length > 0) {
		texts.push(...await settle(pressKey(client, keys.shift()), keys));
	}

	return texts;
}

export const runAndWait = async (client, statements, keys = '') => settle(client.engine.runMacro(client, {name: 'test', text: macroText(statements)}), keysOf(keys));

/** A client whose profile has these grants and settings. With `isOnScreen`, it takes itself to have a person in front of it. */
export function connectedClient(t, {network, settings, isOnScreen, records = []} = {}) {
	const profile = new Profile({network});
	t.teardown(profile.dispose);
	profile.update(latest => Object.assign(latest, settings));
	const client = openClient(t, {profile, records, engine: createEngine(createMacroLoader(profile))});
	client.screen = isOnScreen ? {pageSize: 20} : undefined;
	return client;
}
