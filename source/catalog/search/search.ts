import type {Collection, Column} from '../collection.js';
import {databases} from '../databases.js';
import {
	clauseText, numberPattern, parseSearch, phrasePatterns, wordRuns,
} from './clauses.js';
import {
	findIndex, type Index, type Indexes, indexesOf, orderColumn, QueryError,
} from './indexes.js';
import type {Clause, Query} from './parse.js';
import {parseDerivedKey, type Pattern} from './pattern.js';
import {impliedLabel} from './shorthand.js';
import {termsOf} from './terms.js';
import {lastCharacter, quote, tokenOf} from './tokens.js';
import {holdsRun, isPlainPhrase, type WordRun} from './words.js';

/** Ids, or an FTS5 expression that has yet to be run. Expressions are joined while they can be, so that SQLite does the work. */
type Hits = string | number[];

const mostExpansions = 3000;

/** The keys that a phrase search or a browse looks under. */
export const phraseKeys = (parts: readonly string[], isWhole: boolean): string[] => parts.flatMap(part => isWhole ? [`${part}~`] : [`${part}=`, `${part}~`]);

class Search {
	order: Column | undefined;

	constructor(private readonly collection: Collection, private readonly indexes: Indexes) {}

	ids(hits: Hits): number[] {
		return typeof hits === 'string' ? this.collection.match(hits) : hits;
	}

	/** Only the hits among `within` matter, which saves a filter from reading every entry. */
	evaluate(query: Query, within: () => number[]): Hits {
		if (query.kind === 'clause') {
			return this.clause(query, within);
		}

		// Filters go last, so that the index has narrowed the hits as far as it can.
		if (query.kind === 'and' && query.left.kind === 'and' && this.isFilter(query.left.right) && !this.isFilter(query.right)) {
			return this.evaluate({...query.left, left: {...query, left: query.left.left}}, within);
		}

		if (query.kind === 'and' && this.isFilter(query.left) && !this.isFilter(query.right)) {
			return this.evaluate({...query, left: query.right, right: query.left}, within);
		}

		const left = this.evaluate(query.left, within);
		let leftIds: number[] | undefined;
		const right = this.evaluate(query.right, query.kind === 'or'
			? within
			: () => {
				leftIds ??= this.ids(left);
				return leftIds;
			});
		return this.combine(query.kind, leftIds ?? left, right);
	}

	private isFilter(query: Query): boolean {
		return query.kind === 'clause' && findIndex(this.indexes, query.label)?.index.kind === 'filter';
	}

	private combine(operator: 'and' | 'or' | 'not', left: Hits, right: Hits): Hits {
		if (typeof left === 'string' && typeof right === 'string') {
			return `(${left} ${operator.toUpperCase()} ${right})`;
		}

		const others = new Set(this.ids(right));
		return operator === 'or' ? [...new Set([...this.ids(left), ...others])] : this.ids(left).filter(id => others.has(id) === (operator === 'and'));
	}

	private every(all: readonly Hits[]): Hits {
		const expressions = all.filter(hits => typeof hits === 'string');
		let result: Hits | undefined = expressions.length > 0 ? `(${expressions.join(' AND ')})` : undefined;
		for (const ids of all.filter(hits => typeof hits !== 'string')) {
			result = result ? this.combine('and', result, ids) : ids;
		}

		return result ?? [];
	}

	private clause(clause: Clause, within: () => number[]): Hits {
		const text = clauseText(clause);
		const label = clause.label || (impliedLabel(text, this.indexes) ?? Object.keys(this.indexes)[0] ?? '');
		const found = findIndex(this.indexes, label);
		if (!found) {
			throw new QueryError(`${databases[this.collection.code].name} has no index "${label}". Its labels are ${Object.keys(this.indexes).join(', ')}.`);
		}

		const {index, isWhole} = found;
		switch (index.kind) {
			case 'text': {
				return (clause.isPhrase || isWhole) && index.hasPhrases ? this.phrase(phraseKeys(index.parts, isWhole), text) : this.words(index, clause.isPhrase ? [`"${text}"`] : clause.words);
			}

			case 'number': {
				return this.lookUp(index.parts.map(part => `${part}:`), numberPattern(index, label, text));
			}

			case 'derived': {
				return this.lookUp([`${label}:`], parseDerivedKey(text, index.widths));
			}

			case 'filter': {
				return index.filter(text, this.collection, within);
			}

			case 'order': {
				this.order = orderColumn(text);
				return within();
			}
		}
	}

	private phrase(keys: readonly string[], text: string): Hits {
		const [hits = [], filed] = phrasePatterns(text).map(pattern => this.lookUp(keys, pattern));
		return filed === undefined ? hits : this.combine('or', hits, filed);
	}

	private words({parts}: Extract<Index, {kind: 'text'}>, words: readonly string[]): Hits {
		const runs = wordRuns(words, parts);
		const keys = parts.map(part => `${part}:`);
		const phrase = (run: WordRun) => `(${keys.map(key => quote(run.map(({pattern}) => tokenOf(this.collection.code, key, pattern.start)).join(' '))).join(' OR ')})`;
		const hits = this.every(runs.flatMap(run => isPlainPhrase(run) ? [phrase(run)] : run.map(({pattern}) => this.lookUp(keys, pattern))));
		// The index finds the records that have the words. How those stand to each other is read from the records.
		const unproven = runs.filter(run => run.length > 1 && !isPlainPhrase(run));
		return unproven.length === 0 ? hits : this.ids(hits).filter(id => this.holdsRuns(id, keys, unproven));
	}

	private holdsRuns(id: number, keys: readonly string[], runs: readonly WordRun[]): boolean {
		const record = this.collection.get(id)?.record;
		const fields = record ? termsOf(record, keys).filter(([key]) => keys.includes(key)) : [];
		return runs.every(run => fields.some(([, text]) => holdsRun(text, run)));
	}

	private lookUp(keys: readonly string[], {start, test, isPrefix}: Pattern): Hits {
		const token = (key: string, text: string) => quote(tokenOf(this.collection.code, key, text));
		const tokens = keys.flatMap(key => test && !isPrefix
			? this.collection.texts(key, start, start + lastCharacter, Number.MAX_SAFE_INTEGER).filter(text => test.test(text)).map(text => token(key, text))
			: [token(key, start) + (isPrefix ? '*' : '')]);
		if (tokens.length > mostExpansions) {
			throw new QueryError(`Too many terms start with "${start}". Give more letters.`);
		}

		return tokens.length > 0 ? `(${tokens.join(' OR ')})` : [];
	}
}

export type Results = {
	readonly ids: number[];
	/** The order that the search asked for with `ro:`. The ids are not sorted yet. */
	readonly order?: Column;
};

/** Finds the entries that a search matches. An empty search matches them all. A malformed one is a `QueryError`. */
export function search(collection: Collection, typed: string): Results {
	if (typed.trim() === '') {
		return {ids: collection.ids()};
	}

	const indexes = indexesOf(collection.code);
	// Macros end every search with its order, even when no term comes before it.
	const query = parseSearch(typed.replace(/^\s*and\s+(?=ro:)/i, ''), indexes);
	const run = new Search(collection, indexes);
	const ids = run.ids(run.evaluate(query, () => collection.ids()));
	return {ids, order: run.order};
}
