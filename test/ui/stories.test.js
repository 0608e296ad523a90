// A cataloger's work from end to end, on the sample records and the bundled macros.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {parseRecords} from '../../source/marc/files/index.js';
import {startScreen} from '../helpers/terminal.js';

function exportedFields({folder}) {
	const file = fs.readdirSync(folder, {recursive: true}).find(name => name.endsWith('export.dat'));
	return parseRecords(fs.readFileSync(path.join(folder, file)), file).items.flatMap(({record}) => record.fields.map(({tag, content}) => tag + content.replaceAll('\u001F', '$')));
}

test.serial('a newcomer opens a sample, edits it, presses a macro\'s key, fills in its dialog and sees the change', async t => {
	const screen = await startScreen(t);
	await screen.see('Online: ZZZ', 'O pioneers!', 'Enter open');
	screen.press('Down', 'Down', 'Enter');
	await screen.see('245 1 0 My A', 'Type a', 'F7 Add33x');
	screen.press('Ctrl+End', 'Enter');
	screen.type('500  My first note.');
	screen.press('F7');
	await screen.see('Running Add33x', '(•)');
	screen.press('Enter');
	await screen.see(/\+ ?\d+ 336 {5}text ǂb txt/, /\+ ?\d+ 338 {5}volume/);
	screen.press('Ctrl+Z', 'Ctrl+End');
	await screen.seeNo('336');
	await screen.see('My first note.');
	screen.press('Ctrl+Q');
	await screen.see('Save your edits');
	screen.press('Alt+N');
	t.is(await screen.exit(), 0);
});

test.serial('copy cataloging: search, open, edit, macro, validate, update holdings, export', async t => {
	const screen = await startScreen(t, [], {columns: 120, rows: 40});
	screen.press('F2');
	screen.type('au:austen\r');
	await screen.see('WorldCat Search List: au:austen');
	await screen.click('Emma');
	screen.press('Enter', 'Ctrl+End', 'Enter');
	screen.type('5009 Gift of the Friends.');
	screen.press('F7', 'Enter', 'Shift+F5');
	await screen.see('1 validation error', 'indicator in 500', 'Col 4');
	screen.press('Enter', 'Delete', 'Shift+F5');
	await screen.see('No validation errors');
	screen.press('F8');
	await screen.see(/╰.* Held/);
	screen.press('F5');
	await screen.see('Exported to');
	const fields = exportedFields(screen);
	t.true(fields.includes('500  $aGift of the Friends.'));
	t.true(fields.includes('336  $atext$btxt$2rdacontent'));
});

test.serial('original cataloging: a workform is filled in, validated and added to WorldCat', async t => {
	const screen = await startScreen(t, [], {columns: 120, rows: 40});
	screen.press('Ctrl+K');
	screen.type('create books\r');
	await screen.see('OCLC NEW', 'Workform');
	await screen.click('245');
	screen.press('Tab');
	screen.type('00Tide tables of Sampleton.');
	screen.press('Shift+F5');
	await screen.see(/\d+ validation errors/);
	screen.press('Esc');
	for (const [label, code] of [['ELvl', '7'], ['Desc', 'i'], ['DtSt', 's'], ['Dates', '2026'], ['Lang', 'eng'], ['Ctry', 'ohu']]) {
		await screen.click(`${label} `);
		screen.type(code);
		await screen.see(new RegExp(`${label} +${code}`));
	}

	screen.press('Shift+F5');
	await screen.see('No validation errors');
	screen.press('F8');
	await screen.see(/OCLC \d+/);
	screen.press('Ctrl+W', 'F2');
	screen.type('ti:tide tables\r');
	await screen.see('245 0 0 Tide tables of Sampleton.');
	t.regex(screen.text, /Online WorldCat.*Held/);
});
