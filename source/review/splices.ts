// Which fields differ between two versions of a record.
import {diffArrays} from 'diff';
import type {Field} from '../marc/record.js';

/** At this index of the old fields, some go and others come in. */
export type Splice = {readonly start: number; readonly removed: number; readonly added: readonly Field[]};

/** Comparing takes the square of the number of differences. Past this many, all that lies between the same ends is replaced. */
const mostDifferences = 2000;

const isSameField = (first?: Field, second?: Field) => first === second || (first?.tag === second?.tag && first?.content === second?.content);

export function splicesBetween(before: readonly Field[], after: readonly Field[]): Splice[] {
	const shorter = Math.min(before.length, after.length);
	let head = 0;
	while (head < shorter && isSameField(before[head], after[head])) {
		head++;
	}

	let tail = 0;
	while (head + tail < shorter && isSameField(before.at(-1 - tail), after.at(-1 - tail))) {
		tail++;
	}

	const old = before.slice(head, before.length - tail);
	const fresh = after.slice(head, after.length - tail);
	const parts = old.length > 0 && fresh.length > 0 ? diffArrays(old, fresh, {comparator: isSameField, maxEditLength: mostDifferences}) : undefined;
	if (parts) {
		return splicesOf(parts, head);
	}

	return old.length + fresh.length > 0 ? [{start: head, removed: old.length, added: fresh}] : [];
}

/** A removal and an addition that touch are one splice. `head` is the index at which the parts start. */
function splicesOf(parts: ReadonlyArray<{added: boolean; removed: boolean; value: Field[]}>, head: number): Splice[] {
	const splices: Splice[] = [];
	let index = head;
	for (const {added, removed, value} of parts) {
		if (added || removed) {
			const last = splices.at(-1);
			const joined = last && last.start + last.removed === index ? splices.pop() : undefined;
			splices.push({
				start: joined?.start ?? index,
				removed: (joined?.removed ?? 0) + (removed ? value.length : 0),
				added: [...joined?.added ?? [], ...added ? value : []],
			});
		}

		index += added ? 0 : value.length;
	}

	return splices;
}
