import {saveOnClose} from '../cataloging/save-on-close.js';
import {noWindow} from '../state/windows/item-types.js';
import {storeAtHome} from '../state/navigation.js';
import {command, give, type CommandGroup} from './command.js';

export const windowCommands = {
	title: 'Windows',
	commands: [
		command({
			name: 'ItemType',
			help: 'What the top window shows.',
			returns: 'The window\'s type; -1 with no window',
			run: ({windows}) => windows.top?.itemType ?? noWindow,
		}),
		command({
			name: 'WindowCount', help: 'How many windows are open.', returns: 'The number', run: ({windows}) => windows.all.length,
		}),
		command({
			name: 'GetWindowTitle',
			parameters: ['window: number', 'title: out'],
			help: 'Reads a window\'s title. Windows count from 0 in order of opening; -1 is the top one.',
			run: ({windows}, number, out) => give(out, (number === -1 ? windows.top : windows.all[number])?.title),
		}),
		command({
			name: 'SetTopWindow',
			parameters: ['window: number'],
			help: 'Brings a window to the top.',
			run({windows}, number) {
				const window = windows.all[number];
				if (window) {
					windows.raise(window);
				}

				return window !== undefined;
			},
		}),
		command({
			name: 'CloseRecord',
			parameters: ['save: boolean'],
			help: 'Closes the top record. Saving puts a file\'s record in its file, and any other in the save file.',
			run(client, saves) {
				const window = client.recordWindow;
				if (!window) {
					return false;
				}

				if (saves && !storeAtHome(window)) {
					saveOnClose(client, window);
				}

				client.windows.close(window);
				return true;
			},
		}),
		command({
			name: 'CloseList',
			help: 'Closes the top list, or the one that the top record came from.',
			run({windows}) {
				const list = windows.activeList;
				if (list) {
					windows.close(list);
				}

				return list !== undefined;
			},
		}),
	],
} satisfies CommandGroup;
