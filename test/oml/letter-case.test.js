import test from 'ava';
import fc from 'fast-check';
import {isSameText, lowerCase, upperCase} from '../../source/oml/runtime/letter-case.js';

const lower = text => text.replaceAll(/[A-Z]/g, letter => letter.toLowerCase());
const upper = text => text.replaceAll(/[a-z]/g, letter => letter.toUpperCase());
const textUpTo = max => fc.array(fc.integer({min: 0, max}), {maxLength: 40}).map(codes => String.fromCharCode(...codes));

test('only A to Z change case, whatever stands beside them', t => {
	const everyByte = String.fromCharCode(...Array.from({length: 256}).keys());
	fc.assert(fc.property(fc.oneof(textUpTo(127), textUpTo(255), textUpTo(0x4_50)), text => {
		t.is(lowerCase(text), lower(text));
		t.is(upperCase(text), upper(text));
	}), {numRuns: 500, examples: [[everyByte], [everyByte.repeat(128).slice(1)], [everyByte.repeat(200)]]});
});

test('texts that look alike to the memory of earlier results are told apart', t => {
	t.deepEqual(['abcde', 'xbcde', 'abcde'].map(text => upperCase(text)), ['ABCDE', 'XBCDE', 'ABCDE']);
});

test('texts are the same but for case only if they are in A to Z', t => {
	t.true(isSameText('Azß', 'aZß'));
	t.deepEqual([['@', '`'], ['[', '{'], ['É', 'é'], ['a', 'ab'], ['ab', 'ac']].filter(pair => isSameText(...pair)), []);
});
