// The names of keys, as people and Connexion write them.
import {UserError} from '../../system/user-error.js';

const namedKeys = ['Enter', 'Esc', 'Tab', 'Backspace', 'Delete', 'Insert', 'Home', 'End', 'PageUp', 'PageDown', 'Up', 'Down', 'Left', 'Right', 'Space'];

const otherSpellings: Record<string, string> = {
	return: 'Enter', escape: 'Esc', bs: 'Backspace', bksp: 'Backspace', del: 'Delete', ins: 'Insert', pgup: 'PageUp', pgdn: 'PageDown',
};

/** The proper name of a key that is not a character, from any of its spellings. */
export function namedKey(spelling: string): string | undefined {
	const name = spelling.toLowerCase();
	if (/^f(?:[1-9]|1[0-2])$/.test(name)) {
		return name.toUpperCase();
	}

	return Object.hasOwn(otherSpellings, name) ? otherSpellings[name] : namedKeys.find(key => key.toLowerCase() === name);
}

export type Modifiers = {readonly ctrl: boolean; readonly alt: boolean; readonly shift: boolean};

export function chordOf({ctrl, alt, shift}: Modifiers, key: string): string {
	return `${ctrl ? 'Ctrl+' : ''}${alt ? 'Alt+' : ''}${shift ? 'Shift+' : ''}${key}`;
}

/** Reads a key to bind, such as `f7`, `alt+ctrl+a` or `Ctrl-Shift-F2`, into the form that keys arrive in. */
export function parseChord(text: string): string {
	const [, prefix = '', last = ''] = /^((?:(?:ctrl|control|alt|meta|option|shift)\s*[+-]\s*)*)(.+)$/i.exec(text.trim()) ?? [];
	const modifiers = {ctrl: /ctrl|control/i.test(prefix), alt: /alt|meta|option/i.test(prefix), shift: /shift/i.test(prefix)};
	const isCharacter = last.length === 1 || namedKey(last) === 'Space';
	const key = last.length === 1 ? last.toUpperCase() : namedKey(last);
	if (key === undefined) {
		throw new UserError(`"${text}" is not a key. Write one as F7, Shift+F7, Ctrl+G or Alt+1.`);
	}

	if (isCharacter && !modifiers.ctrl && !modifiers.alt) {
		throw new UserError(`"${text}" types a character. Add Ctrl or Alt, as in Alt+${key}.`);
	}

	return chordOf(modifiers, key);
}

/** Whether every terminal can send the chord: most cannot tell Ctrl+Shift+B from Ctrl+B, or Ctrl+I from Tab. */
export function isPlainChord(chord: string): boolean {
	return !/^Ctrl\+(?:Alt\+)?(?:Shift\+.|[^A-Z])$|^Ctrl\+(?:[HIJM]|Alt\+M)$|^(?:Ctrl|Shift)\+.*(?:Enter|Esc|Backspace)$|^Ctrl\+.*Tab$|^Alt\+F4$/.test(chord);
}

/** Windows Terminal has its own use for these, and for Ctrl+0 and the Ctrl+Shift letters, which are not plain anyway. */
export function isKeptByWindowsTerminal(chord: string): boolean {
	return /^(?:F11|Alt\+(?:Enter|Space|(?:Shift\+)?(?:Up|Down|Left|Right))|Alt\+Shift\+[D=-]|Ctrl\+Alt\+[1-9]|Ctrl\+Shift\+(?:Up|Down|PageUp|PageDown|Home|End))$/.test(chord);
}

/** Whether the chord is free for commands, as typing and moving do not need it. */
export const isShortcut = (chord: string): boolean => /^Ctrl\+|^Alt\+|F\d+$/.test(chord);
