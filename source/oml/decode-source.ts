import {Buffer, isUtf8} from 'node:buffer';
import {ansiToUnicode} from './ansi.js';

/** Source is mostly ASCII, so UTF-16 without a byte-order mark shows as a zero in every other byte. */
function utf16Order(bytes: Uint8Array): 'little' | 'big' | undefined {
	if (bytes[0] === 0xFF && bytes[1] === 0xFE) {
		return 'little';
	}

	if (bytes[0] === 0xFE && bytes[1] === 0xFF) {
		return 'big';
	}

	const pairs = Math.min(bytes.length >> 1, 256);
	let lean = 0;
	for (let pair = 0; pair < pairs; pair++) {
		lean += Number(bytes[(pair * 2) + 1] === 0) - Number(bytes[pair * 2] === 0);
	}

	if (Math.abs(lean) * 2 <= pairs) {
		return undefined;
	}

	return lean > 0 ? 'little' : 'big';
}

/** A line that was pasted in from a file in Windows-1252 must not garble all the others. */
function decodeLines(body: Buffer, hasMark: boolean): string {
	const text = body.toString('latin1');
	const isUtf8Line = (line: string) => isUtf8(Buffer.from(line, 'latin1'));
	const wideLines = text.split(/[\r\n]/).filter(line => /[\u0080-\u00FF]/.test(line));
	if (!hasMark && wideLines.filter(line => isUtf8Line(line)).length * 2 < wideLines.length) {
		return ansiToUnicode(text);
	}

	return text.replaceAll(/[^\r\n]+/g, line => isUtf8Line(line) ? Buffer.from(line, 'latin1').toString() : ansiToUnicode(line));
}

/** Reads a macro as UTF-8 or UTF-16 where it plainly is, else as Windows-1252. A byte-order mark is dropped. */
export function decodeSource(bytes: Uint8Array): string {
	const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
	const order = utf16Order(buffer);
	if (order) {
		const units = Buffer.from(buffer.subarray(0, buffer.length & ~1));
		return (order === 'big' ? units.swap16() : units).toString('utf16le').replace(/^\uFEFF/, '');
	}

	const body = buffer.subarray(buffer[0] === 0xEF && buffer[1] === 0xBB && buffer[2] === 0xBF ? 3 : 0);
	return isUtf8(body) ? body.toString('utf8') : decodeLines(body, body.length < buffer.length);
}
