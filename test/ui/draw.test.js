import {stripVTControlCharacters} from 'node:util';
import test from 'ava';
import {frame} from '../../source/ui/draw/frame.js';
import {hintLine} from '../../source/ui/draw/hints.js';
import {
	overlayLine, span, spanAt, toAnsi,
} from '../../source/ui/draw/line.js';
import {fitText, textWidth, wrapText} from '../../source/ui/draw/text.js';
import {fitColumns} from '../../source/ui/list/columns.js';

const plain = line => stripVTControlCharacters(toAnsi(line));

test('combining marks take no cell, and wide characters two', t => {
	t.deepEqual(['Cafe\u0301', '中文', 't\uFE20s\uFE21', '\u0301', '\u200E', '\u1112\u1161\u11AB'].map(text => textWidth(text)), [4, 4, 2, 1, 1, 2]);
});

test('cutting never leaves half a character', t => {
	t.is(fitText('中文字', 4), '中 …');
	t.is(plain(overlayLine([span('中文字')], [span('ab')], 1)), ' ab 字');
});

test('control characters are shown, never sent', t => {
	t.is(toAnsi([span('\u001B[2J\u0007\u009B')]), '␛[2J␇\uFFFD');
});

test('wrapping breaks at blanks, and inside a word only when it must', t => {
	t.deepEqual(wrapText('one two three\r\n\r\nabcdefghij 中文字中', 7), ['one two', 'three', '', 'abcdefg', 'hij', '中文字', '中']);
});

test('a subfield code stays with its text', t => {
	t.deepEqual(wrapText('Tides ǂb poems', 9), ['Tides', 'ǂb poems']);
});

test('a list keeps its main column however narrow it is, and fills up with narrow ones', t => {
	const shown = room => fitColumns([6, 40, 70, 30, 4], room, {first: 0, main: 2}).map(({index}) => index);
	t.deepEqual([shown(30), shown(55), shown(120)], [[0, 2, 4], [0, 1, 2, 4], [0, 1, 2, 3, 4]]);
});

test('a frame has its size, title and scroll bar', t => {
	const lines = frame([[span('much too long a line')]], {
		width: 12, height: 4, title: 'Hi', scroll: {top: 8, total: 10},
	});
	t.deepEqual(lines.map(line => plain(line)), ['╭─ Hi ─────╮', '│much too …│', '│          ┃', '╰──────────╯']);
});

test('a cell leads to its span', t => {
	const target = span('OK');
	t.deepEqual(spanAt([span('中'), target], 3), {span: target, offset: 1});
});

test('hints that do not fit are left out whole', t => {
	t.is(plain(hintLine([['F1', 'help'], ['Ctrl+K', 'commands'], ['F2', 'find']], 18)), ' F1 help  F2 find');
});
