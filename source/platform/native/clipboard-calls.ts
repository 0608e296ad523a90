import {Buffer} from 'node:buffer';
import {ansiToUnicode, unicodeToAnsi} from '../../oml/ansi.js';
import {clipboardFormats, type Clipboard} from '../clipboard.js';
import {integerOf, type Entries} from './entries.js';
import type {Heap} from './heap.js';

/** The clipboard in user32. Macros leave it open or close it unopened on their error paths, so neither matters. */
export function clipboardCalls(heap: Heap, clipboard: Clipboard): Entries {
	/** The blocks that the clipboard owns. They are good until it is next opened. */
	let blocks: number[] = [];
	/** Format 13 wins over a byte format that is offered with it, whichever comes first. */
	let hasUnicode = false;

	return {
		CloseClipboard: () => 1,
		EmptyClipboard() {
			clipboard.text = '';
			hasUnicode = false;
			return 1;
		},
		GetClipboardData(format = 0) {
			if (!clipboard.offers(integerOf(format))) {
				return 0;
			}

			const text = `${clipboard.text}\0`;
			const bytes = integerOf(format) === clipboardFormats.unicodeText ? Buffer.from(text, 'utf16le') : Buffer.from(unicodeToAnsi(text), 'latin1');
			const handle = heap.allocate(bytes.length);
			heap.write(handle, bytes);
			blocks.push(handle);
			return handle;
		},
		IsClipboardFormatAvailable: (format = 0) => Number(clipboard.offers(integerOf(format))),
		OpenClipboard() {
			for (const handle of blocks) {
				heap.free(handle);
			}

			blocks = [];
			hasUnicode = false;
			return 1;
		},
		SetClipboardData(format = 0, block = 0) {
			const handle = integerOf(block);
			if (!heap.at(handle)) {
				return 0;
			}

			if (integerOf(format) === clipboardFormats.unicodeText) {
				clipboard.text = heap.wideText(handle);
				hasUnicode = true;
			} else if (!hasUnicode && (integerOf(format) === clipboardFormats.text || integerOf(format) === clipboardFormats.oemText)) {
				clipboard.text = ansiToUnicode(heap.text(handle));
			}

			blocks.push(handle);
			return handle;
		},
	};
}
