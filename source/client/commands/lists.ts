import type {Client} from '../state/client.js';
import type {ListWindow} from '../state/windows/list-window.js';
import {openAdjacentEntry, openEntry, openNextSelectedEntry} from '../state/navigation.js';
import {Refusal} from '../state/refusal.js';
import {command, give, type CommandGroup} from './command.js';

function columnNamed(list: ListWindow, name: string): number {
	const column = list.findColumn(name);
	if (column === -1) {
		throw new Refusal(`This list has no column "${name}". It has: ${list.source.columns.join(', ')}.`);
	}

	return column;
}

function readCell(client: Client, entry: number, column: string): string | undefined {
	const list = client.windows.activeList;
	return list && entry >= 1 && entry <= list.length ? client.spelled(list.cellsAt(entry - 1)[columnNamed(list, column)] ?? '') : undefined;
}

export const listCommands = {
	title: 'Lists',
	commands: [
		command({
			name: 'SearchList',
			parameters: ['term: text', 'columnName: name', 'exact: boolean'],
			help: 'Selects the entries whose cell holds the term in any case or, when exact, is the term.',
			returns: 'The number of entries selected',
			run: ({listWindow, runningMacros}, term, column, isExact) => listWindow?.search(term, columnNamed(listWindow, column), isExact, {asShown: runningMacros.length === 0}) ?? 0,
		}),
		command({
			name: 'GetListItem',
			parameters: ['entry: number'],
			help: 'Opens an entry, counted from 1.',
			run: (client, entry) => openEntry(client, client.windows.activeList, entry - 1),
		}),
		command({name: 'GetFirstItem', help: 'Opens the first entry.', run: client => openEntry(client, client.windows.activeList, 0)}),
		command({name: 'GetNextItem', help: 'Opens the next entry in place of the open one, which is saved if it belongs to a file.', run: client => openAdjacentEntry(client, 1)}),
		command({name: 'GetPrevItem', help: 'Opens the previous entry, likewise.', run: client => openAdjacentEntry(client, -1)}),
		command({
			name: 'GetFirstSelectedItem',
			help: 'Opens the first selected entry.',
			run: client => openEntry(client, client.windows.activeList, client.windows.activeList?.selectedAfter(-1)),
		}),
		command({name: 'GetNextSelectedItem', help: 'Opens the next selected entry.', run: openNextSelectedEntry}),
		command({
			name: 'GetListCellData',
			parameters: ['entry: number', 'columnName: name', 'text: outField'],
			help: 'Reads one cell of the list.',
			run: (client, entry, column, out) => give(out, readCell(client, entry, column)),
		}),
		command({
			name: 'GetListCellDataUnicode',
			parameters: ['entry: number', 'columnName: name', 'text: outUnicode'],
			help: 'As GetListCellData, with character references for other scripts.',
			run: (client, entry, column, out) => give(out, readCell(client, entry, column)),
		}),
	],
} satisfies CommandGroup;
