import process from 'node:process';
import type {Action} from './action.js';

/** It has no key, since Ctrl+Z is Undo. */
export const suspendAction: Action = {
	id: 'file.suspend',
	path: 'File > S&uspend',
	help: 'Go back to the shell for a while. Type fg there to return.',
	whyDisabled({terminal, runningMacros}) {
		if (process.platform === 'win32') {
			return 'Windows cannot suspend a program. Open another tab or window instead.';
		}

		return terminal && runningMacros.length === 0 ? undefined : 'This needs the screen, and is not for macros.';
	},
	run: ({terminal}) => terminal?.suspend(),
};
