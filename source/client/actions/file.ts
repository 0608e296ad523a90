import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {extensionList, readExtensions} from '../../marc/files/index.js';
import type {Task} from '../../task/task.js';
import {saveOnClose} from '../cataloging/save-on-close.js';
import type {Client} from '../state/client.js';
import {saveFile, settleUnsavedEdits} from './closing.js';
import {openMarcFile, saveRecordsAs, topMarcFile} from '../cataloging/files/marc-file.js';
import {confirm, showForm} from '../state/forms.js';
import {Refusal} from '../state/refusal.js';
import type {Action} from './action.js';

/** These reach the user's own disk, which a macro must not do, even by sending keys. */
export const onlyForPeople = ({screen, runningMacros}: Client) => screen && runningMacros.length === 0 ? undefined : 'A macro cannot use this.';

export function pathFrom(typed: string): string {
	if (typed.trim() === '') {
		throw new Refusal('Type the file\'s path.');
	}

	return typed.trim().replace(/^"(.*)"$/, '$1').replace(/^~(?=[\\/])/, () => os.homedir());
}

function marcFilesHere(): string[] {
	try {
		return fs.readdirSync('.').filter(name => readExtensions.includes(path.extname(name).toLowerCase()));
	} catch {
		// A path can still be typed when this folder cannot be listed.
		return [];
	}
}

function * save(client: Client): Task {
	const file = topMarcFile(client);
	const window = client.recordWindow;
	if (file) {
		yield * saveFile(client, file);
	} else if (window?.home.store) {
		window.home.store(window);
		client.notify('Saved.');
	} else if (window) {
		saveOnClose(client, window);
	}
}

function saveAs(client: Client): Task<boolean> {
	const file = topMarcFile(client);
	return showForm({
		title: file ? 'Save File As' : 'Save Record As a MARC File',
		fields: {name: {kind: 'text', label: '&File', value: file?.path ?? 'record.mrc'}},
		note: `The ending picks the format: ${extensionList}.`,
		* submit({name}) {
			const target = pathFrom(name);
			if (fs.existsSync(target) && !(yield * confirm('File Exists', `Replace ${target}?`))) {
				throw new Refusal('Type another name.');
			}

			if (file) {
				client.notify(file.save(target));
			} else if (client.editor) {
				saveRecordsAs([client.editor.toRecord()], target);
				client.notify(`Saved a copy as ${target}.`);
			}
		},
	});
}

const whyNoSave = (client: Client) => onlyForPeople(client) ?? (client.recordWindow ?? topMarcFile(client) ? undefined : 'Open a record or a MARC file first.');

export const fileActions: readonly Action[] = [
	{
		id: 'file.open',
		path: 'File > &Open MARC File…',
		keys: ['Alt+O'],
		help: 'Open a file of records in any of the formats.',
		whyDisabled: onlyForPeople,
		run: client => showForm({
			title: 'Open MARC File',
			fields: {name: {kind: 'text', label: '&File', suggestions: marcFilesHere()}},
			note: 'A path on this computer, or a name in the folder where cnx was started.',
			submit({name}) {
				openMarcFile(client, pathFrom(name));
			},
		}),
	},
	{
		id: 'file.save',
		path: 'File > &Save',
		keys: ['Ctrl+S'],
		help: 'Save to the MARC file or save file that the record came from, or else to the online save file.',
		whyDisabled: whyNoSave,
		run: save,
	},
	{
		id: 'file.save-as', path: 'File > Save &As…', help: 'Write the MARC file, or this record, under another name or in another format.', whyDisabled: whyNoSave, run: saveAs,
	},
];

export const exitAction: Action = {
	id: 'file.exit',
	path: 'File > E&xit',
	keys: ['Ctrl+Q', 'Alt+F4'],
	help: 'Quit, asking first about unsaved edits.',
	whyDisabled: onlyForPeople,
	* run(client) {
		if (yield * settleUnsavedEdits(client)) {
			client.screen?.exit();
		}
	},
};
