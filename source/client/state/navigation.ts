// Moving between a list and its entries.
import type {Client} from './client.js';
import type {ListWindow} from './windows/list-window.js';
import type {RecordWindow} from './windows/record-window.js';

/** Keeps an edited record in the file that it came from. Returns whether there is such a file. */
export function storeAtHome(window: RecordWindow): boolean {
	if (window.isEdited) {
		window.home.store?.(window);
	}

	return window.home.store !== undefined;
}

/** Opens the entry at a position over its list. A record on top that came from that list gives way to it. */
export function openEntry(client: Client, list: ListWindow | undefined, position: number | undefined): boolean {
	if (!list || position === undefined || position < 0 || position >= list.length) {
		return false;
	}

	const {windows} = client;
	const {top} = windows;
	const leaving = top?.kind === 'record' && top.list === list && !top.isPinned && (storeAtHome(top) || !top.isEdited) ? top : undefined;
	const entry = list.entryAt(position);
	// An edited copy that is already open must not be hidden behind a stale one.
	const alreadyOpen = windows.all.find(other => other.kind === 'record' && other.list === list && other.entry === entry && other.isEdited);
	const window = alreadyOpen ?? list.source.open(entry);
	list.moveTo(position);
	list.lastOpened = position;
	if (window.kind === 'record') {
		window.list = list;
		window.entry = entry;
	}

	if (alreadyOpen) {
		windows.raise(alreadyOpen);
	} else if (leaving) {
		windows.swap(leaving, window);
	} else {
		windows.open(window);
	}

	return true;
}

/** Opens the entry after or before the one that was opened last. */
export function openAdjacentEntry(client: Client, step: -1 | 1): boolean {
	const list = client.windows.activeList;
	return openEntry(client, list, (list?.lastOpened ?? -1) + step);
}

export function openNextSelectedEntry(client: Client): boolean {
	const list = client.windows.activeList;
	return openEntry(client, list, list?.selectedAfter(list.lastOpened ?? -1));
}
