// Puts recovered edits back in windows. Nothing is saved: that is still for the user to do.
import fs from 'node:fs';
import path from 'node:path';
import {isLocalFileCode} from '../../../catalog/databases.js';
import type {MarcRecord} from '../../../marc/record.js';
import {attempt} from '../../../system/user-error.js';
import {findOpenWindow, markControlled, windowFor} from '../../cataloging/homes.js';
import {dropFromLists} from '../../cataloging/lists/entry-list.js';
import {catalogOf} from '../../cataloging/profile-catalog.js';
import type {Shelf} from '../../state/windows/shelf.js';
import type {Client} from '../../state/client.js';
import {openMarcFile, topMarcFile} from '../../cataloging/files/marc-file.js';
import type {RecordWindow} from '../../state/windows/record-window.js';
import type {Unsaved, UnsavedFile, UnsavedWindow} from './format.js';

/** Undo gives the record as it was before the edits. */
function show(client: Client, window: RecordWindow, {record, status}: Pick<UnsavedWindow, 'record' | 'status'>): void {
	window.editor.beginStep();
	window.editor.replaceRecord(record);
	markControlled(window.editor, status);
	if (client.windows.all.includes(window)) {
		client.windows.raise(window);
	} else {
		client.windows.add(window);
	}
}

function showAtHome(client: Client, shelf: Shelf, id: number, unsaved: UnsavedWindow): RecordWindow {
	const open = findOpenWindow(client, shelf, id);
	const window = open && !open.isEdited ? open : windowFor(client, shelf, id);
	show(client, window, unsaved);
	return window;
}

function showAlone(client: Client, unsaved: UnsavedWindow): void {
	const {itemType, database, title, status, opened} = unsaved;
	const window = client.createWindow(opened, {itemType, database, title: heading => title.text + (title.isPrefix ? heading : '')});
	window.status = status;
	show(client, window, unsaved);
}

/** A record that has lost its place. It opens as an edit of nothing, so that it counts as unsaved. */
function showStray(client: Client, record: MarcRecord): void {
	const window = client.createWindow({leader: record.leader, fields: []});
	window.home = {...window.home, title: heading => `Recovered Record: ${heading}`};
	show(client, window, {record: {leader: record.leader, fields: [...record.fields]}, status: {}});
}

/** Returns whether the record is back at its home, if it had one. */
function restoreWindow(client: Client, unsaved: UnsavedWindow): boolean {
	const {stored} = unsaved;
	const shelf = stored && fs.existsSync(stored.file) && attempt(() => {
		const catalog = catalogOf(client.profile);
		const found = isLocalFileCode(stored.code) ? catalog.localFile(stored.file, stored.code) : catalog.collection(stored.code);
		return found.summary(stored.id)?.revision === stored.revision && found;
	});
	if (shelf) {
		showAtHome(client, shelf, stored.id, unsaved);
	} else {
		showAlone(client, unsaved);
	}

	return !stored || Boolean(shelf);
}

/** Returns whether the file is as it was. If not, the places no longer hold, and its records open on their own. */
function restoreFile(client: Client, {path: name, stamp, changes, windows}: UnsavedFile): boolean {
	const file = attempt(() => {
		openMarcFile(client, name);
		return topMarcFile(client);
	});
	const fits = file !== undefined && file.written.stamp === stamp && !file.isStale && !file.hasUnsavedEdits;
	const idAt = (place = -1) => fits ? file.written.ids[place] : undefined;
	const deleted = new Set<number>();
	for (const {place, record} of changes) {
		const id = idAt(place);
		if (record && fits) {
			file.shelf.put({record, number: id});
			const open = findOpenWindow(client, file.shelf, id ?? 0);
			if (open) {
				client.windows.swap(open, windowFor(client, file.shelf, id));
			}
		} else if (record) {
			showStray(client, record);
		} else if (id) {
			file?.shelf.remove(id);
			deleted.add(id);
		}
	}

	if (file) {
		dropFromLists(client, file.shelf, deleted);
	}

	const list = client.windows.all.filter(window => window.kind === 'list').find(({source}) => source === file);
	for (const unsaved of windows) {
		const id = idAt(unsaved.place);
		if (id && file?.shelf.has(id)) {
			Object.assign(showAtHome(client, file.shelf, id, unsaved), {list, entry: file.ids.indexOf(id)});
		} else {
			showStray(client, unsaved.record);
		}
	}

	return fits;
}

/** Opens the records, and names those whose homes have changed since. */
export function restoreRecords(client: Client, {windows, files}: Unsaved): string[] {
	return [
		...files.filter(file => !restoreFile(client, file)).map(file => path.basename(file.path)),
		...windows.filter(window => !restoreWindow(client, window)).map(({heading}) => heading),
	];
}

/** A line for each thing that can be recovered. */
export function describeUnsaved({windows, files, macros}: Unsaved): string[] {
	const countOf = ({changes, windows: open}: UnsavedFile) => new Set([...changes, ...open].map(change => change.place ?? change)).size;
	return [
		...files.map(file => `File ${path.basename(file.path)}: ${countOf(file)} ${countOf(file) === 1 ? 'record' : 'records'}`),
		...windows.map(({heading, title}) => `Record: ${heading || title.text}`),
		...macros.map(({name}) => `Macro: ${name}`),
	];
}
