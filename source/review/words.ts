// What differs within a field, word by word.
import {diffArrays} from 'diff';

/** A stretch of text that is in both versions, or in only this one. */
export type Stretch = {readonly text: string; readonly isChanged: boolean};

const mostDifferences = 500;

/** A delimiter with its code, an ideograph, a word, a run of blanks, or any one sign. */
const token = /ǂ.?|\p{Ideographic}\p{M}*|(?:(?![ǂ\p{Ideographic}])[\p{L}\p{M}\p{N}])+|\s+|.\p{M}*/gsu;

const tokensOf = (text: string): string[] => text.match(token) ?? [];

export const wordsOf = (text: string): string[] => tokensOf(text.toLowerCase()).filter(word => /^[\p{L}\p{N}]/u.test(word) && !word.startsWith('ǂ'));

/** Joins stretches of one sort. A lone blank between two changes is shown as part of them. */
function joined(stretches: readonly Stretch[]): Stretch[] {
	const result: Stretch[] = [];
	for (const [index, stretch] of stretches.entries()) {
		const last = result.at(-1);
		const isChanged = stretch.isChanged || (stretch.text === ' ' && last?.isChanged === true && stretches[index + 1]?.isChanged === true);
		if (last?.isChanged === isChanged) {
			result[result.length - 1] = {text: last.text + stretch.text, isChanged};
		} else {
			result.push({text: stretch.text, isChanged});
		}
	}

	return result;
}

export function compareWords(before: string, after: string): {before: Stretch[]; after: Stretch[]} {
	const parts = diffArrays(tokensOf(before), tokensOf(after), {maxEditLength: mostDifferences});
	if (!parts) {
		return {before: [{text: before, isChanged: true}], after: [{text: after, isChanged: true}]};
	}

	const side = (other: 'added' | 'removed') => joined(parts.filter(part => !part[other]).map(({value, added, removed}) => ({text: value.join(''), isChanged: added || removed})));
	return {before: side('added'), after: side('removed')};
}
