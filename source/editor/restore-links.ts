// A macro sees no ǂ6, so it cannot keep one. When it deletes a linked field and adds it again, or moves it by overwriting rows, the link must follow the text.
import {isSingleTag, likeness} from './parallel-fields.js';
import {newRow, withTraits, type Row} from './row.js';
import {hasOtherScript} from './scripts.js';

const leastLikeness = 0.6;

/** A link that was made or broken on purpose stays so. */
function isWrittenAfresh({field, traits: {link, fixed}}: Row): boolean {
	return !field && !fixed && (!link || (link.linkage !== undefined && link.pair?.description !== 'alone'));
}

const unlinked = (row: Row) => newRow(row.text, {control: row.traits.control});

/** The linked field that a new row is a changed copy of, if any. */
function findSource(row: Row, missing: Iterable<Row>): Row | undefined {
	const isOtherScript = hasOtherScript(row.text);
	const [best] = [...missing]
		.filter(old => old.traits.link?.pair && hasOtherScript(old.text) === isOtherScript)
		.map(old => ({old, score: likeness(row, old), isSameTag: old.tag === row.tag}))
		.filter(({score, isSameTag}) => score >= leastLikeness || (isSameTag && isSingleTag(row.tag)))
		.toSorted((first, second) => Number(second.isSameTag) - Number(first.isSameTag) || second.score - first.score);
	return best?.old;
}

/** The rows in their order, each with the link of the field that it stands for. `initial` holds the rows as the record opened. */
export function restoreLinks(rows: readonly Row[], initial: readonly Row[]): readonly Row[] {
	if (!initial.some(row => row.traits.link)) {
		return rows;
	}

	const settled = new Set(rows.filter(row => !isWrittenAfresh(row)).map(row => row.origin));
	const missing = new Map(initial.filter(row => !settled.has(row.origin)).map(row => [row.origin, row]));
	const result = [...rows];
	const open = new Set([...rows.keys()].filter(index => rows[index] && isWrittenAfresh(rows[index])));

	/** Offers each row that is still open to a rule, which gives the field that it stands for. */
	function claim(find: (row: Row) => Row | undefined): void {
		for (const index of open) {
			const row = rows[index];
			const old = row && find(row);
			if (row && old) {
				const {control} = row.traits;
				result[index] = old.text === row.text ? withTraits(old, {control}) : newRow(row.text, {link: old.traits.link, control}, old.origin);
				missing.delete(old.origin);
				open.delete(index);
			}
		}
	}

	// First the very text, then a field that was edited where it stands, and then a changed copy.
	claim(row => [missing.get(row.origin), ...missing.values()].find(old => old?.text === row.text));
	claim(row => {
		const old = missing.get(row.origin);
		return old && (old.tag === row.tag || likeness(row, old) >= leastLikeness) ? old : undefined;
	});
	claim(row => [...missing.values()].some(old => old.tag === row.tag) ? findSource(row, [...missing.values()].filter(old => old.tag === row.tag)) : undefined);
	claim(row => findSource(row, missing.values()));
	return result.map((row, index) => open.has(index) && row.origin !== undefined ? unlinked(row) : row);
}
