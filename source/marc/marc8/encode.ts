import {reference, subfieldMark} from '../record.js';
import {
	ansel, ascii, characterSet, eacc,
} from './character-sets.js';

/** In order of preference. Greek symbols (`g`) are left out: MARC 21 discourages them, and Greek has them all. */
const finals = [ascii, ansel, 'N', 'Q', '2', '3', '4', 'S', 'b', 'p', eacc];
const upperSets = new Set([ansel, 'Q', '4']);
const shortEscapeSets = new Set(['b', 'p']);

/** A character with its marks, or a Hangul syllable in jamo. */
const clusters = /[^][\p{M}\u1160-\u11FF]*/gu;
const needsWork = /[^\u001F-\u007E]|&#x/;
const doubleMarks = /([\u0360\u0361])(\p{M}*\P{M})/gu;

const setOf = (character: string) => finals.find(final => characterSet(final).codes.has(character));
const isMark = (character: string) => characterSet(setOf(character) ?? ascii).marks.includes(character);
const isBase = (character: string) => character === ' ' || (setOf(character) !== undefined && !isMark(character));

/** Decomposes, but leaves on the letter a mark that MARC-8 has only as part of it, such as the horn. */
function decompose(cluster: string): string {
	let [base = '', ...marks] = cluster.normalize('NFD');
	const lacking = marks.find(mark => !isMark(mark));
	if (lacking) {
		base = (base + lacking).normalize('NFC');
		marks = marks.toSpliced(marks.indexOf(lacking), 1);
	}

	return base + marks.join('');
}

function inMarc8Order(cluster: string): string[] | undefined {
	const [base = '', ...marks] = cluster;
	return isBase(base) && marks.every(mark => isMark(mark)) ? [...marks, base] : undefined;
}

/** The characters to write for a cluster, all of which MARC-8 has. */
function spell(cluster: string): string[] {
	return inMarc8Order(cluster)
		?? inMarc8Order(decompose(cluster))
		?? inMarc8Order(cluster.normalize('NFC'))
		?? [...cluster].flatMap(character => isBase(character) ? character : [...reference(character)]);
}

class Encoder {
	private g0 = ascii;
	private g1 = ansel;
	private bytes = '';

	run(text: string): string {
		for (const {0: cluster, index} of text.matchAll(clusters)) {
			// Text that only looks like a reference must not become one.
			const characters = cluster.startsWith('&') && text.startsWith('#x', index + cluster.length) ? [...cluster].map(character => reference(character)).join('') : spell(cluster);
			for (const character of characters) {
				this.add(character);
			}
		}

		this.designate(ascii);
		this.designate(ansel);
		return this.bytes;
	}

	private add(character: string): void {
		if (character === ' ') {
			this.designate(this.g0 === eacc || shortEscapeSets.has(this.g0) ? ascii : this.g0);
			this.bytes += character;
			return;
		}

		const final = this.g0 !== eacc && characterSet(this.g0).codes.has(character) ? this.g0 : setOf(character) ?? ascii;
		const code = characterSet(final).codes.get(character) ?? 0;
		this.designate(final);
		this.bytes += final === eacc ? String.fromCharCode(code >> 16, (code >> 8) & 0xFF, code & 0xFF) : String.fromCharCode(upperSets.has(final) ? code | 0x80 : code);
	}

	private designate(final: string): void {
		if (final === this.g0 || final === this.g1) {
			return;
		}

		if (upperSets.has(final)) {
			this.bytes += `\u001B)${final}`;
			this.g1 = final;
			return;
		}

		if (shortEscapeSets.has(this.g0)) {
			this.bytes += '\u001Bs';
			this.g0 = ascii;
		}

		if (final !== this.g0) {
			const intermediate = final === eacc ? '$' : '(';
			this.bytes += `\u001B${shortEscapeSets.has(final) ? '' : intermediate}${final}`;
			this.g0 = final;
		}
	}
}

/** MARC-8 spells a mark that spans two letters as a half on each. */
function halveDoubleMarks(text: string): string {
	return text.replaceAll(doubleMarks, (_, mark: string, rest: string) => mark === '\u0361' ? `\uFE20${rest}\uFE21` : `\uFE22${rest}\uFE23`);
}

const encodeText = (text: string) => needsWork.test(text) ? new Encoder().run(halveDoubleMarks(text)) : text;

/** Encodes a field's content, as one character a byte. What MARC-8 lacks becomes a reference such as `&#x2014;`. */
export function encodeMarc8(content: string): string {
	if (!needsWork.test(content)) {
		return content;
	}

	// A subfield's code stands apart, so that a mark at the start of the value does not move in front of it.
	return content.split(subfieldMark).map((part, index) => index > 0 && /^[ -~]/.test(part) ? part.charAt(0) + encodeText(part.slice(1)) : encodeText(part)).join(subfieldMark);
}
