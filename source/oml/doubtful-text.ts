// Text that reads one way in Windows-1252 and lands another way in a record: `café` becomes `caf̌`.
import {delimiterSign, unicodeToAnsi} from './ansi.js';
import {excerpt} from './diagnostics.js';
import {macroCharacters} from './record-codes.js';

const recordCodes = new Map([...macroCharacters].map(([code, character]) => [character, code]));
const beyondAscii = /[^\u0000-\u007F]/gu;

const byteOf = (character: string) => character === delimiterSign ? '\u00DF' : unicodeToAnsi(character);

function landingOf(character: string): string {
	const byte = byteOf(character);
	return macroCharacters.get(byte.charCodeAt(0)) ?? byte;
}

/** What a field gets when a macro writes the text's Windows-1252 bytes to it. */
export const asItLands = (text: string): string => text.replaceAll(beyondAscii, character => landingOf(character)).normalize('NFC');

/** A delimiter or a fill character, and no letter of a word such as `Straße` or `für`. */
function isPlainSign(text: string, index: number): boolean {
	const [before, after] = [text.slice(Math.max(0, index - 2), index), text.slice(index + 1, index + 3)];
	if (text[index] === 'ß') {
		// The German letter follows a vowel. Among plain delimiters, as in "ßqshoßt", only one before an e or a word's end is in doubt.
		const isAmongDelimiters = /(?:^|\P{L})ß[a-z\d]/u.test(text) && /^[a-df-z\d]/.test(after);
		return isAmongDelimiters || !/\p{L}[aeiouyäöü]$/iu.test(before);
	}

	const around = (/\p{L}*$/u.exec(before)?.[0] ?? '') + (/^\p{L}*/u.exec(after)?.[0] ?? '');
	return text[index] === 'ü' && (around.length < 2 || around.includes('ü'));
}

export type DoubtfulLetter = {
	readonly letter: string;
	/** Its bytes with those of its neighbors in the word, by which it is known again in a field. */
	readonly fragment: string;
};

/** The characters of a text that would land as others. */
export function doubtfulLetters(text: string): DoubtfulLetter[] {
	return [...text.matchAll(beyondAscii)]
		.filter(({0: letter, index}) => landingOf(letter) !== letter && !isPlainSign(text, index))
		.map(({0: letter, index}) => {
			const end = index + letter.length;
			const before = /\p{L}*$/u.exec(text.slice(Math.max(0, index - 2), index))?.[0] ?? '';
			const after = /^\p{L}*/u.exec(text.slice(end, end + 2 - before.length))?.[0] ?? '';
			return {letter, fragment: [...before + letter + after].map(character => byteOf(character)).join('')};
		});
}

/** An OML expression that puts the letter in a field. */
export function howToWrite(letter: string): string {
	const parts = recordCodes.has(letter) ? [letter] : [...letter.normalize('NFD')];
	if (parts.every(part => part < '\u0080' || recordCodes.has(part))) {
		return parts.map(part => recordCodes.has(part) ? `Chr(${recordCodes.get(part)})` : `"${part}"`).join(' & ');
	}

	return `"&#x${letter.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')};"`;
}

/** What a string literal gives in a field, and how to write its letter instead. */
export function describeLiteral(text: string, letter: string): string {
	const start = Math.max(0, text.indexOf(letter) - 30);
	const shown = excerpt(text.slice(start));
	return `In a field, "${shown}" becomes "${asItLands(shown)}". To get ${letter === '\u00A0' ? 'a no-break space' : letter}, write ${howToWrite(letter)}`;
}
