import {formatOf} from '../../source/marc/fixed-field.js';

/** What makes a record hard for a macro: its format or kind of heading, other scripts, diacritics, and fields out of order. */
function kindOf({leader, fields}) {
	const tags = fields.map(({tag}) => tag).filter(tag => tag !== '880');
	const hasAlternates = tags.length < fields.length;
	const isOutOfOrder = tags.some((tag, index) => tag[0] < (tags[index - 1]?.[0] ?? '0'));
	const isBeyondAscii = fields.some(({content}) => /[^\u0000-\u007F]/.test(content));
	const heading = formatOf(leader) === 'authority' ? tags.find(tag => tag.startsWith('1')) : '';
	return [formatOf(leader), heading, hasAlternates, isOutOfOrder, isBeyondAscii].join(' ');
}

/** Takes records from each kind in turn, spread through the files, so that rare kinds are as well tried as common ones. */
export function variedRecords(records, count) {
	const kinds = new Map();
	for (const record of records) {
		const kind = kindOf(record);
		kinds.set(kind, kinds.get(kind) ?? []).get(kind).push(record);
	}

	const chosen = [];
	for (let round = 0; chosen.length < Math.min(count, records.length); round++) {
		for (const left of kinds.values()) {
			chosen.push(...left.splice(Math.floor(left.length * ((round * 0.618) % 1)), 1));
		}
	}

	return chosen.slice(0, count);
}
