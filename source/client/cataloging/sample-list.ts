import type {Client} from '../state/client.js';
import {ListWindow} from '../state/windows/list-window.js';
import {EntryList} from './lists/entry-list.js';
import {truncatedList} from './lists/results.js';
import {catalogOf} from './profile-catalog.js';

/** All of WorldCat by OCLC number, however many records that is: what a newcomer sees first. */
export function showSampleList(client: Client): void {
	const worldCat = catalogOf(client.profile).collection('WC');
	client.windows.add(new ListWindow(new EntryList(client, worldCat, worldCat.ids(), {itemType: truncatedList, title: 'WorldCat Search List: all records'})));
}
