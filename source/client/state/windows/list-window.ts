import type {RecordWindow} from './record-window.js';

/** What a list shows. Entries count from 0, and are read on demand so that a list may be long. */
export type ListSource = {
	readonly itemType: number;
	readonly title: string;
	readonly columns: readonly string[];
	readonly length: number;
	/** It holds changes that are not yet on disk. */
	readonly isEdited?: boolean;
	/** One text for each column. */
	cells(entry: number): readonly string[];
	/** A whole column, where that is quicker than asking for each entry. */
	column?(column: number): readonly string[];
	/** Makes, but does not show, the window for an entry: a record or another list. */
	open(entry: number): RecordWindow | ListWindow;
};

const numberPattern = /^\d+$/;
const isPlain = /^\w[ -~]*$/;

/** Numbers sort by value, and text without regard to case or accents. */
function sortKey(cell: string): string {
	if (numberPattern.test(cell)) {
		return cell.padStart(16, '0');
	}

	return (isPlain.test(cell) ? cell : cell.normalize('NFD').replaceAll(/\p{M}|^["'[(]+/gu, '')).toLowerCase();
}

/** A list's view of its source. A position is a place in the list as it is sorted now, from 0. */
export class ListWindow {
	readonly kind = 'list';
	isPinned = false;
	/** No other window takes its place, though it is not shown as pinned. */
	isKept = false;
	/** The position that the highlight is on. */
	current = 0;
	/** The position that was opened last, from which the next and previous entries are counted. */
	lastOpened: number | undefined;
	/** The positions that were marked. With none, actions take the current one. */
	readonly marked = new Set<number>();
	/** Set by a search of the list that found nothing, so that actions then apply to no entry. */
	isSelectionEmpty = false;
	sorting: {readonly column: number; readonly isDescending: boolean} | undefined;
	private order: number[] | undefined;

	constructor(public source: ListSource) {}

	get itemType(): number {
		return this.source.itemType;
	}

	get title(): string {
		return this.isPinned ? `(Pinned) ${this.source.title}` : this.source.title;
	}

	get length(): number {
		return this.source.length;
	}

	get isEdited(): boolean {
		return this.source.isEdited ?? false;
	}

	/** The positions that an action applies to, in order. */
	get selected(): number[] {
		if (this.marked.size > 0 || this.isSelectionEmpty) {
			return [...this.marked].toSorted((first, second) => first - second);
		}

		return this.current < this.length ? [this.current] : [];
	}

	entryAt(position: number): number {
		return this.order?.[position] ?? position;
	}

	cellsAt(position: number): readonly string[] {
		return this.source.cells(this.entryAt(position));
	}

	/** Column names ignore case; -1 for one that the list lacks. */
	findColumn(name: string): number {
		return this.source.columns.findIndex(column => column.toLowerCase() === name.trim().toLowerCase());
	}

	/** Shows another source, as after paging or a deletion. */
	reset(source = this.source): void {
		this.source = source;
		this.order = undefined;
		this.sorting = undefined;
		this.lastOpened = undefined;
		this.marked.clear();
		this.moveTo(this.current);
	}

	/** Moves the highlight; `extend` marks the entries that it passes. */
	moveTo(position: number, extend = false): void {
		const target = Math.max(0, Math.min(position, this.length - 1));
		if (extend && this.length > 0) {
			for (let passed = Math.min(target, this.current); passed <= Math.max(target, this.current); passed++) {
				this.marked.add(passed);
			}
		}

		this.current = target;
		this.isSelectionEmpty = false;
	}

	toggleMark(position = this.current): void {
		if (!this.marked.delete(position) && position < this.length) {
			this.marked.add(position);
		}
	}

	select(positions: readonly number[]): void {
		this.marked.clear();
		for (const position of positions) {
			this.marked.add(position);
		}

		this.current = positions[0] ?? this.current;
		this.isSelectionEmpty = positions.length === 0;
	}

	/** Selects the entries whose cell holds the term in any case or, when exact, is the term. */
	search(term: string, column: number, isExact: boolean): number {
		const fold = (text: string) => isExact ? text.normalize('NFD') : text.normalize('NFD').toLowerCase();
		const wanted = fold(term);
		const cells = this.column(column);
		this.select([...cells.keys()].filter(position => {
			const cell = fold(cells[this.entryAt(position)] ?? '');
			return isExact ? cell === wanted : cell.includes(wanted);
		}));
		return this.marked.size;
	}

	/** The highlight and the marks stay on their entries. */
	sort(column: number, isDescending: boolean): void {
		const keys = this.column(column).map(cell => sortKey(cell));
		const direction = isDescending ? -1 : 1;
		const order = [...keys.keys()].toSorted((first, second) => {
			const firstKey = keys[first] ?? '';
			const secondKey = keys[second] ?? '';
			return firstKey === secondKey ? 0 : direction * (firstKey < secondKey ? -1 : 1);
		});
		const positions = new Uint32Array(order.length);
		for (const [position, entry] of order.entries()) {
			positions[entry] = position;
		}

		const follow = (position: number) => positions[this.entryAt(position)] ?? 0;
		const marked = [...this.marked].map(position => follow(position));
		const current = follow(this.current);
		this.lastOpened = this.lastOpened === undefined ? undefined : follow(this.lastOpened);
		this.select(marked);
		this.moveTo(current);
		this.order = order;
		this.sorting = {column, isDescending};
	}

	private column(column: number): readonly string[] {
		return this.source.column?.(column) ?? Array.from({length: this.length}, (_, entry) => this.source.cells(entry)[column] ?? '');
	}
}
