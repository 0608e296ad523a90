// Tells a field in another script from one that only quotes a word of it, and finds the pairs that say the same thing.
import {splitSubfields} from './field-text.js';
import {dataOf, type Row} from './row.js';
import {hasOtherScript} from './scripts.js';

/** Relators and control subfields are in English or in code, whatever the field's script. */
function wordingOf(row: Row): string {
	const subfields = splitSubfields(dataOf(row)).filter(({code}) => !/[\deiw]/.test(code));
	return subfields.map(({value}) => value).join(' ').normalize('NFD').replaceAll(/\p{M}/gu, '').normalize('NFC').toLowerCase();
}

const latinWords = (wording: string) => wording.match(/\p{sc=Latin}+/gu) ?? [];

/** A character that stands for a syllable or a word counts as three letters. */
function otherLetterCount(wording: string): number {
	const letters = wording.match(/[^\p{sc=Latin}\p{sc=Common}\p{sc=Inherited}]/gu)?.length ?? 0;
	const syllables = wording.match(/[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/gu)?.length ?? 0;
	return letters + (2 * syllables);
}

/** A note that starts in the Latin alphabet is a cataloger's note, however long a passage it quotes. */
export function isMostlyOtherScript(row: Row): boolean {
	if (!hasOtherScript(row.text)) {
		return false;
	}

	const wording = wordingOf(row);
	const isQuoting = row.tag.startsWith('5') && /^\P{L}*\p{sc=Latin}/u.test(wording);
	return !isQuoting && otherLetterCount(wording) >= latinWords(wording).join('').length;
}

/** Romanizing leaves a field's Latin words as they are, so most of them must stand in the romanized field too. */
export function areParallel(original: Row, romanized: Row): boolean {
	if (original.tag !== romanized.tag || !hasOtherScript(original.text) || hasOtherScript(romanized.text)) {
		return false;
	}

	const wording = wordingOf(original);
	const words = latinWords(wording);
	const romanizedWords = new Set(latinWords(wordingOf(romanized)));
	const missing = words.filter(word => !romanizedWords.has(word)).join('').length;
	return missing * 2 <= words.join('').length || (isMostlyOtherScript(original) && missing * 4 <= otherLetterCount(wording));
}

function letterPairs(row: Row): Set<string> {
	const letters = wordingOf(row).replaceAll(/[^\p{L}\p{N}]/gu, '');
	return new Set(Array.from({length: Math.max(1, letters.length - 1)}, (_, index) => letters.slice(index, index + 2)));
}

/** How much two rows have in common, from 0 to 1. */
export function likeness(first: Row, second: Row): number {
	const [pairs, otherPairs] = [letterPairs(first), letterPairs(second)];
	const shared = [...pairs].filter(pair => otherPairs.has(pair)).length;
	return 2 * shared / (pairs.size + otherPairs.size);
}

/** A record has one main entry, uniform title and title, so a second row of such a tag can only be its other script. */
export const isSingleTag = (tag: string): boolean => /^(?:1\d\d|24[035])$/.test(tag);
