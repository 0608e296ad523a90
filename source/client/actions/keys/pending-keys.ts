import type {DialogEvent} from '../../../task/dialog-state.js';
import type {Pause, Task} from '../../../task/task.js';
import type {Client} from '../../state/client.js';

/** Gives keys that SendKeys left waiting to the dialogs that a task opens, before anyone is asked. */
export function * withPendingKeys(client: Client, task: Task): Task {
	try {
		for (let step = task.next(); !step.done;) {
			const pause: Pause = step.value;
			let event: DialogEvent | undefined;
			if (pause.kind === 'dialog' && !pause.isPrivate) {
				client.dialog = pause.dialog;
				const key = client.pendingKeys.shift();
				event = key && {kind: 'key', key};
			}

			// Sent keys may keep a dialog busy for ever, so the driver still gets its turn.
			const answer: DialogEvent | undefined = yield (event ? {kind: 'tick'} : pause);
			step = task.next(event ?? answer);
		}
	} finally {
		task.return();
	}
}
