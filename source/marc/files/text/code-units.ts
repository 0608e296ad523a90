import {Buffer, isUtf8} from 'node:buffer';
import {decodeCodePage, isMostlyUtf8} from '../encodings.js';

/**
A text file as a string with one character for each byte, or for each two in UTF-16. Records are found in that string,
which keeps their offsets exact, and decoded one by one, since only a record's own bytes show whether they are UTF-8.
*/
export type CodeUnits = {
	readonly unitSize: 1 | 2;
	/** The length of the byte-order mark, in units. */
	readonly markLength: number;
	read(chunk: Buffer): string;
	decode(units: string, warnings: string[]): string;
	/** The units as bytes for a rejects file. */
	toBytes(units: string): Buffer;
};

function utf16Units(isBigEndian: boolean, markLength: number): CodeUnits {
	let oddByte = Buffer.alloc(0);
	return {
		unitSize: 2,
		markLength,
		read(chunk) {
			const bytes = Buffer.concat([oddByte, chunk]);
			const even = bytes.subarray(0, bytes.length & ~1);
			oddByte = bytes.subarray(even.length);
			return (isBigEndian ? even.swap16() : even).toString('utf16le');
		},
		decode: units => units,
		toBytes: units => Buffer.from(units),
	};
}

function byteUnits(head: Buffer): CodeUnits {
	const start = head.toString('latin1', 0, 200);
	const markLength = start.startsWith('\u00EF\u00BB\u00BF') ? 3 : 0;
	const codePage = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1];
	return {
		unitSize: 1,
		markLength,
		read: chunk => chunk.toString('latin1'),
		decode(units, warnings) {
			const bytes = Buffer.from(units, 'latin1');
			if (isUtf8(bytes)) {
				return bytes.toString();
			}

			if (codePage === undefined && (markLength > 0 || isMostlyUtf8(bytes))) {
				warnings.push('bytes that are not UTF-8 were read as U+FFFD');
				return bytes.toString();
			}

			// Files that say Latin-1 are written by Windows, whose extra characters stand where Latin-1 has only controls.
			return decodeCodePage(bytes, /^(?:iso-8859-1|(?:us-)?ascii)$/i.test(codePage ?? '') ? undefined : codePage);
		},
		toBytes: units => Buffer.from(units, 'latin1'),
	};
}

/** UTF-16 is known by its byte-order mark, or by the zero bytes of the ASCII that every format starts with. */
export function codeUnitsOf(head: Buffer): CodeUnits {
	const start = head.toString('latin1', 0, 4);
	if (/^(?:\u00FF\u00FE|(?:[^\0]\0){2})/.test(start)) {
		return utf16Units(false, head[0] === 0xFF ? 1 : 0);
	}

	return /^(?:\u00FE\u00FF|(?:\0[^\0]){2})/.test(start) ? utf16Units(true, head[0] === 0xFE ? 1 : 0) : byteUnits(head);
}
