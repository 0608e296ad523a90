import {StringDecoder} from 'node:string_decoder';
import type {Key} from '../../task/key.js';
import {isPaste, isPlainText, pasteOf} from './bare-paste.js';
import {dialectAfter, xtermDialect, type Dialect} from './dialect.js';
import {
	modifier, plainKey, sequenceKey, type DecodedKey,
} from './key-sequences.js';

export type MouseEvent = {
	/** The screen turns a second press on one cell into `double`. */
	readonly mouse: 'press' | 'double' | 'drag' | 'release' | 'wheel-up' | 'wheel-down';
	/** In cells, from 0. */
	readonly x: number;
	readonly y: number;
	readonly shift: boolean;
	readonly ctrl: boolean;
};

export type PressedKey = DecodedKey & {
	/** Terminals send Alt as Esc, so these bytes may also have been Esc and then this key. Only keys that type and delete nothing have it. */
	readonly afterEsc?: Key;
};

export type Input = PressedKey | MouseEvent;

const escape = '\u001B';
const pasteStart = '\u001B[200~';
const pasteEnd = '\u001B[201~';
const sequence = /(\u001B?)\u001B([[O])(\[|[\d:;<=>?]*)([$@-Z\\^-~])/y;
const unfinishedSequence = /\u001B{1,2}(?:[[O](?:\[|[\d:;<=>?]{0,32}))?$/y;

/** Milliseconds to wait for more. Esc is also a key, so it cannot wait long; half a sequence can only be late. */
const patience = {
	escape: 30, burst: 30, sequence: 500, paste: 2000,
};

const optionArrows: Record<string, string> = {b: 'Alt+Left', f: 'Alt+Right'};

function mouseEvent(parameters: string, final: string): MouseEvent | undefined {
	const [code = 0, x = 1, y = 1] = parameters.slice(1).split(';').map(Number);
	const kinds: Record<number, MouseEvent['mouse']> = {
		0: final === 'm' ? 'release' : 'press', 32: 'drag', 64: 'wheel-up', 65: 'wheel-down',
	};
	const mouse = kinds[code & ~0b1_1100];
	return mouse && {
		mouse, x: x - 1, y: y - 1, shift: Boolean(code & 4), ctrl: Boolean(code & 16),
	};
}

/** `read` gives the key with the modifiers that the Esc before it stands for, if there was one. */
function keyAfter(hasEsc: boolean, read: (modifiers: number) => DecodedKey | undefined): PressedKey | undefined {
	const key = read(hasEsc ? modifier.alt : 0);
	const afterEsc = hasEsc ? read(0) : undefined;
	return key && afterEsc && /^(?:Up|Down|Ctrl\+.)$|F\d+$/.test(afterEsc.chord) ? {...key, afterEsc} : key;
}

/** Turns a terminal's bytes into keys and mouse events, however the reads split them. */
export class InputDecoder {
	private readonly utf8 = new StringDecoder('utf8');
	private pending = '';
	/** The parts of a paste whose end has not come. */
	private pasted: string[] | undefined;
	/** Text that came all at once, and may be a paste without its brackets. */
	private burst = '';
	private marksPastes: boolean;

	constructor(public dialect: Dialect = xtermDialect) {
		this.marksPastes = !dialect.isWindows;
	}

	/** How long to wait for more bytes before calling `flush`; undefined when nothing is held back. */
	get patience(): number | undefined {
		if (this.pasted) {
			return patience.paste;
		}

		if (this.pending === '') {
			return this.burst === '' ? undefined : patience.burst;
		}

		return /^\u001B+O?$/.test(this.pending) ? patience.escape : patience.sequence;
	}

	push(bytes: Uint8Array): Input[] {
		const text = this.utf8.write(bytes);
		const mayBePaste = !this.marksPastes && !this.pasted && this.pending === '' && (text === '' || isPlainText(text));
		if (mayBePaste && (this.burst + text).length > 1) {
			this.burst += text;
			return [];
		}

		return [...this.endBurst(), ...this.decode(this.pending + text, false)];
	}

	/** Takes what is held back as complete. */
	flush(): Input[] {
		return [...this.endBurst(), ...this.decode(this.pending + (this.pasted ? pasteEnd : ''), true)];
	}

	private endBurst(): Input[] {
		const {burst} = this;
		if (burst === '') {
			return [];
		}

		this.burst = '';
		return isPaste(burst) ? [pasteOf(burst)] : this.decode(burst, true);
	}

	private decode(text: string, isComplete: boolean): Input[] {
		const inputs: Array<Input | undefined> = [];
		let index = 0;
		while (index < text.length) {
			const next = this.pasted ? this.readPaste(this.pasted, text, index, inputs) : this.readKey(text, index, inputs, isComplete);
			if (next === index) {
				break;
			}

			index = next;
		}

		this.pending = text.slice(index);
		return inputs.filter(input => input !== undefined);
	}

	private readPaste(parts: string[], text: string, index: number, inputs: Array<Input | undefined>): number {
		const end = text.indexOf(pasteEnd, index);
		if (end === -1) {
			// The tail may be the start of the end marker.
			const safeEnd = Math.max(index, text.length - pasteEnd.length);
			parts.push(text.slice(index, safeEnd));
			return safeEnd;
		}

		inputs.push(pasteOf(parts.join('') + text.slice(index, end)));
		this.marksPastes = true;
		this.pasted = undefined;
		return end + pasteEnd.length;
	}

	private readKey(text: string, index: number, inputs: Array<Input | undefined>, isComplete: boolean): number {
		sequence.lastIndex = index;
		const [whole, alt, introducer = '', parameters = '', final = ''] = sequence.exec(text) ?? [];
		if (whole !== undefined) {
			const isMouse = parameters.startsWith('<');
			const startsPaste = whole.endsWith(pasteStart);
			if (alt && (isMouse || startsPaste)) {
				inputs.push({chord: 'Esc'});
			}

			this.dialect = dialectAfter(this.dialect, introducer + parameters + final);
			this.pasted = startsPaste ? [] : undefined;
			inputs.push(isMouse ? mouseEvent(parameters, final) : keyAfter(Boolean(alt), held => sequenceKey({introducer, parameters, final}, held, this.dialect)));
			return index + whole.length;
		}

		unfinishedSequence.lastIndex = index;
		if (!isComplete && unfinishedSequence.test(text)) {
			return index;
		}

		return this.readCharacter(text, index, inputs);
	}

	private readCharacter(text: string, index: number, inputs: Array<Input | undefined>): number {
		const hasAlt = text[index] === escape && (text[index + 1] ?? escape) !== escape;
		const start = hasAlt ? index + 1 : index;
		const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
		const arrow = hasAlt && this.dialect.hasOptionArrows ? optionArrows[character] : undefined;
		inputs.push(arrow ? {chord: arrow} : keyAfter(hasAlt, held => plainKey(character, held)));
		return start + (text.startsWith('\r\n', start) ? 2 : character.length);
	}
}
