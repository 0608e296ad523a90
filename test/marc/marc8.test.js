import test from 'ava';
import fc from 'fast-check';
import {characterSet} from '../../source/marc/marc8/character-sets.js';
import {decodeMarc8} from '../../source/marc/marc8/decode.js';
import {encodeMarc8} from '../../source/marc/marc8/encode.js';

const bothWays = [
	['a mark before its letter', 'Cafe\u0301', 'Caf\u00E2e'],
	['two marks in order', 'e\u0302\u0323', '\u00E3\u00F2e'],
	['spacing letters', 'Łß€', '\u00A1\u00C7\u00C8'],
	['the ligature', 't\uFE20s\uFE21', '\u00EBt\u00ECs'],
	['subscripts', 'H₂O', 'H\u001Bb2\u001BsO'],
	['Cyrillic, closed before each delimiter', '\u001Faда\u001Fbda', '\u001Fa\u001B(NDA\u001B(B\u001Fbda'],
	['extended Cyrillic in G1', 'ї', '\u001B)Q\u00C7\u001B)E'],
	['a Hebrew point', 'ב\u05BC', '\u001B(2Ka\u001B(B'],
	['CJK', '中', '\u001B$1!04\u001B(B'],
	['references for what it lacks', '—😀', '&#x2014;&#x1F600;'],
	['text that looks like a reference', '&#x0416;', '&#x0026;#x0416;'],
	['a mark with no letter', '\u001Fa\u0301x', '\u001Fa&#x0301;x'],
];

for (const [name, text, bytes] of bothWays) {
	test(`MARC-8 has ${name}`, t => {
		t.is(encodeMarc8(text), bytes);
		t.is(decodeMarc8(bytes), text);
	});
}

test('letters are taken apart or put together to fit MARC-8', t => {
	t.is(encodeMarc8('é'), '\u00E2e');
	t.is(encodeMarc8('ờ'), '\u00E1\u00BC');
	t.is(encodeMarc8('o\u031B'), '\u00BC');
	t.is(encodeMarc8('t\u0361s'), '\u00EBt\u00ECs');
	t.is(decodeMarc8(encodeMarc8('한'.normalize('NFD'))), '한');
});

test('every form of escape is read', t => {
	t.is(decodeMarc8('\u001B,NDA'), 'да');
	t.is(decodeMarc8('\u001B-N\u00C4\u00C1\u001B)!E\u00A1'), 'даŁ');
	t.is(decodeMarc8('\u001B$,1!04 !04'), '中 中');
	t.is(decodeMarc8('\u001B$)1\u00A1\u00B0\u00B4'), '中');
	t.is(decodeMarc8('\u001Bga\u001Bsa'), 'αa');
	t.is(decodeMarc8('\u001B(NDA\u001Fbda'), 'да\u001Fbda');
});

test('an undefined code costs one character, and a reference cannot forge a delimiter', t => {
	t.is(decodeMarc8('a\u00FFb\u001B'), 'a\uFFFDb\uFFFD');
	t.is(decodeMarc8('&#x001F;&#xD800;'), '&#x001F;&#xD800;');
});

test('any mixture of the characters of MARC-8 comes back the same', t => {
	const characters = [...'BENQ234Sbp1'].map(final => fc.constantFrom(...characterSet(final).codes.keys()));
	fc.assert(fc.property(fc.string({unit: fc.oneof(...characters, fc.constantFrom(' ', '\u001Fa', '&#x'))}), text => {
		t.is(decodeMarc8(encodeMarc8(text)).normalize(), text.normalize());
	}), {seed: 1, numRuns: 500});
});

test('any Unicode text comes back equivalent', t => {
	fc.assert(fc.property(fc.string({unit: fc.oneof(fc.string({unit: 'grapheme', maxLength: 1}), fc.string({unit: 'binary', maxLength: 1}))}), text => {
		fc.pre(!/[\u001D-\u001F]|\u0360|\u0361/.test(text));
		t.is(decodeMarc8(encodeMarc8(text)).normalize(), text.normalize());
	}), {seed: 2, numRuns: 500});
});
