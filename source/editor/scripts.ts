/** The script codes of ǂ6 and 066: MARC-8's where it has the script, else those of ISO 15924. */
const scripts: Array<[code: string, pattern: RegExp]> = [
	['$1', /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}]/u],
	['(N', /\p{sc=Cyrillic}/u],
	['(3', /\p{sc=Arabic}/u],
	['(2', /\p{sc=Hebrew}/u],
	['(S', /\p{sc=Greek}/u],
	['Armn', /\p{sc=Armenian}/u],
	['Beng', /\p{sc=Bengali}/u],
	['Deva', /\p{sc=Devanagari}/u],
	['Ethi', /\p{sc=Ethiopic}/u],
	['Geor', /\p{sc=Georgian}/u],
	['Syrc', /\p{sc=Syriac}/u],
	['Taml', /\p{sc=Tamil}/u],
	['Thai', /\p{sc=Thai}/u],
];

const rightToLeft = new Set(['(3', '(2', 'Syrc']);

export function hasOtherScript(text: string): boolean {
	// Greek is the first other script but for two tone marks, and the plain range is far quicker to test.
	return /[^\u0300-\u036F\0-\u02E9]/.test(text) && /[^\p{sc=Latin}\p{sc=Common}\p{sc=Inherited}]/u.test(text);
}

export function scriptCode(text: string): string | undefined {
	return scripts.find(([, pattern]) => pattern.test(text))?.[0];
}

/** What follows the occurrence number in an 880's ǂ6, such as `/(2/r`. */
export function scriptSuffix(text: string): string {
	const code = scriptCode(text);
	return code ? `/${code}${rightToLeft.has(code) ? '/r' : ''}` : '';
}
