import {databases} from '../../../catalog/databases.js';
import type {Client} from '../../state/client.js';
import type {ListSource, ListWindow} from '../../state/windows/list-window.js';
import type {RecordWindow} from '../../state/windows/record-window.js';
import {requireLogon, windowFor} from '../homes.js';
import {isSameShelf, type Shelf} from '../../state/windows/shelf.js';
import {columnsOf, type ListColumn} from './columns.js';

export const pageLength = 100;

/** A list that comes a page at a time. */
export type Paged = ListSource & {turnPage(step: -1 | 1): ListSource | undefined};

type ListShape = {
	readonly itemType: number;
	readonly title: string;
	/** Where the page starts among the hits. Without it, the list shows them all. */
	readonly start?: number;
};

/** Entries of one shelf. It holds only their ids, and reads cells as they are shown, so they are never stale. */
export class EntryList implements Paged {
	readonly columns: readonly string[];
	/** Those on this page. */
	ids: readonly number[];
	private readonly layout: readonly ListColumn[];

	constructor(protected readonly client: Client, readonly shelf: Shelf, private hits: readonly number[], private readonly shape: ListShape) {
		this.layout = columnsOf(shape.itemType);
		this.columns = this.layout.map(({name}) => name);
		this.ids = shape.start === undefined ? hits : hits.slice(shape.start, shape.start + pageLength);
	}

	get itemType(): number {
		return this.shape.itemType;
	}

	get title(): string {
		const {title, start = 0} = this.shape;
		return this.length < this.hits.length ? `${title} (${start + 1}-${start + this.length} of ${this.hits.length})` : title;
	}

	get length(): number {
		return this.ids.length;
	}

	cells(entry: number): string[] {
		const summary = this.shelf.summary(this.ids[entry] ?? 0);
		return this.layout.map((column, index) => summary ? column.cell(summary, (this.shape.start ?? 0) + entry + 1) : (index === 0 ? 'Deleted' : ''));
	}

	column(index: number): string[] {
		const cells = this.layout[index]?.all?.(this.shelf, this.ids);
		return this.ids.map((id, entry) => (cells ? cells.get(id) : this.cells(entry)[index]) ?? '');
	}

	open(entry: number): RecordWindow {
		if (!databases[this.shelf.code].isLocal) {
			requireLogon(this.client);
		}

		return windowFor(this.client, this.shelf, this.ids[entry]);
	}

	turnPage(step: -1 | 1): EntryList | undefined {
		const {start} = this.shape;
		const next = start === undefined ? -1 : (step > 0 ? start + this.length : Math.max(start - pageLength, start > 0 ? 0 : -1));
		return next >= 0 && next < this.hits.length ? new EntryList(this.client, this.shelf, this.hits, {...this.shape, start: next}) : undefined;
	}

	drop(ids: ReadonlySet<number>): void {
		this.hits = this.hits.filter(id => !ids.has(id));
		this.ids = this.ids.filter(id => !ids.has(id));
	}
}

/** The marks, the order and the place in the list stay, so that a loop over a list can delete as it goes. */
function dropFromList(client: Client, list: ListWindow, source: EntryList, gone: ReadonlySet<number>): void {
	const {ids} = source;
	const {sorting, marked, current, lastOpened} = list;
	const kept = [...ids.keys()].filter(position => !gone.has(ids[list.entryAt(position)] ?? 0));
	const keptBefore = (end: number) => kept.findLastIndex(position => position < end) + 1;
	const marks = [...kept.keys()].filter(index => marked.has(kept[index] ?? -1));
	const hadMarks = marked.size > 0;
	source.drop(gone);
	list.reset();
	if (sorting) {
		list.sort(sorting.column, sorting.isDescending);
	}

	list.select(marks);
	list.moveTo(keptBefore(current));
	// When the last marked entry goes, the highlighted one must not be taken for the next marked one.
	list.isSelectionEmpty = hadMarks && marks.length === 0 && client.runningMacros.length > 0;
	list.lastOpened = lastOpened === undefined ? undefined : keptBefore(lastOpened + 1) - 1;
	for (const window of client.windows.all) {
		if (window.kind === 'record' && window.list === list) {
			window.entry = source.ids.indexOf(ids[window.entry ?? -1] ?? 0);
		}
	}
}

/** Takes deleted entries out of every open list. */
export function dropFromLists(client: Client, shelf: Shelf, gone: ReadonlySet<number>): void {
	for (const list of client.windows.all) {
		if (list.kind === 'list' && list.source instanceof EntryList && isSameShelf(list.source.shelf, shelf)) {
			dropFromList(client, list, list.source, gone);
		}
	}
}
