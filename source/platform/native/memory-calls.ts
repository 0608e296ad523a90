import {Buffer} from 'node:buffer';
import {ansiToUnicode, unicodeToAnsi} from '../../oml/ansi.js';
import type {NativeArgument} from '../../oml/host.js';
import {integerOf, type Entries} from './entries.js';
import type {Heap} from './heap.js';

const utf8CodePage = 65_001;

/** Memory, strings and code pages in kernel32. */
export function memoryCalls(heap: Heap): Entries {
	function copy(target: NativeArgument, bytes: Uint8Array): number {
		heap.write(target, bytes);
		return typeof target === 'number' ? target : 1;
	}

	/** With no room given, the conversions only tell how much is needed. */
	function convert(bytes: Buffer, unit: number, target: NativeArgument, room: number): number {
		const length = bytes.length / unit;
		if (room > 0) {
			heap.write(target, bytes.subarray(0, room * unit));
		}

		return room > 0 && room < length ? 0 : length;
	}

	return {
		GlobalAlloc: (_flags, size = 0) => heap.allocate(integerOf(size)),
		GlobalFree(handle = 0) {
			heap.free(integerOf(handle));
			return 0;
		},
		GlobalLock: (handle = 0) => heap.at(integerOf(handle)) ? integerOf(handle) : 0,
		GlobalSize: (handle = 0) => heap.at(integerOf(handle))?.length ?? 0,
		GlobalUnlock: () => 0,
		lstrcpyA: (target = 0, source = 0) => copy(target, Buffer.from(`${heap.text(source)}\0`, 'latin1')),
		lstrcpynA: (target = 0, source = 0, room = 0) => copy(target, Buffer.from(`${heap.text(source).slice(0, Math.max(0, integerOf(room) - 1))}\0`, 'latin1')),
		lstrcpyW: (target = 0, source = 0) => copy(target, Buffer.from(`${heap.wideText(source)}\0`, 'utf16le')),
		lstrlenA: (text = 0) => heap.text(text).length,
		lstrlenW: (text = 0) => heap.wideText(text).length,
		MultiByteToWideChar(...[codePage = 0, , source = 0, length = 0, target = 0, room = 0]) {
			const bytes = integerOf(length) < 0 ? Buffer.from(`${heap.text(source)}\0`, 'latin1') : heap.read(source, integerOf(length));
			const text = integerOf(codePage) === utf8CodePage ? bytes.toString('utf8') : ansiToUnicode(bytes.toString('latin1'));
			return convert(Buffer.from(text, 'utf16le'), 2, target, integerOf(room));
		},
		RtlMoveMemory: (target = 0, source = 0, length = 0) => copy(target, heap.read(source, integerOf(length))),
		RtlZeroMemory: (target = 0, length = 0) => copy(target, heap.read(target, integerOf(length)).fill(0)),
		WideCharToMultiByte(...[codePage = 0, , source = 0, length = 0, target = 0, room = 0]) {
			const text = integerOf(length) < 0 ? `${heap.wideText(source)}\0` : heap.read(source, integerOf(length) * 2).toString('utf16le');
			const bytes = integerOf(codePage) === utf8CodePage ? Buffer.from(text, 'utf8') : Buffer.from(unicodeToAnsi(text), 'latin1');
			return convert(bytes, 1, target, integerOf(room));
		},
	};
}
