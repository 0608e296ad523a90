// Terms as FTS5 holds them. Each token carries its database and key, so one index serves every label, and a browse is a walk
// along its vocabulary. A phrase is a single token.
import type {DatabaseCode} from '../databases.js';
import {longestPhrase, type Term} from './terms.js';

/** Stands for a blank, and like a blank sorts before every letter and digit. */
const blank = '!';

/** Sorts after every character of a term. */
export const lastCharacter = '\u{10FFFF}';

export const tokenOf = (code: DatabaseCode, key: string, text: string): string => code.toLowerCase() + key + text.slice(0, longestPhrase).replaceAll(' ', blank);

export const textOf = (token: string, key: string): string => token.slice(2 + key.length).replaceAll(blank, ' ');

/** A lone blank between fields keeps a quoted phrase from running from one into the next. */
export function tokensOf(code: DatabaseCode, terms: readonly Term[]): string {
	const database = code.toLowerCase();
	return terms.map(([key, text]) => key.endsWith(':') ? `${database}${key}${text.replaceAll(' ', ` ${database}${key}`)} ${blank}` : tokenOf(code, key, text)).join(' ');
}

/** An FTS5 string. Inside the quotes nothing is syntax. */
export const quote = (tokens: string): string => `"${tokens.replaceAll('"', '""')}"`;
