import type {Task} from '../../../task/task.js';
import type {Client} from '../../state/client.js';
import {withPendingKeys} from './pending-keys.js';
import {pressKey} from './press-key.js';
import {parseSendKeys} from './send-keys-syntax.js';

/** Presses keys for a macro. They go to its dialog if one is open, and are only reported when they are meant for another program. */
export function * sendKeys(client: Client, text: string): Task {
	const {pendingKeys, activeProgram, dialog} = client;
	const keys = parseSendKeys(text);
	if (activeProgram !== undefined) {
		client.report('keys-sent', `${activeProgram}: ${text}`);
		return;
	}

	for (const key of keys) {
		pendingKeys.push(key);
	}

	if (dialog && !(dialog.isClosed && (dialog.parent?.isClosed ?? true))) {
		return;
	}

	for (let key = pendingKeys.shift(); key; key = pendingKeys.shift()) {
		yield * withPendingKeys(client, pressKey(client, key));
		yield {kind: 'tick'};
	}
}
