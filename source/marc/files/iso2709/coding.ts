// What a record's bytes turn out to be, whatever leader/09 says.
import {isAscii, isUtf8, type Buffer} from 'node:buffer';
import {decodeCodes, replacement} from '../../marc8/decode.js';
import {isMostlyUtf8} from '../encodings.js';
import {
	EncodingJudge, undefinedInAnsel, unknownEncoding, wordsOf,
} from '../plausibility.js';
import type {Coding} from './stored-record.js';

export type Finding = {
	readonly coding: Coding;
	/** The record is in this code page instead, and becomes UTF-8. */
	readonly codePage?: string;
	/** Some bytes mean nothing in the coding. */
	readonly isFaulty?: boolean;
	readonly warning?: string | undefined;
};

const utf8: Finding = {coding: 'utf8'};
const marc8: Finding = {coding: 'marc8'};

export const isSoundMarc8 = (bytes: string): boolean => !decodeCodes(bytes).includes(replacement);

const hasSoundFields = (text: string) => text.split('\u001E').every(field => isSoundMarc8(field));

/** Finds the coding of each record of one file. */
export class CodingFinder {
	private readonly judge = new EncodingJudge();

	/** `named` is the encoding that the user gave. */
	constructor(private readonly named?: string) {}

	find(bytes: Buffer, saysUtf8: boolean): Finding {
		const hasEscape = bytes.includes(0x1B);
		if (saysUtf8 && !hasEscape && isUtf8(bytes)) {
			return utf8;
		}

		if (!isAscii(bytes)) {
			return isUtf8(bytes) ? utf8 : this.findEightBit(bytes, saysUtf8);
		}

		if (!hasEscape || hasSoundFields(bytes.toString('latin1'))) {
			return marc8;
		}

		return saysUtf8 ? utf8 : {coding: 'marc8', isFaulty: true};
	}

	private findEightBit(bytes: Buffer, saysUtf8: boolean): Finding {
		const {named} = this;
		if (named !== undefined && named !== 'marc8') {
			return named === 'utf8' ? {coding: 'utf8', isFaulty: true} : {coding: 'utf8', codePage: named};
		}

		const text = bytes.toString('latin1');
		// Only an escape sequence makes the meaning of a byte depend on the bytes before it.
		const words = bytes.includes(0x1B) ? undefined : wordsOf(text);
		const isSound = words ? !undefinedInAnsel.test(words.join('')) : hasSoundFields(text);
		if (named === 'marc8') {
			return {coding: 'marc8', isFaulty: !isSound};
		}

		if (!words) {
			return {coding: isSound || !saysUtf8 ? 'marc8' : 'utf8', isFaulty: !isSound};
		}

		if ((saysUtf8 || !isSound) && isMostlyUtf8(bytes)) {
			// Some pairs of bytes in an East Asian code page are UTF-8 by chance.
			return {coding: 'utf8', isFaulty: true, warning: saysUtf8 ? undefined : unknownEncoding};
		}

		return this.findByWords(words, saysUtf8, isSound);
	}

	private findByWords(words: readonly string[], saysUtf8: boolean, isSound: boolean): Finding {
		const {encoding, isNonsense, doubt} = this.judge.judge(words, saysUtf8 ? 'windows-1252' : 'marc8');
		if (isNonsense) {
			// A stray byte or two is damage, not another code page.
			const warning = /(?:[\u0080-\u00FF][^\u0080-\u00FF]*){4}/.test(words.join('')) ? unknownEncoding : undefined;
			return {coding: saysUtf8 ? 'utf8' : 'marc8', isFaulty: saysUtf8 || !isSound, warning};
		}

		if (encoding === 'marc8') {
			return {coding: 'marc8', isFaulty: !isSound, warning: doubt};
		}

		const warning = `${saysUtf8 ? 'the leader says UTF-8' : 'the leader says MARC-8'}, but the record was read as Windows-1252; if its letters are wrong, name its code page with --encoding`;
		return {coding: 'utf8', codePage: encoding, warning};
	}
}
