import test from 'ava';
import fc from 'fast-check';
import {lowerCase, upperCase} from '../../source/oml/runtime/letter-case.js';
import {isLike} from '../../source/oml/runtime/like.js';
import {indexOf} from '../../source/oml/runtime/search.js';

const repetitive = fc.array(fc.nat(90), {minLength: 15, maxLength: 30}).map(runs => runs.map(length => 'a'.repeat(length)).join('b'));
const settings = {seed: 1, numRuns: 200};

test('a long search agrees with a plain one', t => {
	fc.assert(fc.property(repetitive, fc.nat(300), fc.nat(300), fc.constantFrom('', 'a', 'b'), (text, start, from, last) => {
		const wanted = text.slice(start, start + 260) + last;
		t.is(indexOf(text, wanted, from), text.indexOf(wanted, from));
	}), settings);
});

test('a long run between stars agrees with a regular expression', t => {
	fc.assert(fc.property(repetitive, fc.nat(200), fc.constantFrom('', '?', '[!a]', 'b*a', '*b'), (text, start, last) => {
		const pattern = `*${text.slice(start, start + 70)}${last}*b`;
		const expression = new RegExp(`^${pattern.replaceAll('?', '.').replaceAll('*', '.*').replace('!', '^')}$`);
		t.is(isLike(`${text}b`, pattern, false), expression.test(`${text}b`));
	}), settings);
});

test('no byte but A to Z changes case', t => {
	for (let code = 128; code < 256; code++) {
		const byte = String.fromCharCode(code);
		t.deepEqual([lowerCase(`@AZ[${byte}`), upperCase(`\`az{${byte}`)], [`@az[${byte}`, `\`AZ{${byte}`]);
	}
});
