/* eslint-disable unicorn/prevent-abbreviations -- "Master record" is OCLC's own term. */
import {
	findField, isAuthority, isHoldings, type MarcRecord, oclcNumber,
} from '../marc/record.js';
import {firstText, mainEntry} from './cells.js';
import type {Collection, NewEntry} from './collection.js';
import {withNumber, withoutTags} from './control-fields.js';
import {type DatabaseCode, databases, holdsAuthorities} from './databases.js';
import {headingText} from './headings.js';
import {Holdings} from './holdings.js';
import {normalize} from './search/normalize.js';

/** Numbers that we give out start above those of real records, so that a later import never replaces the wrong one. They still fit a macro's Long. */
export function nextControlNumber(master: Collection): number {
	return Math.max(master.highestNumber(), holdsAuthorities(master.code) ? 90_000_000 : 2_000_000_000) + 1;
}

/** Why a database cannot take a record, if it cannot. */
export function misfit(code: DatabaseCode, record: MarcRecord): string | undefined {
	if (isHoldings(record) && databases[code].role === 'master') {
		return `a holdings record does not belong in ${code} (${databases[code].name})`;
	}

	if (isAuthority(record) === holdsAuthorities(code)) {
		return undefined;
	}

	return `${isAuthority(record) ? 'an authority' : 'a bibliographic'} record does not belong in ${code} (${databases[code].name})`;
}

function titleOf(record: MarcRecord): string {
	const heading = mainEntry(record);
	return firstText(record, ['245'], 'a') || (heading ? headingText(heading) : '');
}

function masterDraft(master: Collection, record: MarcRecord): NewEntry {
	const own = Number(oclcNumber(record));
	if (Number.isSafeInteger(own) && own > 0) {
		return {record, number: own, status: master.summary(master.idOf(own) ?? 0)?.status};
	}

	// An 001 alone is not enough: every vendor has a record number 1.
	const identifier = findField(record, '001')?.content.trim() ?? firstText(record, ['010'], 'a');
	const origin = identifier ? `${identifier} ${normalize(titleOf(record)).slice(0, 40)}` : undefined;
	const number = (origin === undefined ? undefined : master.numberOfOrigin(origin)) ?? nextControlNumber(master);
	return {record: withNumber(record, number), number, origin};
}

/** Constant data is named by its 001. */
function constantDataDraft(collection: Collection, record: MarcRecord): NewEntry {
	const name = findField(record, '001')?.content.trim() ?? titleOf(record);
	const origin = name.toLowerCase() || undefined;
	return {
		record: withoutTags(record, ['001', '003']),
		status: {name: name || `Imported ${collection.highestNumber() + 1}`},
		number: origin === undefined ? undefined : collection.numberOfOrigin(origin),
		origin,
	};
}

function draftOf(collection: Collection, record: MarcRecord): NewEntry {
	const {role} = databases[collection.code];
	if (role === 'master') {
		return masterDraft(collection, withoutTags(record, ['994']));
	}

	return role === 'constant' ? constantDataDraft(collection, record) : {record: withoutTags(record, ['994']), status: {source: 'Imported', workflow: 'In Process'}};
}

/** Stores a batch in one transaction. In a master database a record replaces the one of its number; `holder` sets that library's holdings. */
export function importRecords(collection: Collection, records: readonly MarcRecord[], now: number, holder?: string): {added: number; replaced: number} {
	const counts = {added: 0, replaced: 0};
	const holdings = new Holdings(collection.connection);
	// Each draft is made only when the one before it is stored, so that it sees the numbers already taken.
	function * drafts(): Generator<NewEntry> {
		for (const record of records) {
			const draft = draftOf(collection, record);
			counts[draft.number !== undefined && collection.idOf(draft.number) !== undefined ? 'replaced' : 'added']++;
			if (holder && draft.number) {
				holdings.add(draft.number, holder);
			}

			yield draft;
		}
	}

	collection.putAll(drafts(), now);
	return counts;
}

/** Large enough that commits cost little, and small enough that another running copy never waits long. */
const batchSize = 500;

/** Imports any number of records in bounded memory. The counts are of what is safely stored. */
export class Importer {
	added = 0;
	replaced = 0;
	private waiting: MarcRecord[] = [];

	constructor(readonly collection: Collection, private readonly now: number, private readonly holder?: string) {}

	add(record: MarcRecord): void {
		if (this.waiting.push(record) >= batchSize) {
			this.flush();
		}
	}

	flush(): void {
		const {added, replaced} = importRecords(this.collection, this.waiting, this.now, this.holder);
		this.waiting = [];
		this.added += added;
		this.replaced += replaced;
	}
}
