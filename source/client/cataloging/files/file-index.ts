// A macro's Search of the records that a replay was given as its local save file.
import {Collection, type NewEntry} from '../../../catalog/collection.js';
import {openStore} from '../../../catalog/schema.js';
import {type Results, search} from '../../../catalog/search/search.js';
import type {MemoryShelf} from '../../state/windows/shelf.js';

/** SQLite keeps a database with no name in a temporary file, and only a small cache of it in memory. */
const temporaryDatabase = '';

const indexes = new WeakMap<MemoryShelf, {index: Collection; changed: Set<number>}>();

function * entriesOf(shelf: MemoryShelf, ids: Iterable<number>): Generator<NewEntry> {
	for (const id of ids) {
		const record = shelf.record(id);
		if (record) {
			yield {record, status: shelf.statusOf(id), number: id};
		}
	}
}

/** It is made at the first search, since most files are never searched, and then only brought up to date. */
function indexOf(shelf: MemoryShelf): Collection {
	const known = indexes.get(shelf);
	const {index, changed} = known ?? {index: new Collection(openStore(temporaryDatabase, {journal: 'throwaway'}), shelf.code), changed: shelf.versions.watch()};
	indexes.set(shelf, {index, changed});
	index.transaction(() => {
		index.putAll(entriesOf(shelf, known ? changed : shelf.ids()), shelf.openedAt);
		for (const number of [...changed, ...shelf.restated]) {
			const id = index.idOf(number) ?? 0;
			if (shelf.has(number)) {
				index.setStatus(id, shelf.statusOf(number));
			} else {
				index.remove(id);
			}
		}
	});
	changed.clear();
	shelf.restated.clear();
	return index;
}

export function searchShelf(shelf: MemoryShelf, query: string): Results {
	if (query.trim() === '') {
		return {ids: shelf.ids()};
	}

	const index = indexOf(shelf);
	const {ids, order = 'number'} = search(index, query);
	return {ids: index.values(index.sort(ids, order), 'number').map(([, number]) => number)};
}
