import {UserError} from '../../system/user-error.js';
import type {Collection, Column, Summary} from '../collection.js';

/** A search that cannot be understood. */
export class QueryError extends UserError {
	override name = 'QueryError';
}

/** Picks entries by what is stored beside the record. */
export type Filter = (text: string, collection: Collection, candidates: () => number[]) => number[];

/** The same choice, of an entry that is in no database. */
type EntryTest = (text: string) => (valueOf: EntryReader) => boolean;

type EntryReader = <Name extends Column | 'status'>(column: Name) => Summary[Name];

export type Index = {readonly name: string; readonly example: string; readonly otherLabels?: readonly string[]} & (
	| {readonly kind: 'text'; readonly parts: readonly string[]; readonly hasPhrases: boolean}
	| {readonly kind: 'number'; readonly parts: readonly string[]; readonly read: (text: string) => string}
	| {readonly kind: 'derived'; readonly widths: readonly number[]}
	| {readonly kind: 'filter'; readonly filter: Filter; readonly entryTest?: EntryTest}
	| {readonly kind: 'order'}
);

/** By label; the first is the default. */
export type Indexes = Readonly<Record<string, Index>>;
