// The question before a record is saved with a tag that no system would take.
import {fillCharacter, type MarcRecord} from '../../marc/record.js';
import {printable} from '../../system/printable.js';
import {isTask, type Task} from '../../task/task.js';
import type {MarcFile} from '../cataloging/files/marc-file.js';
import type {Client} from '../state/client.js';
import {confirm} from '../state/forms.js';
import type {RecordWindow} from '../state/windows/record-window.js';
import type {Action} from './action.js';

/** A tag that the record came with, such as Aleph's CAT, is not the cataloger's slip. */
function newMalformedTags(opened: MarcRecord, record: MarcRecord): string[] {
	const tags = record.fields.map(({tag}) => tag).filter(tag => !/^\d{3}$/.test(tag) && !opened.fields.some(field => field.tag === tag));
	return [...new Set(tags)];
}

function ask(subject: string, tags: readonly string[]): Task<boolean> {
	const named = tags.slice(0, 5).map(tag => tag === fillCharacter.repeat(3) ? 'no tag' : `the tag "${printable(tag)}"`);
	return confirm('Malformed Tag', `${subject} has a field with ${named.join(', and one with ')}. A tag is three digits.\n\nSave it anyway?`);
}

/** Returns whether to go on and save. A macro is never asked. */
export function * confirmTags(client: Client, window: RecordWindow | undefined): Task<boolean> {
	const tags = window && client.runningMacros.length === 0 ? newMalformedTags(window.editor.opened, window.editor.toRecord()) : [];
	return tags.length === 0 || (yield * ask('This record', tags));
}

/** As `confirmTags`, for the records of a file that were changed since it was last saved. */
export function * confirmTagsOfFile(file: MarcFile): Task<boolean> {
	file.storeOpenEdits();
	const {versions} = file.shelf;
	for (const id of versions.unsaved) {
		const record = versions.record(id);
		const tags = record ? newMalformedTags(versions.baseOf(id), record) : [];
		if (tags.length > 0) {
			return yield * ask(file.length === 1 ? 'This record' : `Record ${id}`, tags);
		}
	}

	return true;
}

/** An action that saves the top record, made to ask first. */
export const askingAboutTags = (action: Action): Action => ({
	...action,
	* run(client) {
		if (yield * confirmTags(client, client.recordWindow)) {
			const outcome = action.run(client);
			yield * (isTask(outcome) ? outcome : []);
		}
	},
});
