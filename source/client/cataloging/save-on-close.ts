import {databases} from '../../catalog/databases.js';
import type {Client} from '../state/client.js';
import type {RecordWindow} from '../state/windows/record-window.js';
import {databaseOf, roleOf} from './homes.js';
import {saveLocally, saveOnline} from './saving.js';

/** Saves a record that belongs to no file: online, or in the local file when logged off. New constant data goes where it was made for. */
export function saveOnClose(client: Client, window: RecordWindow): void {
	const isLocal = !client.isOnline || (roleOf(window) === 'constant' && databases[databaseOf(window)].isLocal);
	const number = isLocal ? saveLocally(client, window) : saveOnline(client, window);
	client.notify(`Saved as number ${number} of the ${databases[databaseOf(window)].name}.`);
}
