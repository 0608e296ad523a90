import type {Buffer} from 'node:buffer';
import type Iconv from 'iconv-lite';
import {lazyModule} from '../../system/lazy.js';

const iconv = lazyModule<typeof Iconv>('iconv-lite');

/** Whether bytes that are not valid UTF-8 are UTF-8 all the same, with a few faults. */
export function isMostlyUtf8(bytes: Buffer): boolean {
	const text = bytes.toString('utf8');
	return (text.match(/[\u0080-\uFFFC]/g)?.length ?? 0) >= (text.match(/\uFFFD+/g)?.length ?? 0);
}

/** Decodes a code page; one that is unknown is taken to be Windows-1252. */
export function decodeCodePage(bytes: Buffer, name = 'windows-1252'): string {
	return iconv().decode(bytes, iconv().encodingExists(name) ? name : 'windows-1252');
}
