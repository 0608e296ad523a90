// Records and queries are reduced to the same words: small letters and digits, with no diacritics or punctuation.

const plainLetters: Record<string, string> = {
	æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ß: 'ss', ı: 'i', ς: 'σ',
};

const asciiOnly = /^[\u0000-\u007F]*$/;

/** As most codes are. */
const normalized = /^[a-z\d]*$/;

export function normalize(text: string): string {
	if (normalized.test(text)) {
		return text;
	}

	if (asciiOnly.test(text)) {
		// A lone blank is left unmatched: most gaps are just that.
		return text.toLowerCase().replaceAll(/['[\]]/g, '').replaceAll(/[^a-z\d ][^a-z\d]*| [^a-z\d]+/g, ' ').trim();
	}

	return text.normalize('NFKD').toLowerCase()
		.replaceAll(/ǂ./g, ' ')
		.replaceAll(/[\p{M}'[\]’ʹʺʻʼʾʿ]/gu, '')
		.replaceAll(/[æœøłđðþßıς]/g, letter => plainLetters[letter] ?? letter)
		// These scripts have no blanks, so each character is a word.
		.replaceAll(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu, ' $& ')
		.replaceAll(/[^\p{L}\p{N}♭♯]+/gu, ' ')
		.trim();
}

/** One word, whatever blanks and hyphens the number was written with. */
export const compact = (text: string): string => normalize(text).replaceAll(' ', '');

/** The 13-digit form, so that either form finds both. A partial number stays as it is. */
export function normalizeIsbn(text: string): string {
	const isbn = compact(/[\dx -]+/i.exec(text)?.[0] ?? '');
	if (!/^\d{9}[\dx]$/.test(isbn)) {
		return isbn;
	}

	const body = `978${isbn.slice(0, 9)}`;
	const sum = Array.from(body, (digit, index) => Number(digit) * (index % 2 === 0 ? 1 : 3)).reduce((total, value) => total + value, 0);
	return body + String((10 - (sum % 10)) % 10);
}

/** `n 79-1234` and `n  79001234 //r85` are the same LCCN. */
export function normalizeLccn(text: string): string {
	return compact(text.split('/')[0]?.replace(/-(\d{1,6})\b/, (_, serial: string) => serial.padStart(6, '0')) ?? '');
}

export const normalizeControlNumber = (text: string): string => compact(text).replace(/^(?:ocolc)?(?:oc[mna]|on)?0*/, '');
