// What people press without having read anything.
import test from 'ava';
import {startScreen} from '../helpers/terminal.js';
import {macro, threeRecords, tides} from './fixtures.js';

const files = {'one.mrk': tides, 'three.mrk': threeRecords, 'ask.bas': macro('MsgBox "Waiting"')};

test.serial('Ctrl+Y asks while there is something to redo, and otherwise says what it did', async t => {
	const screen = await startScreen(t, ['one.mrk'], {files});
	screen.press('Ctrl+End');
	screen.type(' Typed.');
	screen.press('Ctrl+Z', 'Ctrl+Y');
	await screen.see('Redo is Alt+Z');
	screen.press('Enter');
	await screen.see('Sea poetry. Typed.');
	screen.press('Ctrl+Y');
	await screen.see('Gift of', 'Ctrl+Y applies local constant data', 'Ctrl+Z takes that back');
	screen.press('Ctrl+Z', 'Ctrl+O');
	await screen.see('Search Online Bibliographic Save File', 'Alt+O');
	t.notRegex(screen.text, /Gift of/);
});

test.serial('in a list, Ctrl+A offers to mark all, and q and Ctrl+C tell how to leave', async t => {
	const screen = await startScreen(t, ['three.mrk'], {files});
	screen.press('Ctrl+A', 'Enter');
	await screen.see('3 marked', 'Ctrl+G macros');
	screen.type('q');
	await screen.see('Find in List', 'To quit, press Ctrl+Q');
	screen.press('Ctrl+C');
	await screen.see('Canceled. To quit');
	screen.press('Ctrl+Q');
	t.is(await screen.exit(), 0);
});

test.serial('the menus open without Alt, and the keys that they show work in them', async t => {
	const screen = await startScreen(t, ['one.mrk'], {files});
	screen.press('Ctrl+K');
	await screen.see('Ctrl+K menus');
	screen.press('Ctrl+K');
	await screen.see('Log Off', 'other menus');
	screen.press('Ctrl+Q');
	t.is(await screen.exit(), 0);
});

test.serial('Ctrl+Q quits from a macro\'s dialog, asking about edits', async t => {
	const screen = await startScreen(t, ['one.mrk', '--bind', 'F12=ask.bas'], {files});
	screen.press('Enter', 'F12');
	await screen.see('Waiting');
	screen.press('Ctrl+Q');
	await screen.see('Save your edits');
	screen.type('n');
	t.is(await screen.exit(), 0);
});

test.serial('an Esc that arrives together with the next key still closes what is open', async t => {
	const screen = await startScreen(t, ['one.mrk'], {files});
	const [esc, down, f1] = ['\u001B', '\u001B[B', '\u001BOP'];
	screen.press('Alt+F');
	screen.type(esc + down);
	screen.press('F2');
	screen.type(esc + f1);
	await screen.see('First steps');
	screen.type(esc + down);
	await screen.see('Row 3');
	t.regex(screen.text, /100 1 .*\n.*245 1 0 .*\n.*650/);
});
