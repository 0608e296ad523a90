// Closing and quitting, with the questions that keep edits from being lost.
import type {Task} from '../../task/task.js';
import {roleOf} from '../cataloging/homes.js';
import {saveOnClose} from '../cataloging/save-on-close.js';
import type {Client} from '../state/client.js';
import {perform} from '../commands/dispatch.js';
import {askYesNo} from '../state/forms.js';
import {storeAtHome} from '../state/navigation.js';
import type {RecordWindow} from '../state/windows/record-window.js';
import {marcFiles, topMarcFile, type MarcFile} from '../cataloging/files/marc-file.js';
import {confirmTags} from './malformed-tags.js';
import {saveFile} from './save-file.js';

/** Each of these returns false if the person chose to stay. */
function * offerToSaveFile(client: Client, file: MarcFile): Task<boolean> {
	const answer = file.hasUnsavedEdits && (yield * askYesNo('Unsaved Edits', `Save your edits to ${file.name}?`));
	return answer ? yield * saveFile(client, file) : answer === false;
}

function * askToSaveRecord(client: Client, window: RecordWindow): Task<boolean | undefined> {
	const {isOnline} = client;
	const name = window.heading === '' ? window.title : `"${window.heading}"`;
	const isHomeless = !window.home.store && roleOf(window) !== 'constant';
	const saves = yield * askYesNo('Unsaved Edits', `Save your edits to ${name}?${isHomeless ? `\nThe record would go in the ${isOnline ? 'online' : 'local'} save file.` : ''}`);
	// A MARC file asks about its tags as it is written.
	return saves && !window.home.file && !(yield * confirmTags(client, window)) ? undefined : saves;
}

export function * closeWindow(client: Client): Task<boolean> {
	const {top, all} = client.windows;
	const file = topMarcFile(client);
	if (!top) {
		return false;
	}

	const isLastOfFile = file !== undefined && !all.some(other => other !== top && (other.kind === 'list' ? other.source : other.home.file) === file);
	if (isLastOfFile) {
		if (!(yield * offerToSaveFile(client, file))) {
			return false;
		}

		client.files.splice(client.files.indexOf(file), 1);
	}

	if (top.kind === 'list') {
		return Boolean(yield * perform(client, 'CloseList'));
	}

	const saves = !isLastOfFile && top.isEdited && (yield * askToSaveRecord(client, top));
	if (saves && file && !(yield * saveFile(client, file))) {
		return false;
	}

	return saves !== undefined && Boolean(yield * perform(client, 'CloseRecord', saves));
}

/** Asks about every unsaved file and record. Returns whether it is all right to quit. */
export function * settleUnsavedEdits(client: Client): Task<boolean> {
	for (const file of marcFiles(client)) {
		if (!(yield * offerToSaveFile(client, file))) {
			return false;
		}
	}

	for (const window of client.windows.all) {
		if (window.kind === 'record' && window.isEdited && !window.home.file) {
			client.windows.raise(window);
			const saves = yield * askToSaveRecord(client, window);
			if (saves === undefined) {
				return false;
			}

			if (saves && !storeAtHome(window)) {
				saveOnClose(client, window);
			}
		}
	}

	return true;
}
