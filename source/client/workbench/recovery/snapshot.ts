// Gathers what would be lost if the program ended now.
import path from 'node:path';
import {Collection} from '../../../catalog/collection.js';
import type {MarcRecord} from '../../../marc/record.js';
import type {MacroSource} from '../../../oml/index.js';
import {statusOf} from '../../cataloging/homes.js';
import type {Client} from '../../state/client.js';
import {marcFiles, type MarcFile} from '../../cataloging/files/marc-file.js';
import type {RecordWindow} from '../../state/windows/record-window.js';
import {
	recoveryVersion, type Unsaved, type UnsavedFile, type UnsavedWindow,
} from './format.js';

/** A macro's text, and the macro as it was last saved. */
export type UnsavedMacro = {readonly saved: MacroSource; readonly text: string};

/** A reader's field holds its content in a getter, which JSON would leave out. */
const plain = ({leader, fields}: MarcRecord) => ({leader, fields: fields.map(({tag, content}) => ({tag, content}))});

function windowOf(window: RecordWindow, file?: MarcFile): UnsavedWindow {
	const {editor, heading, itemType, home: {database, stored}} = window;
	const title = window.title.replace(/^\(Pinned\) /, '');
	const isPrefix = title.endsWith(heading) && !title.includes('Workform');
	const {controlled, ...status} = statusOf(window);
	const place = file?.written.ids.indexOf(stored?.id ?? 0) ?? -1;
	return {
		heading,
		title: {text: isPrefix ? title.slice(0, title.length - heading.length) : title, isPrefix},
		itemType,
		database,
		stored: stored?.shelf instanceof Collection
			? {
				code: stored.shelf.code, file: stored.shelf.connection.file, id: stored.id, revision: stored.shelf.summary(stored.id)?.revision ?? 0,
			}
			: undefined,
		place: place === -1 ? undefined : place,
		status: {...status, controlled: controlled?.map(pair => [...pair])},
		opened: plain(editor.opened),
		record: plain(editor.toRecord()),
	};
}

/** Ids rise through the file, and a record that is added gets a higher one, so one pass pairs the old records with the new. */
function changesIn({written, records, shelf}: MarcFile): UnsavedFile['changes'] {
	const changes: UnsavedFile['changes'] = [];
	const ids = shelf.ids();
	let next = 0;
	for (const [place, id] of written.ids.entries()) {
		const record = ids[next] === id ? records[next++] : undefined;
		if (record !== written.records[place]) {
			changes.push({place, record: record && plain(record)});
		}
	}

	return [...changes, ...records.slice(next).map(record => ({record: plain(record)}))];
}

/** Undefined when everything is saved. */
export function gatherUnsaved(client: Client, macros: readonly UnsavedMacro[]): Unsaved | undefined {
	const edited = client.windows.all.filter(window => window.kind === 'record').filter(window => window.isEdited);
	const files = marcFiles(client).filter(file => file.hasUnsavedEdits);
	if (edited.length + files.length + macros.length === 0) {
		return undefined;
	}

	const homes = new Set<unknown>(files);
	return {
		version: recoveryVersion,
		windows: edited.filter(({home}) => !homes.has(home.file)).map(window => windowOf(window)),
		files: files.map(file => ({
			path: path.resolve(file.path),
			stamp: file.written.stamp,
			changes: file.isEdited ? changesIn(file) : [],
			windows: edited.filter(({home}) => home.file === file).map(window => windowOf(window, file)),
		})),
		macros: macros.map(({saved, text}) => ({
			name: saved.name, path: saved.path && path.resolve(saved.path), saved: saved.text, text,
		})),
	};
}
