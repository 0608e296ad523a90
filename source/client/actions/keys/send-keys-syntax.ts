import {OmlError} from '../../../oml/errors.js';
import {typed, type Key} from '../../../task/key.js';
import {chordOf, namedKey, type Modifiers} from '../../profile/chords.js';

const keyLimit = 100_000;
const noModifiers: Modifiers = {ctrl: false, alt: false, shift: false};
const modifierSigns: Record<string, Partial<Modifiers>> = {'^': {ctrl: true}, '%': {alt: true}, '+': {shift: true}};
const characterKeys: Record<string, string> = {
	'~': 'Enter', '\r': 'Enter', '\n': 'Enter', '\r\n': 'Enter', '\t': 'Tab',
};

/** Windows knows these keys, but they do nothing in the client. */
const idleKeys = /^(?:break|capslock|clear|help|numlock|scrolllock|prtsc|f1[3-6])$/i;

function characterKey(character: string, modifiers: Modifiers): Key {
	if (modifiers.ctrl || modifiers.alt) {
		return {chord: chordOf(modifiers, character === ' ' ? 'Space' : character.toUpperCase())};
	}

	return typed(modifiers.shift ? character.toUpperCase() : character);
}

/** The keys that `{F5}`, `{+}` or `{UP 3}` stands for. */
function bracedKeys(token: string, modifiers: Modifiers, fail: (reason: string) => never): Key[] {
	const [, name = '', times = '1'] = /^\{(.+?)(?: +(\d+))?\}$/su.exec(token) ?? [];
	if (idleKeys.test(name)) {
		return [];
	}

	const named = namedKey(name) ?? ([...name].length === 1 ? undefined : fail(`${token} is not a key`));
	const key = named === undefined || named === 'Space' ? characterKey(named ? ' ' : name, modifiers) : {chord: chordOf(modifiers, named)};
	return Array.from({length: Math.min(Number(times), keyLimit + 1)}, () => key);
}

/** Reads the notation of SendKeys. A malformed string is error 5. */
export function parseSendKeys(text: string): Key[] {
	const keys: Key[] = [];
	const groups: Modifiers[] = [];
	let modifiers = noModifiers;
	for (const {0: token, index} of text.matchAll(/\{.[^}]{0,30}\}|\r\n|./gsu)) {
		const fail = (reason: string): never => {
			throw new OmlError(5, `${reason}, at character ${index + 1} of the keys to send`);
		};

		if (token in modifierSigns) {
			modifiers = {...modifiers, ...modifierSigns[token]};
			continue;
		}

		if (token === '(') {
			groups.push(modifiers);
		} else if (token === ')') {
			modifiers = groups.pop() ?? fail('this ) has no (; write {)} to type one');
		} else if (token.startsWith('{')) {
			for (const key of token === '{' ? fail('this { has no }') : bracedKeys(token, modifiers, fail)) {
				keys.push(key);
			}
		} else {
			const named = characterKeys[token];
			keys.push(named ? {chord: chordOf(modifiers, named)} : characterKey(token, modifiers));
		}

		modifiers = groups.at(-1) ?? noModifiers;
		if (keys.length > keyLimit) {
			fail(`more than ${keyLimit} keys`);
		}
	}

	if (groups.length > 0) {
		throw new OmlError(5, 'a ( in the keys to send has no ); write {(} to type one');
	}

	return keys;
}
