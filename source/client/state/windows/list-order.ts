import {RankedSet} from './ranked-set.js';

const numberPattern = /^\d+$/;
const isPlain = /^\w[ -~]*$/;

/** Numbers sort by value, and text without regard to case or accents. */
function sortKey(cell: string): string {
	if (numberPattern.test(cell)) {
		return cell.padStart(16, '0');
	}

	return (isPlain.test(cell) ? cell : cell.normalize('NFD').replaceAll(/\p{M}|^["'[(]+/gu, '')).toLowerCase();
}

/** The entries in the order of their cells. */
export function sortEntries(cells: readonly string[], isDescending: boolean): number[] {
	const keys = cells.map(cell => sortKey(cell));
	const direction = isDescending ? -1 : 1;
	return [...keys.keys()].toSorted((first, second) => {
		const firstKey = keys[first] ?? '';
		const secondKey = keys[second] ?? '';
		return firstKey === secondKey ? 0 : direction * (firstKey < secondKey ? -1 : 1);
	});
}

/**
Which entries a list shows, in what order, and which are marked. Each entry has a slot, and keeps it while it is hidden,
so that deleting one, or finding the next mark, does not take longer in a long list.
*/
export class ListOrder {
	private readonly slots: Uint32Array;
	private readonly shown: RankedSet;
	private marks: RankedSet;

	/** `entries` holds every entry, hidden ones too, by slot. */
	constructor(readonly entries: readonly number[], isShown: (entry: number) => boolean, isMarked: (entry: number) => boolean = () => false) {
		this.slots = new Uint32Array(entries.length);
		for (const [slot, entry] of entries.entries()) {
			this.slots[entry] = slot;
		}

		this.shown = new RankedSet(entries.length, slot => isShown(entries[slot] ?? -1));
		this.marks = new RankedSet(entries.length, slot => this.shown.has(slot) && isMarked(entries[slot] ?? -1));
	}

	get length(): number {
		return this.shown.size;
	}

	get markCount(): number {
		return this.marks.size;
	}

	/** -1 past the end. */
	entryAt(position: number): number {
		return this.entries[this.shown.at(position)] ?? -1;
	}

	/** For a hidden entry, the position of the next one that is shown. */
	positionOf(entry: number): number {
		return this.shown.rankOf(this.slots[entry] ?? 0);
	}

	isShown(entry: number): boolean {
		return this.shown.has(this.slots[entry] ?? -1);
	}

	shownEntries(): number[] {
		return this.entries.filter((_, slot) => this.shown.has(slot));
	}

	hide(entry: number): void {
		this.mark(entry, false);
		this.shown.set(this.slots[entry] ?? -1, false);
	}

	isMarked(entry: number): boolean {
		return this.marks.has(this.slots[entry] ?? -1);
	}

	mark(entry: number, isMarked: boolean): void {
		this.marks.set(this.slots[entry] ?? -1, isMarked);
	}

	clearMarks(): void {
		this.marks = this.marks.size > 0 ? new RankedSet(this.entries.length) : this.marks;
	}

	/** The position of the first marked entry that is past this position. */
	markAfter(position: number): number | undefined {
		const from = this.shown.at(position + 1);
		const slot = from === -1 ? -1 : this.marks.at(this.marks.rankOf(from));
		return slot === -1 ? undefined : this.shown.rankOf(slot);
	}

	markedPositions(): number[] {
		return Array.from({length: this.marks.size}, (_, rank) => this.shown.rankOf(this.marks.at(rank)));
	}
}
