import type {DatabaseCode} from '../../../catalog/databases.js';
import {isAuthority, type MarcRecord} from '../../../marc/record.js';
import {listTypeOf} from '../lists/columns.js';
import {EntryList} from '../lists/entry-list.js';
import {localFileKeys} from '../profile-catalog.js';
import {MemoryShelf} from '../../state/windows/shelf.js';
import type {Client} from '../../state/client.js';
import {ListWindow} from '../../state/windows/list-window.js';

/** The list that a client was given, and the default local file that it stands for. */
const givenLists = new WeakMap<Client, {shelf: MemoryShelf; key: 'bib' | 'auth'; path: string}>();

/** In a replay, the given records are the default local save file, until a macro chooses another. */
export function standInFile(client: Client, code: DatabaseCode): MemoryShelf | undefined {
	const given = client.screen ? undefined : givenLists.get(client);
	return given?.shelf.code === code && given.path === client.profile.settings.localFiles[given.key] ? given.shelf : undefined;
}

/** Records held in memory and shown as a local save file: those of a MARC file on screen, or of a replay with `--list`. */
export class RecordFile extends EntryList {
	declare readonly shelf: MemoryShelf;
	isEdited = false;

	/** `records` follows every save and deletion. */
	constructor(client: Client, public name: string, readonly records: MarcRecord[]) {
		const code = records.length > 0 && records.every(record => isAuthority(record)) ? 'AL' : 'BL';
		const shelf = new MemoryShelf(code, records, () => this, client.clock.now());
		super(client, shelf, shelf.ids(), {itemType: listTypeOf(code), title: ''});
	}

	override get title(): string {
		return `Local ${this.shelf.code === 'AL' ? 'Authority' : 'Bibliographic'} Save File List (${this.name})`;
	}

	/** Shows the records as a list that no search replaces. */
	showList(): ListWindow {
		const {client, shelf} = this;
		const key = localFileKeys[shelf.code === 'AL' ? 'AL' : 'BL'];
		givenLists.set(client, {shelf, key, path: client.profile.settings.localFiles[key]});
		const list = new ListWindow(this);
		list.isKept = true;
		client.windows.add(list);
		return list;
	}
}
