import {Buffer} from 'node:buffer';
import test from 'ava';
import {startScreen} from '../helpers/terminal.js';
import {mrk, tides} from './fixtures.js';

const openRecord = (t, record = tides, options = {}) => startScreen(t, ['one.mrk'], {files: {'one.mrk': record}, ...options});

test.serial('a field is typed, moved, deleted and brought back', async t => {
	const screen = await openRecord(t);
	await screen.see('1 100 1   Marsh, Edith.', 'Row 1  Col 1  INS');
	screen.press('Enter');
	screen.type('500  A note \u00045 ZZZ');
	await screen.see('2 500     A note ǂ5 ZZZ', 'Row 2  Col 19', 'ǂ5 Institution to which field applies', 'Tides : poems *');
	screen.press('Alt+Down');
	await screen.see('3 500');
	screen.press('Alt+Delete');
	await screen.seeNo('A note');
	screen.press('Ctrl+Z');
	await screen.see('3 500     A note');
	screen.press('Alt+Z');
	await screen.see('3 650');
	t.notRegex(screen.text, /A note/);
});

test.serial('text is overtyped, cut and pasted, and a copy reaches the system clipboard', async t => {
	const screen = await openRecord(t);
	screen.press('Tab', 'Tab', 'Tab', 'Insert');
	screen.type('H');
	await screen.see('Harsh, Edith.', 'OVR');
	screen.press('Home', 'Ctrl+Shift+Right', 'Ctrl+X', 'End', 'Ctrl+V');
	await screen.see('100 1   Edith.Harsh,');
	await screen.until(() => screen.output.includes(']52;'), 'the copy');
	t.true(screen.output.includes(`\u001B]52;c;${Buffer.from('Harsh, ').toString('base64')}\u0007`));
});

test.serial('a long field wraps and stays one row, and Down moves by screen line', async t => {
	const screen = await openRecord(t, mrk(String.raw`=520  \\$a${'word '.repeat(30)}end.`, String.raw`=650  \0$aSea poetry.`));
	screen.press('Tab', 'Tab', 'Tab', 'Right', 'Down');
	await screen.see('Row 1  Col 72');
	screen.press('Down', 'Down');
	await screen.see('Row 2  Col 7');
	screen.resize(120, 40);
	await screen.until(() => /^╰.{118}╯$/.test(screen.lines[37]), 'the larger frame');
	t.is(screen.lines.filter(line => line.includes('word')).length, 2);
});

test.serial('combining marks and wide characters line up, under a menu too; control characters are shown', async t => {
	const record = mrk('=245  00$6880-01$aCafe\u0301 t\uFE20s\uFE21ar', `=880  00$6245-01$a${'中文'.repeat(15)}`, String.raw`=500  \\$aA${'\u0007'}bell`);
	const screen = await openRecord(t, record);
	await screen.see('1┌245 0 0 中文', '2└245 0 0 Cafe\u0301', 'A␇bell');
	for (const [key, text] of [['End', 'Col 4'], ['Alt+E', 'Undo'], ['Right', 'Ctrl+K commands|Esc close']]) {
		screen.press(key);
		await screen.see(new RegExp(text));
		const {y} = await screen.find('1┌245');
		t.deepEqual([y, y + 1].map(row => screen.emulator.buffer.active.getLine(row).getCell(79).getChars()), ['│', '│']);
	}

	t.false(screen.output.includes('\u0007'));
});

test.serial('fast typing and a large paste lose no key', async t => {
	const screen = await openRecord(t);
	screen.press('Ctrl+End');
	screen.type('0123456789'.repeat(100));
	await screen.see('Row 3  Col 1017');
	screen.paste(`\r${Array.from({length: 2000}, (_, index) => `500  Note ${index + 1}`).join('\r')}`);
	await screen.see('2003 500     Note 2000');
	t.regex(screen.text, /Row 2003 {2}Col 15/);
});

test.serial('the fixed field takes typing and picked codes, and moves to the bottom or among the fields', async t => {
	const screen = await openRecord(t);
	await screen.click('Lang');
	screen.type('fre');
	await screen.see('Lang fre', 'Language · French');
	await screen.click('Ills');
	screen.press('Ctrl+Space');
	screen.type('maps\r');
	await screen.see('Ills b···');
	screen.press('Ctrl+Space');
	screen.type('a\r');
	await screen.see('Ills ab··');
	screen.press('Alt+V', 'F', 'B');
	await screen.see(/Marsh, Edith[^]*Rec stat[^]*Lang fre/);
	screen.press('Alt+V', 'F', 'V');
	await screen.see('1 LDR', '5 100');
	t.regex(screen.text, /4 008 {5}240101s2024 {4}xxuab {9}000 0 fre d/);
});

test.serial('the mouse places the cursor, selects and scrolls', async t => {
	const screen = await openRecord(t, mrk(...Array.from({length: 40}, (_, index) => String.raw`=500  \\$aNote ${index + 1} of forty.`)));
	await screen.click('2 of forty');
	await screen.see('Row 2  Col 11');
	await screen.drag('Note 3', '3 of forty');
	screen.type('#');
	await screen.see('500     #3 of forty.');
	await screen.wheel('down', 'Note 5');
	await screen.seeNo('#3');
	screen.type('0');
	await screen.see('#03 of forty.');
	t.regex(screen.text, /Row 3 {2}Col 8/);
});

test.serial('help is at hand: the palette, the keys, the field and the diacritics', async t => {
	const screen = await openRecord(t);
	screen.type('\u000Bdelte\u007F\u007Fete field\r');
	await screen.see('1 245');
	screen.press('Shift+F1');
	await screen.see('245 Title Statement', 'Second indicator: Nonfiling characters');
	screen.press('Esc', 'F1');
	await screen.see('First steps');
	screen.press('End');
	await screen.see('Moving in a list');
	screen.press('Esc', 'Ctrl+End', 'Left', 'Ctrl+E');
	screen.type('acute\r');
	screen.type('\u001B2\u001B@');
	await screen.see('Sea poetry\u0301₂².');
	t.regex(screen.text, /Row 2 {2}Col 19/);
});

test.serial('with NO_COLOR the cursor, the selection and the focus still show', async t => {
	const screen = await openRecord(t, tides, {env: {NO_COLOR: '1', CI: 'true'}});
	t.deepEqual([await screen.isInverse('100 1'), await screen.isInverse('245 1'), await screen.isInverse('1 Tides')], [true, false, true]);
	await screen.drag('Sea', 'poetry');
	await screen.see('Row 3  Col 6');
	await screen.until(() => screen.output.includes('Sea \u001B'), 'the selection');
	t.true(await screen.isInverse('ea poetry'));
	t.notRegex(screen.output, /\u001B\[[34]8;/);
});
