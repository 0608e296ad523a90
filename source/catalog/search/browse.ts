// Browsing shows the terms of an index in order, around the place where a text would file.
import {Buffer} from 'node:buffer';
import type {Collection} from '../collection.js';
import {type DatabaseCode, holdsAuthorities} from '../databases.js';
import {joinHeading} from '../headings.js';
import {findIndex, type Index, indexesOf} from './indexes.js';
import {normalize} from './normalize.js';
import {phraseKeys} from './search.js';
import {authorityEntries, phraseOf} from './terms.js';
import {lastCharacter} from './tokens.js';

export type BrowseEntry = {
	/** Normalized. */
	readonly term: string;
	readonly display: string;
	readonly ids: readonly number[];
};

/** SQLite's order, which is that of the UTF-8 bytes. */
const compareTerms = (a: string, b: string) => Buffer.compare(Buffer.from(a), Buffer.from(b));

export const isBrowsable = (index: Index): boolean => index.kind === 'text' || index.kind === 'number';

/** `ti` and `ti=` browse phrases, `tiw` whole phrases, and `ti:` words. An authority index always browses headings. */
function resolve(code: DatabaseCode, typed: string): {keys: string[]; read: (text: string) => string} {
	const indexes = indexesOf(code);
	const label = typed.trim().toLowerCase();
	const found = findIndex(indexes, label.replace(/[:=]$/, ''));
	const index = found?.index;
	if (index?.kind === 'number') {
		return {keys: index.parts.map(part => `${part}:`), read: index.read};
	}

	if (!found || index?.kind !== 'text') {
		return resolve(code, holdsAuthorities(code) ? 'pn' : 'ti');
	}

	if (holdsAuthorities(code)) {
		return {keys: index.parts.map(part => `${part}=`), read: normalize};
	}

	const isWords = label.endsWith(':') || !index.hasPhrases;
	return {keys: isWords ? index.parts.map(part => `${part}:`) : phraseKeys(index.parts, found.isWhole), read: normalize};
}

export class Browser {
	/** Normalizes a text as this index files it. */
	readonly read: (text: string) => string;
	private readonly keys: string[];

	/** An unknown label browses titles, or personal names. */
	constructor(readonly collection: Collection, label: string) {
		({keys: this.keys, read: this.read} = resolve(collection.code, label));
	}

	/** The first terms from `start` on. */
	from(start: string, count: number): string[] {
		return this.merge(key => this.collection.texts(key, start, lastCharacter, count)).slice(0, count);
	}

	/** The last terms before `end`. The vocabulary only runs forward, so the range widens until it holds enough. */
	before(end: string, count: number): string[] {
		return this.merge(key => {
			let terms: string[] = [];
			for (let length = Math.min(end.length, 3); length >= 0 && terms.length < count; length--) {
				terms = this.collection.texts(key, end.slice(0, length), end, -count);
			}

			return terms;
		}).slice(-count);
	}

	entry(term: string): BrowseEntry {
		const ids = this.collection.find(this.keys, term);
		const [heading] = holdsAuthorities(this.collection.code) ? this.headings(ids[0], term) : [];
		return {term, ids, display: heading ? joinHeading(heading.root) : term};
	}

	/** An authority heading alone and with each of its titles and subdivisions. `term` is the normalized addition. */
	expand(root: string): BrowseEntry[] {
		const entries = new Map<string, BrowseEntry>();
		for (const id of this.collection.find(this.keys, root)) {
			for (const heading of this.headings(id, root)) {
				const term = phraseOf(heading.rest);
				const ids = new Set([...entries.get(term)?.ids ?? [], id]);
				entries.set(term, {term, display: joinHeading([...heading.root, ...heading.rest]), ids: [...ids]});
			}
		}

		return [...entries.values()].toSorted((a, b) => compareTerms(a.term, b.term));
	}

	private headings(id: number | undefined, root: string): ReturnType<typeof authorityEntries> {
		const record = this.collection.get(id)?.record;
		return record ? authorityEntries(record).filter(heading => this.keys.includes(`${heading.part}=`) && phraseOf(heading.root) === root) : [];
	}

	private merge(termsUnder: (key: string) => string[]): string[] {
		return [...new Set(this.keys.flatMap(key => termsUnder(key)))].toSorted(compareTerms);
	}
}
