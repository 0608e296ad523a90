// What the bytes of one keystroke mean, in the dialects of xterm, rxvt, the Linux and Windows consoles, macOS Terminal and kitty.
import {typed, type Key} from '../../task/key.js';
import type {Dialect} from './dialect.js';
import {functionKey, plainFunctionKey} from './function-keys.js';

export type DecodedKey = Key & {
	/** Another key that this terminal sends as the same bytes. */
	readonly alike?: string;
};

/** The bits of a sequence's modifier parameter, which is sent plus one. */
export const modifier = {shift: 1, alt: 2, ctrl: 4} as const;

/** Cmd or the Windows key, Hyper and Meta. */
const foreignModifiers = 0b11_1000;
const command = 0b1000;
const locks = 0b1100_0000;

/** What Cmd and a letter mean on a Mac. Copy is not Ctrl+C, which would also stop a macro. */
const commandKeys: Record<string, string> = {
	c: 'Ctrl+Insert', x: 'Ctrl+X', v: 'Ctrl+V', z: 'Ctrl+Z', s: 'Ctrl+S',
};

/** The Latin letter on the same key, for a terminal that does not say. */
const russianLayout = {letters: 'йцукенгшщзфывапролдячсмить', keys: 'qwertyuiopasdfghjklzxcvbnm'};

const letterKeys: Record<string, string> = {
	A: 'Up', B: 'Down', C: 'Right', D: 'Left', H: 'Home', F: 'End', P: 'F1', Q: 'F2', R: 'F3', S: 'F4', M: 'Enter',
};

const numberedKeys: Record<number, string> = {
	1: 'Home', 2: 'Insert', 3: 'Delete', 4: 'End', 5: 'PageUp', 6: 'PageDown', 7: 'Home', 8: 'End',
};

const controlKeys: Record<number, string> = {
	8: 'Backspace', 9: 'Tab', 10: 'Enter', 13: 'Enter', 27: 'Esc', 127: 'Backspace',
};

/** Kitty numbers the keypad's keys from here, among the private-use characters. */
const firstKeypadCode = 57_399;
const keypadKeys = '0 1 2 3 4 5 6 7 8 9 . / * - + Enter = , Left Right Up Down PageUp PageDown Home End Insert Delete'.split(' ');

const rxvtModifiers: Record<string, number> = {
	'~': 0, $: modifier.shift, '^': modifier.ctrl, '@': modifier.ctrl | modifier.shift,
};

function chord(name: string | undefined, modifiers: number): Key | undefined {
	const prefix = (modifiers & modifier.ctrl ? 'Ctrl+' : '') + (modifiers & modifier.alt ? 'Alt+' : '') + (modifiers & modifier.shift ? 'Shift+' : '');
	return name === undefined ? undefined : {chord: prefix + name};
}

function characterKey(character: string, modifiers: number): Key | undefined {
	if (!(modifiers & (modifier.ctrl | modifier.alt))) {
		return typed(modifiers & modifier.shift ? character.toUpperCase() : character);
	}

	const isCapital = character !== character.toLowerCase();
	const latin = russianLayout.keys[russianLayout.letters.indexOf(character.toLowerCase())] ?? character;
	return chord(latin === ' ' ? 'Space' : latin.toUpperCase(), modifiers | (isCapital ? modifier.shift : 0));
}

/** A key given by its code point, as CSI-u and modifyOtherKeys do. */
function codeKey(code: number, modifiers: number): Key | undefined {
	const name = controlKeys[code] ?? keypadKeys[code - firstKeypadCode];
	if (name !== undefined) {
		return name.length === 1 ? characterKey(name, modifiers) : chord(name, modifiers);
	}

	const isCharacter = code >= 0x20 && code <= 0x10_FF_FF && !(code >= 0xD8_00 && code <= 0xF8_FF);
	return isCharacter ? characterKey(String.fromCodePoint(code), modifiers) : undefined;
}

/** A character on its own, or after the Esc that stands for Alt. */
export function plainKey(character: string, modifiers: number): Key | undefined {
	const code = character.charCodeAt(0);
	// With Alt, the codes of Backspace and Tab are more use as Connexion's Ctrl+Alt+H, I and J.
	const name = modifiers && code <= 10 ? undefined : controlKeys[code];
	if (name !== undefined) {
		return chord(name, modifiers);
	}

	if (code < 0x20) {
		return chord(code === 0 ? 'Space' : String.fromCharCode(code + 0x40), modifiers | modifier.ctrl);
	}

	return characterKey(character, modifiers);
}

/** Kitty gives the key, then what Shift makes of it, then the key in that place on a US keyboard. */
function layoutCode(parameter: string, modifiers: number): number {
	const [code = 0, , base] = parameter.split(':').map(part => part === '' ? undefined : Number(part));
	const isChord = (modifiers & ~(locks | modifier.shift)) !== 0;
	return isChord && code > 0x7F ? base ?? code : code;
}

function keyByCode(code: number, modifiers: number): Key | undefined {
	if (modifiers & foreignModifiers) {
		return chord((modifiers & ~locks) === command ? commandKeys[String.fromCharCode(code)] : undefined, 0);
	}

	return codeKey(code, modifiers);
}

function numberedKey(number: number, modifiers: number, held: number, dialect: Dialect): DecodedKey | undefined {
	const found = modifiers === held ? functionKey(number, dialect) : undefined;
	if (!found) {
		return chord(plainFunctionKey(number) ?? numberedKeys[number], modifiers);
	}

	// Esc before it is Alt, whose name comes before Shift's.
	const key = chord(found.name, held);
	return key && found.alike && !held ? {...key, alike: found.alike} : key;
}

export type Sequence = {readonly introducer: string; readonly parameters: string; readonly final: string};

function letteredKey({introducer, parameters, final}: Sequence, modifiers: number, held: number): DecodedKey | undefined {
	if (/[a-d]/.test(final) && parameters === '') {
		return chord(letterKeys[final.toUpperCase()], held | (introducer === 'O' ? modifier.ctrl : modifier.shift));
	}

	return final === 'Z' ? chord('Tab', modifiers | modifier.shift) : chord(letterKeys[final], modifiers);
}

/** A sequence that starts `Esc [` or `Esc O`. One that we do not know is no key, rather than typed text. */
export function sequenceKey({introducer, parameters, final}: Sequence, held: number, dialect: Dialect): DecodedKey | undefined {
	const parts = parameters.split(';');
	const [first = 1, second = 1, third = 0] = parts.map(parameter => Number.parseInt(parameter || '1', 10));
	const modifiers = held | ((introducer === 'O' && second === 1 ? first : second) - 1);
	if (parameters === '[') {
		return chord(/[A-E]/.test(final) ? `F${final.charCodeAt(0) - 0x40}` : undefined, held);
	}

	if (final === 'u' || (final === '~' && first === 27)) {
		return keyByCode(final === 'u' ? layoutCode(parts[0] ?? '', modifiers) : third, modifiers);
	}

	if (modifiers & foreignModifiers) {
		return undefined;
	}

	const suffixModifiers = rxvtModifiers[final];
	if (final === '^' && first > 24) {
		return chord(functionKey(first, {...dialect, family: 'rxvt'})?.name, modifiers | modifier.ctrl);
	}

	if (suffixModifiers !== undefined) {
		return numberedKey(first, (modifiers & ~locks) | suffixModifiers, held, dialect);
	}

	return letteredKey({introducer, parameters, final}, modifiers, held);
}
