// Rules that concern more than one field.
import {Buffer} from 'node:buffer';
import {
	entryLength, leaderLength, maxFieldLength, maxRecordLength,
} from '../files/iso2709/layout.js';
import {
	findField, isAuthority, isHoldings, subfieldValues, type MarcRecord,
} from '../record.js';
import type {Problem} from './problem.js';

/** A field that is present must have one of these subfields. */
const requiredCodes = new Map([['040', 'c'], ['049', 'a'], ['245', 'ak']]);

function requiredTags(record: MarcRecord): string[] {
	if (isHoldings(record)) {
		return ['008', '852'];
	}

	return isAuthority(record) ? ['008', '040'] : ['008', '040', '245'];
}

export function * checkRequired(record: MarcRecord): Generator<Problem> {
	for (const tag of requiredTags(record)) {
		if (!findField(record, tag)) {
			yield {kind: 'missing', tag, message: `Field ${tag} is required.`};
		}
	}

	if (isAuthority(record) && !record.fields.some(({tag}) => tag.startsWith('1'))) {
		yield {kind: 'missing', tag: '1XX', message: 'A heading (1XX) is required.'};
	}

	for (const [index, field] of record.fields.entries()) {
		const codes = requiredCodes.get(field.tag);
		if (codes && subfieldValues(field, codes).length === 0) {
			yield {
				kind: 'missing', tag: field.tag, message: `Field ${field.tag} lacks ${[...codes].map(code => `$${code}`).join(' or ')}.`, field: index,
			};
		}
	}
}

export function * checkLengths({fields}: MarcRecord): Generator<Problem> {
	let total = leaderLength + 2;
	for (const [field, {tag, content}] of fields.entries()) {
		const length = Buffer.byteLength(content) + 1;
		total += entryLength + length;
		if (length > maxFieldLength) {
			yield {
				kind: 'length', tag, message: `Field ${tag} has ${length} bytes, and may have ${maxFieldLength}.`, summary: `Field ${tag} is too long`, field,
			};
		}
	}

	if (total > maxRecordLength) {
		yield {
			kind: 'length', tag: 'LDR', message: `The record has ${total} bytes, and may have ${maxRecordLength}.`, summary: 'The record is too long',
		};
	}
}

const isMainEntry = (tag: string) => /^1[0-8]\d$/.test(tag);

export function * checkMainEntry({fields}: MarcRecord): Generator<Problem> {
	const first = fields.find(({tag}) => isMainEntry(tag))?.tag;
	for (const [field, {tag}] of fields.entries()) {
		if (isMainEntry(tag) && tag !== first) {
			yield {
				kind: 'main-entry', tag, message: `Field ${tag} cannot stand with ${first}: a record has only one 1XX.`, field,
			};
		}

		if (tag === '240' && (first === undefined || first === '130')) {
			yield {
				kind: 'main-entry', tag, message: 'Field 240 needs a 100, 110 or 111.', field,
			};
		}
	}
}
