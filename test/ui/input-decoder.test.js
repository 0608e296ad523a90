import {Buffer} from 'node:buffer';
import test from 'ava';
import fc from 'fast-check';
import {InputDecoder} from '../../source/ui/terminal/input-decoder.js';

const bytes = text => Buffer.from(text.replaceAll('␛', '\u001B'));

function decode(...reads) {
	const decoder = new InputDecoder();
	return [...reads.flatMap(read => decoder.push(read)), ...decoder.flush()];
}

const cases = {
	'named keys': ['\r\t\u007F\b␛[Z␛[2~␛[3~␛[H␛OF␛[5~', 'Enter Tab Backspace Backspace Shift+Tab Insert Delete Home End PageUp'],
	'function keys': ['␛OP␛[15~␛[24~␛[1;2P␛[15;5~␛O2Q␛[1;3S', 'F1 F5 F12 Shift+F1 Ctrl+F5 Shift+F2 Alt+F4'],
	'Insert and arrows with modifiers': ['␛[2;2~␛[2;5~␛[1;6D␛␛[A', 'Shift+Insert Ctrl+Insert Ctrl+Shift+Left Alt+Up'],
	'rxvt and the Linux console': ['␛[11~␛[2$␛[13^␛[a␛Od␛[[B', 'F1 Shift+Insert Ctrl+F3 Shift+Up Ctrl+Left F2'],
	'Ctrl and Alt': ['\u0004\0␛f␛S␛1␛\u0005␛\b␛\r', 'Ctrl+D Ctrl+Space Alt+F Alt+Shift+S Alt+1 Ctrl+Alt+E Ctrl+Alt+H Alt+Enter'],
	'CSI-u': ['␛[98;6u␛[13;2u␛[27u␛[99;69u␛[57414u␛[57400u␛[57441u', 'Ctrl+Shift+B Shift+Enter Esc Ctrl+C Enter 1'],
	modifyOtherKeys: ['␛[27;6;66~␛[27;2;65~␛[27;5;13~␛[27;2;63~', 'Ctrl+Shift+B A Ctrl+Enter ?'],
	'a lone Esc': ['␛␛', 'Esc Esc'],
	'Alt and a bracket': ['␛[', 'Alt+['],
	'text beyond ASCII': ['ǂ中𝄞', 'ǂ 中 𝄞'],
	'unknown sequences, which are not typed': ['a␛[?1;2c␛[99~␛[Ib', 'a b'],
};

for (const [name, [input, expected]] of Object.entries(cases)) {
	test(`decodes ${name}`, t => {
		t.is(decode(bytes(input)).map(key => key.text ?? key.chord).join(' '), expected);
	});
}

test('a paste is one key, whatever it holds, and one that never ends is not lost', t => {
	t.deepEqual(decode(bytes('␛[200~a\r␛[Ab␛[201~␛[200~cut short')), [{chord: 'Paste', text: 'a\r\n\u001B[Ab'}, {chord: 'Paste', text: 'cut short'}]);
});

test('decodes the mouse', t => {
	const events = decode(bytes('␛[<0;5;2M␛[<32;6;2M␛[<0;6;2m␛[<65;1;1M␛[<16;1;1M␛[<2;1;1M'));
	t.deepEqual(events.map(({mouse, x, y, ctrl}) => `${mouse} ${x},${y}${ctrl ? ' ctrl' : ''}`), ['press 4,1', 'drag 5,1', 'release 5,1', 'wheel-down 0,0', 'press 0,0 ctrl']);
});

test('input means the same however the reads split it', t => {
	const whole = bytes('é␛[1;5C中␛[200~pasted ǂ text␛[201~␛OP␛[<0;10;10M␛[[A␛x𝄞');
	fc.assert(fc.property(fc.uniqueArray(fc.nat(whole.length)), places => {
		const cuts = [0, ...places.toSorted((a, b) => a - b)];
		t.deepEqual(decode(...cuts.map((cut, index) => whole.subarray(cut, cuts[index + 1]))), decode(whole));
	}), {seed: 1});
});
