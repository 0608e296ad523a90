// What `Chr(n)` means. A record and a dialog read the same code differently.
import {macroCharacters} from '../client/state/characters.js';
import {ansiToUnicode} from '../oml/ansi.js';
import type {Token} from '../oml/lexer/tokens.js';
import {readNumber} from '../oml/runtime/numbers.js';

/** For the characters that cannot be told by looking at them. */
const characterNames = new Map(Object.entries({
	'\0': 'the null character',
	'\t': 'a tab',
	'\n': 'a line feed',
	'\r': 'a carriage return',
	' ': 'a blank',
	'"': 'a quotation mark',
	ǂ: 'the subfield delimiter',
	'∎': 'the fill character',
	ʹ: 'the soft sign',
	ʺ: 'the hard sign',
	ʼ: 'the alif',
	ʻ: 'the ayn',
	ı: 'the Turkish dotless i',
	'·': 'the middle dot',
	'\u0300': 'the grave accent',
	'\u0301': 'the acute accent',
	'\u0302': 'the circumflex',
	'\u0303': 'the tilde',
	'\u0304': 'the macron',
	'\u0306': 'the breve',
	'\u0307': 'the dot above',
	'\u0308': 'the umlaut or diaeresis',
	'\u0309': 'the pseudo question mark',
	'\u030A': 'the circle above',
	'\u030B': 'the double acute accent',
	'\u030C': 'the hacek',
	'\u0310': 'the candrabindu',
	'\u0313': 'the high comma, centered',
	'\u0315': 'the high comma, off center',
	'\u031C': 'the right cedilla',
	'\u0323': 'the dot below',
	'\u0324': 'the double dot below',
	'\u0325': 'the circle below',
	'\u0326': 'the left hook',
	'\u0327': 'the cedilla',
	'\u0328': 'the right hook or ogonek',
	'\u032E': 'the upadhmaniya',
	'\u0332': 'the underscore',
	'\u0333': 'the double underscore',
	'\uFE20': 'the left half of a ligature',
	'\uFE21': 'the right half of a ligature',
	'\uFE22': 'the left half of a double tilde',
	'\uFE23': 'the right half of a double tilde',
}));

function describeCharacter(character: string): string {
	const name = characterNames.get(character);
	if (/[\p{C}\p{Z}]/u.test(character)) {
		return name ?? 'a character that cannot be seen';
	}

	if (/\p{M}/u.test(character)) {
		return `${name ?? 'a diacritic'} (◌${character}), which goes after its letter`;
	}

	return name ? `${name} (${character})` : character;
}

export function describeCode(code: number): string {
	if (!Number.isInteger(code) || code < 0 || code > 255) {
		return 'Character codes are whole numbers from 0 to 255.';
	}

	const byte = String.fromCharCode(code);
	const inRecord = describeCharacter(macroCharacters.get(code) ?? byte);
	const inDialog = describeCharacter(ansiToUnicode(byte));
	return inRecord === inDialog ? `Chr(${code}) is ${inRecord}.` : `In a record, Chr(${code}) is ${inRecord}. A message or a dialog shows it as ${inDialog}.`;
}

/** If `Chr(` and a number start at this index, what the number means. */
export function describeChrAt(tokens: readonly Token[], index: number): string | undefined {
	const [name, opening, number, next] = [0, 1, 2, 3].map(distance => tokens[index + distance]);
	const isWhole = name?.text.toLowerCase() === 'chr' && opening?.key === '(' && number?.kind === 'number' && (next === undefined || next.key === ')');
	return isWhole ? describeCode(readNumber(number.text)?.value ?? Number.NaN) : undefined;
}
