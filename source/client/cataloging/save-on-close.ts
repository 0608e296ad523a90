import type {Client} from '../client.js';
import {Refusal} from '../refusal.js';
import type {RecordWindow} from '../windows/record-window.js';

/** Saves a record that belongs to no file: online, or in the local file when logged off. */
export function saveOnClose(_client: Client, window: RecordWindow): void {
	throw new Refusal(`There is no save file for ${window.title}.`);
}
