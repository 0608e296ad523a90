import test from 'ava';
import {
	fromBytes, macroCharacters, toFieldBytes, toLossyBytes, toUnicodeBytes,
} from '../../../source/client/state/characters.js';

test('the table is anchored at the end of each of its runs', t => {
	t.is([141, 157, 174, 186, 190, 204, 223, 239, 252, 254].map(code => macroCharacters.get(code)).join(''), '⁻₋ʼðℓ♯ǂ\u0310∎\u0313');
	t.deepEqual([142, 175, 187, 191, 205, 253].filter(code => macroCharacters.has(code)), []);
});

test('every code survives a write and a read', t => {
	const bytes = String.fromCharCode(...macroCharacters.keys());
	t.is(toFieldBytes(fromBytes(bytes)), bytes);
});

test('what the table lacks', t => {
	t.deepEqual([toFieldBytes('ǂa ×'), toUnicodeBytes('ǂa ə'), toLossyBytes('ǂa ə')], ['ßa ×', '&#x01C2;a &#x0259;', 'ßa ?']);
	t.is(fromBytes('&#x259;&#x110000;&#65;'), 'ə&#x110000;&#65;');
});
