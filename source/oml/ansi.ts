// A macro's strings are bytes, held one to a JavaScript character. Windows shows them as Windows-1252.
import {
	hasTypedLetters, markByte, markWide, unmarked,
} from './typed-letters.js';

/** Bytes 128 to 159. The five that Windows-1252 leaves unassigned stand for themselves, so that they survive. */
const highCharacters = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';

export function ansiToUnicode(text: string): string {
	const bytes = hasTypedLetters(text) ? unmarked(text) : text;
	// Most text has none of them, and a test is much quicker than a replacement.
	return /[\u0080-\u009F]/.test(bytes) ? bytes.replaceAll(/[\u0080-\u009F]/g, byte => highCharacters.charAt(byte.charCodeAt(0) - 0x80)) : bytes;
}

/** A character that Windows-1252 lacks becomes `?`. */
export function unicodeToAnsi(text: string): string {
	return text.replaceAll(/[^\u0000-\u007F\u00A0-\u00FF]/gu, character => {
		const index = highCharacters.indexOf(character);
		return index === -1 ? '?' : String.fromCharCode(0x80 + index);
	});
}

/** A typed character beyond ASCII, as a macro's string holds it. See typed-letters.ts. */
export function markTyped(character: string): string {
	const byte = unicodeToAnsi(character);
	return byte === '?' ? markWide(character) : markByte(byte);
}

/** How the subfield delimiter, byte 223 to a macro, is shown and typed. */
export const delimiterSign = 'ǂ';

/** How the fill character, byte 252, is shown and typed. */
export const fillSign = '∎';
