import type {Task} from '../../task/task.js';
import type {Client} from '../state/client.js';
import {perform} from '../commands/dispatch.js';
import {Refusal} from '../state/refusal.js';
import {closeWindow} from './closing.js';
import {panelAction, type Action} from './action.js';

function fixedFieldAction(position: 0 | 1 | 2, id: string, label: string, help: string): Action {
	return {
		id: `view.fixed-${id}`,
		path: `View > OCLC &Fixed Field > ${label}`,
		help,
		isChecked: client => client.fixedFieldPosition === position,
		run(client) {
			client.fixedFieldPosition = position;
			client.profile.update(settings => {
				settings.fixedFieldPosition = position;
			});
		},
	};
}

const needsList = (client: Client) => client.windows.activeList ? undefined : 'This record was not opened from a list that is still open.';

/** With several entries marked, moving on keeps to them. */
function * stepThroughList(client: Client, step: -1 | 1): Task {
	const isMarked = step > 0 && (client.windows.activeList?.marked.size ?? 0) > 1;
	if (!(yield * perform(client, isMarked ? 'GetNextSelectedItem' : (step > 0 ? 'GetNextItem' : 'GetPrevItem')))) {
		throw new Refusal(client.notice?.text ?? `This is the ${step > 0 ? 'last' : 'first'} ${isMarked ? 'marked ' : ''}entry of the list.`);
	}
}

function * cycleWindows(client: Client, step: -1 | 1): Task {
	const {all, top} = client.windows;
	yield * perform(client, 'SetTopWindow', top ? (all.indexOf(top) + step + all.length) % all.length : 0);
}

export const viewActions: readonly Action[] = [
	{
		id: 'view.next-record',
		path: 'View > &Navigate Records and Lists > &Forward',
		keys: ['F9'],
		help: 'Open the next entry of the list.',
		whyDisabled: needsList,
		run: client => stepThroughList(client, 1),
	},
	{
		id: 'view.previous-record',
		path: 'View > &Navigate Records and Lists > &Back',
		keys: ['Shift+F9'],
		help: 'Open the previous entry of the list.',
		whyDisabled: needsList,
		run: client => stepThroughList(client, -1),
	},
	fixedFieldAction(1, 'top', '&Top', 'Show the fixed field above the fields.'),
	fixedFieldAction(2, 'bottom', '&Bottom', 'Show the fixed field below the fields.'),
	fixedFieldAction(0, 'fields', '&Variable Fields', 'Show the leader, 001, 005 and 008 as fields.'),
	{
		id: 'view.align-right',
		path: 'View > Align R&ight',
		needs: 'record',
		help: 'Show fields in right-to-left scripts against the right edge. The data stays as it is.',
		isChecked: client => client.alignsRight,
		run(client) {
			client.alignsRight = !client.alignsRight;
		},
	},
	{
		id: 'view.pin',
		path: 'View > &Pinned',
		keys: ['Shift+F4'],
		needs: 'window',
		help: 'Keep this window open when another of its kind opens.',
		isChecked: ({windows}) => windows.top?.isPinned ?? false,
		run({windows: {top}}) {
			if (top) {
				top.isPinned = !top.isPinned;
			}
		},
	},
	{
		id: 'window.next', path: 'Window > &Next', keys: ['Ctrl+F6', 'Alt+N', 'Ctrl+PageDown'], needs: 'window', help: 'Go to the next window.', run: client => cycleWindows(client, 1),
	},
	{
		id: 'window.previous',
		path: 'Window > &Previous',
		keys: ['Ctrl+Shift+F6', 'Alt+P', 'Ctrl+PageUp'],
		needs: 'window',
		help: 'Go to the previous window.',
		run: client => cycleWindows(client, -1),
	},
	panelAction({
		id: 'window.pick', path: 'Window > &Go To…', needs: 'window', help: 'Pick a window by its title.',
	}, 'window-picker'),
	{
		id: 'window.close', path: 'Window > &Close', keys: ['Ctrl+W', 'Ctrl+F4'], needs: 'window', help: 'Close the window, asking first about unsaved edits.', run: closeWindow,
	},
	{
		id: 'window.close-all',
		path: 'Window > Close &All',
		needs: 'window',
		help: 'Close every window.',
		* run(client) {
			while (client.windows.top && (yield * closeWindow(client))) {
				yield {kind: 'tick'};
			}
		},
	},
];
