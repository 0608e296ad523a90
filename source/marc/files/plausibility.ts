// MARC-8 and Windows-1252 use the same bytes: é in one is a hacek in the other. Only the words that result can tell them apart.
import {Buffer} from 'node:buffer';
import {decodeCodes} from '../marc8/decode.js';
import {decodeCodePage} from './encodings.js';

/** What is seldom seen in real words, and how much each sighting counts against a reading. Bytes are spelled as Latin-1. */
type Oddities = ReadonlyArray<readonly [RegExp, number]>;

/** The letters that each MARC-8 mark stands on, in languages and in romanization. A mark comes before its letter. */
const lettersByMark = {
	à: 'aeiouy',
	á: 'aeiouy',
	â: 'aeiouycgklnrsz',
	ã: 'aeiouycghjsw',
	ä: 'aeiouyn',
	å: 'aeiouylnr',
	æ: 'aeiougy',
	ç: 'cefghimnsyz',
	è: 'aeiouy',
	é: 'aeiucdgjlnrstz',
	ê: 'au',
	ë: 'adikpstz',
	ì: 'aehiosuz',
	í: 'dlt',
	î: 'ou',
	ï: 'imn',
	ð: 'cgklnrst',
	ñ: 'aeiu',
	ò: 'aeiouydghklmnrstvz',
	ó: 'dh',
	ô: 'lr',
	õ: 'gh',
	ö: 'cdghklnrstz',
	'÷': 'gklnrst',
	ø: 'o',
	ù: 'h',
	ú: 'n',
	û: 'g',
	þ: 'gk',
};

/** The codes above ASCII that mean nothing in MARC-8, unless an escape sequence has called for another script. */
export const undefinedInAnsel = /[\u0080-\u0087\u008A-\u008C\u008F-\u00A0¯»¾¿É-ßüýÿ]/;

const misplacedMarks = Object.entries(lettersByMark).map(([mark, letters]) => `${mark}(?![${letters}${letters.toUpperCase()}¢¥¬\u00AD²µ¸¼½à-þ])`);

const marc8Oddities: Oddities = [
	[new RegExp(undefinedInAnsel, 'g'), 3],
	[new RegExp(misplacedMarks.join('|'), 'g'), 2],
	// Two marks on a letter, but for those of Vietnamese, Pinyin and romanization; and three
	[/(?![ãæòôèåëìñ]|[à-å][ãæèåòôëì]|[çé][ëìò])[à-þ]{2}|[à-þ]{3}/g, 2],
	// Half of a ligature or a double tilde
	[/[ëú](?![à-þ]?.[à-þ]?[ìû])|(?<![ëú].{1,3})[ìû]/g, 1.5],
	// Special letters that stand in no word, a flat after no note, and signs that start a word
	[/(?<![A-Za-z¡-þ])(?:[¡-¦¬-®°-¶¸º¼½]|(?<!\d)[§·])(?![A-Za-z¡-þ])|(?<=\d)°|(?<![A-Ga-gil])©|[ÀÁÂÄÇÈ](?=[a-z]{2})|[ÅÆ](?=[a-z])/g, 1.5],
	// Consonants that take a mark only after a vowel, an ogonek after a vowel, and ô at the end of a word
	[/(?<=[^\Waeiouy\d])(?<![à-þ].)[äöå][b-df-hj-np-tv-z]|(?<=[aeou])ñ|(?<=[a-z])ãos?(?= )/gi, 1],
	// Letters that few words have, or start with
	[/[éí][dglt]|(?<= )(?:ö[a-z]|éc[lor])/g, 1],
	// As in Přemysl and země, but far more often Pérez and musée
	[/(?<=[^\Waeiouy\d])(?<![à-þ].)(?:[éâæ][b-df-hj-np-tv-z]|é[aiu]|ées?(?= )|ä[iu])|ï[mn]/gi, 0.5],
];

const windowsOddities: Oddities = [
	[/[\u0081\u0088\u0089\u008D\u008F\u0090\u009Dÿ]/g, 3],
	// Signs in the place of letters
	[/[¢-¦¨¬¯±µ¶¸¹×÷¼-¾](?=[A-Za-zÀ-þ])|(?<=[A-Za-zÀ-þ])[¢-¨¬¯±µ¶¸×÷¼-¾]|(?<=[A-Za-zÀ-þ])[¡©ª®°²³º](?=[a-zà-þ])|(?<= )[®°²³º](?=[A-Za-z])|(?<= )[²³¹]/g, 2],
	// A small letter before a capital or a digit, and a capital where none can be
	[/[à-þ][A-Z\d]|(?<=[a-z\d])[À-Þ]|[À-Þ](?=\d|[A-Z][à-þ]?[a-z])|(?<= )[Á-ÄÆÇ](?= )/g, 2],
	// Letters that do not come before these vowels
	[/[àâåèêìòî][aeiouy]|á[aeoy]|ä[aeo]|æ[aiou]|ë[aiu]|ã[aiuy]|ã[eo](?!s? )|ç[ei]/g, 1.5],
	// Letters that do not come after a vowel, or after a consonant, or inside a word
	[/(?<=[aeiouAEIOU])[âäåæò](?=[a-z])|(?<=[aeoy])é(?=[a-z])|(?<=i)é[cz](?= )|(?<=\d)[§·]|(?<=[^\Waeiou\d])[ñð]|[òìù](?=[a-z])|(?<= )ð/g, 1],
	[/[À-ÖØ-öø-ÿ](?=[À-ÖØ-öø-ÿ]{2})/g, 2],
];

const wordEnd = /[\u0080-\u00FF][A-Za-z\d\u0080-\u00FF]*/g;

const isLetterOrDigit = (code: number) => (code >= 0x30 && code <= 0x39) || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7A);

/** The different words that hold a byte beyond ASCII. The bytes are given as one character each. */
export function wordsOf(bytes: string): string[] {
	const words = new Set<string>();
	wordEnd.lastIndex = 0;
	for (let match = wordEnd.exec(bytes); match; match = wordEnd.exec(bytes)) {
		let start = match.index;
		// A subfield's code is not part of its first word.
		while (isLetterOrDigit(bytes.charCodeAt(start - 1)) && bytes[start - 2] !== '\u001F' && bytes[start - 2] !== '$') {
			start--;
		}

		words.add(bytes.slice(start, wordEnd.lastIndex));
	}

	return [...words];
}

function oddness(words: readonly string[], oddities: Oddities): number {
	const text = ` ${words.join(' ')} `;
	return oddities.reduce((sum, [pattern, weight]) => sum + (weight * (text.match(pattern)?.length ?? 0)), 0);
}

export type Judgment = {
	/** The better reading, even if it is no good one. */
	readonly encoding: 'marc8' | 'windows-1252';
	/** Neither reading gives real words, so this is some other code page, or damage. */
	readonly isNonsense: boolean;
	/** Set if the other reading may be the right one. */
	readonly doubt?: string;
};

/** Weights that are this far apart leave no doubt. */
const clearLead = 1.5;

/** A file with this many plainly MARC-8 records is MARC-8, and only an odd record of it needs weighing both ways. */
const settledLead = 10;

/** Judges the records of one file. Where a record's own words cannot decide, the earlier ones that could decide. */
export class EncodingJudge {
	/** How many more records were plainly MARC-8 than were plainly Windows-1252. */
	private lead = 0;

	/** `presumed` is what the record says of itself, or what its format usually holds. */
	judge(words: readonly string[], presumed: Judgment['encoding']): Judgment {
		const asMarc8 = oddness(words, marc8Oddities);
		if (asMarc8 < clearLead && this.lead >= settledLead) {
			return {encoding: 'marc8', isNonsense: false};
		}

		const asWindows = oddness(words, windowsOddities);
		if (Math.min(asMarc8, asWindows) >= 2 * words.length) {
			return {encoding: presumed, isNonsense: true};
		}

		if (Math.abs(asMarc8 - asWindows) >= clearLead) {
			this.lead += Math.sign(asWindows - asMarc8);
			return {encoding: asMarc8 < asWindows ? 'marc8' : 'windows-1252', isNonsense: false};
		}

		if (this.lead !== 0) {
			return {encoding: this.lead > 0 ? 'marc8' : 'windows-1252', isNonsense: false};
		}

		const encoding = asMarc8 < asWindows ? 'marc8' : presumed;
		const isDoubtful = encoding === 'marc8' && asMarc8 > asWindows;
		return {encoding, isNonsense: false, doubt: isDoubtful ? doubtAbout(words) : undefined};
	}
}

function doubtAbout(words: readonly string[]): string {
	const word = words.find(each => oddness([each], marc8Oddities) > 0) ?? '';
	const readings = `"${decodeCodes(word).normalize()}" was read as MARC-8, but in Windows-1252 it is "${decodeCodePage(Buffer.from(word, 'latin1'))}"`;
	return `${readings}; if that is right, give --encoding windows-1252`;
}

export const unknownEncoding = 'the text makes no sense in UTF-8, MARC-8 or Windows-1252; name its code page, as in --encoding windows-1251';
