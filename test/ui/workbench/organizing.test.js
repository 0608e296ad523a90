import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {cnx} from '../../helpers/command-line.js';
import {startScreen} from '../../helpers/terminal.js';
import {macro, tides} from '../fixtures.js';

const files = {'one.mrk': tides};
const settingsOf = ({folder}) => JSON.parse(fs.readFileSync(path.join(folder, 'home/profiles/MyProfile.json'), 'utf8'));

test.serial('recording a macro and binding it, for this run and the next', async t => {
	const screen = await startScreen(t, ['one.mrk'], {files});
	screen.press('Alt+R', 'Ctrl+End', 'Enter');
	screen.type('690  Gift of a friend.');
	await screen.see('● REC');
	screen.press('Alt+Shift+R', 'Enter');
	screen.type('691  Left out.');
	await screen.see('REC paused');
	screen.press('Alt+Shift+R', 'Alt+R');
	screen.type('Gift\r');
	await screen.see('A key for MyMacros!Gift');
	screen.press('F5');
	await screen.see('F5 is in use: Action > Export');
	screen.press('Alt+J', 'Enter');
	await screen.see('Alt+J is now MyMacros!Gift');
	screen.press('Ctrl+Q');
	screen.type('n');
	await screen.exit();

	const next = await startScreen(t, ['one.mrk'], {folder: screen.folder});
	next.press('Alt+J');
	await next.see(/690 +Gift of a friend\./);
	t.notRegex(next.text, /Left out|Recover/);
	t.like(await cnx(screen.folder, ['check', 'MyMacros!Gift', '--home', 'home']), {status: 0});
	const {stdout} = await cnx(screen.folder, ['run', 'MyMacros!Gift', 'one.mrk']);
	t.regex(stdout, /\+ 690 +Gift of a friend/);
});

test.serial('a key follows its macro through the organizer, and a bundled macro is edited as a copy', async t => {
	const screen = await startScreen(t, ['one.mrk'], {files});
	screen.press('Alt+M');
	screen.type('/lesson1\r\rx');
	await screen.see('A bundled macro cannot be changed');
	screen.press('Enter', 'Ctrl+O');
	screen.type('bSpare\r/mymacros!lesson\rk');
	screen.press('Alt+J', 'Enter');
	screen.type('aNotes\riEnds notes.\rm\r');
	await screen.see(/Spare +1 macro.*\n.*Notes +Ends notes\. +Alt\+J/);
	t.deepEqual(settingsOf(screen).keys, {'Alt+J': {kind: 'macro', value: 'Spare!Notes'}});
	screen.type('d');
	await screen.see('Delete Spare!Notes?');
	screen.type('y');
	await screen.see(/Spare +0 macros/);
	t.deepEqual(settingsOf(screen).keys, {});
});

test.serial('a text goes on a key and a command on a user tool; resetting gives the key back', async t => {
	const screen = await startScreen(t, ['one.mrk'], {files});
	screen.press('Ctrl+End', 'Alt+T');
	screen.type('ka');
	screen.press('Ctrl+Q');
	await screen.see('cannot be given away');
	screen.press('F5', 'Enter');
	screen.type('text\r (Ours)\r');
	await screen.see('hides the key\'s default, Action > Export');
	screen.press('Esc', 'F5', 'Alt+T');
	screen.type('ua\rcommand\rmove field up\r');
	screen.press('Esc', 'Alt+T');
	screen.type('u');
	await screen.see(/Tool 1 +Edit > Cut Copy Paste/);
	screen.type('1');
	await screen.see(/2 650 .*Sea poetry\. \(Ours\)/);
	screen.press('Alt+T');
	screen.type('kry');
	await screen.seeNo('(Ours)');
	await screen.until(() => Object.keys(settingsOf(screen).keys).length === 0, 'the keys to be reset');
	t.deepEqual(settingsOf(screen).tools, {1: {kind: 'action', value: 'edit.move-up'}});
});

test.serial('a default key is left empty, and given back', async t => {
	const screen = await startScreen(t, ['one.mrk'], {files});
	screen.press('Alt+T');
	screen.type('kd');
	await screen.see(/F7 +\(empty\)/);
	screen.press('Esc', 'F7', 'Down');
	await screen.see('Row 2', 'Ctrl+F7 ChangeCase');
	screen.press('Alt+T');
	screen.type('kd');
	await screen.see('F7 is again OCLC!Add33x');
	t.deepEqual(settingsOf(screen).keys, {});
});

test.serial('the last run is saved as a case that cnx test passes, until the macro changes', async t => {
	const fix = tag => macro('CS.GetSelectedText s$', `CS.AddField 1, "${tag}  " & s$ & InputBox("Who?") & Date$`, 'MsgBox "Added."');
	const screen = await startScreen(t, ['one.mrk', '--bind', 'F12=fix.bas'], {files: {...files, 'fix.bas': fix('590')}});
	screen.press('Down', 'Tab', 'Tab', 'Tab', 'Ctrl+Shift+Right', 'F12');
	screen.type('Edith\r\r');
	screen.press('Alt+T');
	screen.type('mt\r');
	await screen.see('Saved, and it passes');
	t.regex(fs.readFileSync(path.join(screen.folder, 'fix.test.yaml'), 'utf8'), /select: 2,6-2,11[^]*text: Edith[^]*Added\.[^]*Tides Edith/);
	t.like(await cnx(screen.folder, ['test']), {status: 0});
	fs.writeFileSync(path.join(screen.folder, 'fix.bas'), fix('591'));
	t.like(await cnx(screen.folder, ['test']), {status: 1});
});

for (const signal of ['SIGKILL', 'SIGHUP']) {
	test.serial(`edits to a record and a macro survive ${signal}, and a second copy leaves them alone`, async t => {
		const screen = await startScreen(t, ['one.mrk'], {files});
		const {folder} = screen;
		const recovery = path.join(folder, 'home/recovery');
		const kept = () => fs.existsSync(recovery) ? fs.readdirSync(recovery).filter(name => name.endsWith('.json')).map(name => fs.readFileSync(path.join(recovery, name), 'utf8')).join('') : '';
		screen.press('Ctrl+End');
		screen.type(' In the record.');
		screen.press('Alt+M');
		screen.type('nDraft\r\' In the macro.');
		await screen.until(() => kept().includes('In the macro.'), 'the recovery file');
		const second = await startScreen(t, ['one.mrk'], {folder});
		second.press('Ctrl+Q');
		t.is(await second.exit(), 0);
		screen.kill(signal);
		await screen.exit();

		const next = await startScreen(t, [], {folder});
		await next.see('File one.mrk: 1 record', 'Macro: MyMacros!Draft');
		next.press('Enter');
		await next.see('In the record.', 'MyMacros!Draft *');
		next.press('Ctrl+Q');
		next.type('yy');
		t.is(await next.exit(), 0);
		t.regex(fs.readFileSync(path.join(folder, 'one.mrk'), 'utf8'), /Sea poetry\. In the record\./);
		t.is(kept(), '');
	});
}
