import type {Position} from '../diagnostics.js';

export type Token = Position & {
	/** `end` closes a logical line. */
	readonly kind: 'name' | 'number' | 'string' | 'symbol' | 'comment' | 'invalid' | 'end';
	/** A name without brackets or suffix, a string without its quotes, a comment without its mark. For `invalid`, what is wrong. */
	text: string;
	/** What the grammar matches: a symbol, or a word in lower case. Empty for all else, and for a name with brackets or a suffix. */
	readonly key: string;
	readonly suffix: string;
	/** The column just past it. */
	readonly end: number;
};

/** Words that can never be names. Every other keyword is one only where the grammar expects it. */
export const reservedWords: ReadonlySet<string> = new Set([
	'and',
	'as',
	'byref',
	'byval',
	'call',
	'case',
	'const',
	'declare',
	'dim',
	'do',
	'else',
	'elseif',
	'end',
	'endif',
	'eqv',
	'exit',
	'for',
	'function',
	'gosub',
	'goto',
	'if',
	'is',
	'like',
	'loop',
	'mod',
	'next',
	'not',
	'on',
	'or',
	'redim',
	'resume',
	'select',
	'set',
	'sub',
	'then',
	'to',
	'wend',
	'while',
	'with',
	'xor',
]);
