import type {Task} from '../../task/task.js';
import type {Client} from '../state/client.js';
import {perform} from '../commands/dispatch.js';
import {showForm} from '../state/forms.js';
import {Refusal} from '../state/refusal.js';
import type {ListWindow} from '../state/windows/list-window.js';
import {listAction, pageSize, type Action} from './action.js';
import {filterAction} from './filter-list.js';

/** A way to move the highlight, and with Shift to mark on the way. */
function moves(id: string, label: string, key: string, target: (list: ListWindow, client: Client) => number): Action[] {
	return [false, true].map(extend => listAction({
		id: `list.${extend ? 'mark-' : ''}${id}`,
		path: extend ? `Mark to the ${label}` : `To the ${label}`,
		help: extend ? `Mark entries as far as the ${label}.` : `Go to the ${label}.`,
		keys: [extend ? `Shift+${key}` : key],
	}, (list, client) => {
		list.moveTo(target(list, client), extend);
	}));
}

/** The column that tells most about an entry. */
export function mainColumn(list: ListWindow): number {
	return ['Title', 'Description', 'Main Entry'].map(name => list.findColumn(name)).find(column => column !== -1) ?? 0;
}

function searchList(list: ListWindow, client: Client): Task<boolean> {
	const {columns} = list.source;
	return showForm({
		title: 'Find in List',
		fields: {
			term: {kind: 'text', label: '&Find'},
			column: {
				kind: 'choice', label: 'In &column', items: columns, value: mainColumn(list),
			},
			isExact: {kind: 'check', label: 'The &whole cell, exactly'},
		},
		note: 'The entries that match are marked.',
		* submit({term, column, isExact}) {
			const count = yield * perform(client, 'SearchList', term, columns[column] ?? '', isExact);
			if (!count) {
				list.moveTo(list.current);
				throw new Refusal(`No entry has "${term}" in that column.`);
			}

			client.notify(`Marked ${count} ${count === 1 ? 'entry' : 'entries'}.`);
		},
	});
}

function sortList(list: ListWindow): Task<boolean> {
	return showForm({
		title: 'Sort List',
		fields: {
			column: {
				kind: 'list', label: '&Column', items: list.source.columns, value: list.sorting?.column ?? mainColumn(list),
			},
			isDescending: {kind: 'check', label: '&Descending', value: list.sorting?.isDescending},
		},
		submit({column, isDescending}) {
			list.sort(column, isDescending);
		},
	});
}

export const listActions: readonly Action[] = [
	listAction({
		id: 'list.open', path: 'View > &List > &Open Entry', keys: ['Enter'], help: 'Open the highlighted entry.',
	}, (list, client) => perform(client, 'GetListItem', list.current + 1)),
	listAction({
		id: 'list.mark', path: 'View > &List > &Mark or Unmark Entry', keys: ['Ctrl+Space'], help: 'Mark the entry, so that actions apply to it; Space does this too.',
	}, list => {
		list.toggleMark();
	}),
	listAction({
		id: 'list.mark-all', path: 'View > &List > Mark &All', keys: ['Alt+L'], help: 'Mark every entry.',
	}, list => {
		const {current} = list;
		list.select(Array.from({length: list.length}, (_, position) => position));
		list.moveTo(current);
	}),
	listAction({
		id: 'list.mark-none', path: 'View > &List > Mark &None', keys: ['Esc'], help: 'Take the marks off; or, with none, show the records that a search hid.',
	}, list => {
		if (list.marked.size > 0) {
			list.marked.clear();
		} else if (list.filter) {
			list.setFilter(undefined);
		}
	}),
	listAction({
		id: 'list.find', path: 'View > &List > &Find…', keys: ['Ctrl+F'], help: 'Mark the entries that hold some text.',
	}, searchList),
	filterAction,
	listAction({
		id: 'list.sort', path: 'View > &List > &Sort…', keys: ['Alt+S'], help: 'Sort the list by a column.',
	}, sortList),
	...moves('up', 'entry above', 'Up', list => list.current - 1),
	...moves('down', 'entry below', 'Down', list => list.current + 1),
	...moves('page-up', 'page above', 'PageUp', (list, client) => list.current - pageSize(client)),
	...moves('page-down', 'page below', 'PageDown', (list, client) => list.current + pageSize(client)),
	...moves('first', 'first entry', 'Home', () => 0),
	...moves('last', 'last entry', 'End', list => list.length),
];
