import type {DialogEvent, DialogState} from '../../task/dialog-state.js';
import type {Task} from '../../task/task.js';

/** Runs a task, and tells of each event that one of its dialogs is about to get. */
export function * watchDialogs(task: Task, onEvent: (dialog: DialogState, event: DialogEvent) => void): Task {
	try {
		for (let step = task.next(); !step.done;) {
			const pause = step.value;
			const event: DialogEvent | undefined = yield pause;
			if (event && pause.kind === 'dialog' && !pause.isPrivate) {
				onEvent(pause.dialog, event);
			}

			step = task.next(event);
		}
	} finally {
		task.return();
	}
}
