// Writes linked rows as MARC has them: an 880 and its partner, tied by ǂ6, and the 066 that names their scripts.
import {subfieldMark, type Field} from '../marc/record.js';
import {parseLinkage} from './content.js';
import {delimiter} from './field-text.js';
import {isMostlyOtherScript} from './parallel-fields.js';
import {
	dataOf, newRow, withText, withTraits, type Pair, type Row,
} from './row.js';
import {scriptCode, scriptSuffix} from './scripts.js';
import {placeForTag} from './tag-order.js';

export const isAlternate = (row: Row): boolean => row.traits.link?.isAlternate ?? false;

/** The occurrence number of each row whose partner is still there. A pair keeps the number that it came with. */
function numberPairs(rows: readonly Row[]): Map<Row, number> {
	const groups = new Map<Pair, Row[]>();
	let highest = 0;
	for (const row of rows) {
		const {pair, linkage} = row.traits.link ?? {};
		highest = Math.max(highest, parseLinkage(linkage)?.occurrence ?? 0);
		if (pair) {
			groups.set(pair, [...groups.get(pair) ?? [], row]);
		}
	}

	const numbers = new Map<Row, number>();
	for (const group of groups.values()) {
		const partner = group.find(row => !isAlternate(row));
		const members = group.filter(row => row.tag === partner?.tag);
		if (members.length > 1) {
			const number = parseLinkage(partner?.traits.link?.linkage)?.occurrence ?? ++highest;
			for (const member of members) {
				numbers.set(member, number);
			}
		}
	}

	return numbers;
}

/** Gives the field to write for a linked row. `store` gives a row's field without any ǂ6. */
export function linkWriter(rows: readonly Row[], store: (row: Row) => Field): (row: Row) => Field {
	const numbers = numberPairs(rows);
	return row => {
		const {pair, linkage} = row.traits.link ?? {};
		const original = parseLinkage(linkage);
		const occurrence = numbers.get(row) ?? (pair ? 0 : original?.occurrence ?? 0);
		if (row.field && occurrence === original?.occurrence) {
			return row.field;
		}

		const {tag, content} = store(row);
		if (!isAlternate(row) && occurrence === 0) {
			return {tag, content};
		}

		const number = String(occurrence).padStart(2, '0');
		const value = isAlternate(row) ? `${tag}-${number}${original?.suffix ?? scriptSuffix(row.text)}` : `880-${number}${original?.suffix ?? ''}`;
		return {tag: isAlternate(row) ? '880' : tag, content: `${content.slice(0, 2)}${subfieldMark}6${value}${content.slice(2)}`};
	};
}

/** In a record that keeps other scripts in 880s, a new row in one becomes an 880 too, and the 066 names its script. */
export function renewScripts(rows: readonly Row[]): readonly Row[] {
	if (!rows.some(row => isAlternate(row) || row.tag === '880')) {
		return rows.filter(({tag}) => tag !== '066');
	}

	const isStray = (row: Row) => row.origin === undefined && !row.traits.link && row.tag !== '880' && isMostlyOtherScript(row);
	const result = rows.map(row => isStray(row) ? withTraits(row, {link: {isAlternate: true}}) : row);
	const index = result.findIndex(({tag}) => tag === '066');
	const present = result[index] ?? newRow('066');
	const codes = new Set(result.filter(row => isAlternate(row) && !row.traits.link?.linkage).map(row => scriptCode(row.text)));
	const added = [...codes].filter(code => code && !present.text.includes(code)).map(code => `${delimiter}c ${code}`);
	if (added.length === 0) {
		return result;
	}

	const renewed = withText(present, `066  ${[dataOf(present), ...added].join(' ').trim()}`);
	return index === -1 ? result.toSpliced(placeForTag(result, '066'), 0, renewed) : result.with(index, renewed);
}

/** Ties a row in another script to the row below it. */
export function pairRows(rows: readonly Row[], index: number): readonly Row[] | undefined {
	const [upper, lower] = rows.slice(index, index + 2);
	if (!upper || upper.tag !== lower?.tag || upper.tag.startsWith('00') || isAlternate(lower)) {
		return undefined;
	}

	const partnerLink = lower.traits.link ?? {isAlternate: false, pair: {description: 'pair'}};
	return rows.toSpliced(index, 2, withTraits(upper, {link: {...upper.traits.link, isAlternate: true, pair: partnerLink.pair}}), withTraits(lower, {link: partnerLink}));
}
