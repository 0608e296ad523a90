import {ansiToUnicode, unicodeToAnsi} from '../oml/ansi.js';
import type {ComObject} from '../oml/host.js';
import {checkString} from '../oml/runtime/strings.js';
import {comObject, numberOf, textOf} from './objects/com-object.js';

export const clipboardFormats = {text: 1, oemText: 7, unicodeText: 13} as const;

/** The one clipboard that the client, the `Clipboard` object and the user32 calls share. Its text is Unicode. */
export class Clipboard {
	private heldText = '';

	constructor(public onChange?: (text: string) => void) {}

	get text(): string {
		return this.heldText;
	}

	set text(text: string) {
		this.heldText = text;
		this.onChange?.(text);
	}

	/** Windows offers any text in each of its text formats. */
	offers(format: number): boolean {
		return this.heldText !== '' && Object.values<number>(clipboardFormats).includes(format);
	}
}

export function clipboardObject(clipboard: Clipboard): ComObject {
	return comObject('Clipboard', {
		Clear() {
			clipboard.text = '';
		},
		GetFormat: format => clipboard.offers(numberOf(format)),
		GetText: () => checkString(unicodeToAnsi(clipboard.text)),
		SetText(text) {
			clipboard.text = ansiToUnicode(textOf(text).split('\0', 1).join(''));
		},
	});
}
