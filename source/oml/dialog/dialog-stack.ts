import {OmlError} from '../errors.js';
import type {Task} from '../../task/task.js';
import type {DialogDefinition, DialogFunction, DialogValues} from '../../task/dialog-state.js';
import {isButton} from './controls.js';
import {Dialog} from './dialog.js';
import {EventLoop} from './event-loop.js';

/** The dialogs that one run of a macro has open. */
export class DialogStack {
	private readonly open: Dialog[] = [];

	/** The innermost open dialog, which every `Dlg` statement addresses. */
	get current(): Dialog {
		const dialog = this.open.at(-1);
		if (!dialog) {
			throw new OmlError(5, 'no dialog is open');
		}

		return dialog;
	}

	/** Gives -1 for OK, 0 for Cancel, n for the nth push button, or the value of `DlgEnd`. Fills the values unless it gives 0. */
	* show(definition: DialogDefinition, values: DialogValues, handler?: DialogFunction, onClose?: (dialog: Dialog) => void): Task<number> {
		const dialog = new Dialog(definition, values);
		if (!dialog.controls.some(control => isButton(control))) {
			throw new OmlError(907);
		}

		this.open.push(dialog);
		try {
			const result = yield * new EventLoop(dialog, handler).run();
			if (result !== 0) {
				dialog.store(values);
			}

			onClose?.(dialog);
			return result;
		} finally {
			this.open.pop();
		}
	}
}
