import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import test from 'ava';
import {cnx, temporaryFolder} from '../helpers/command-line.js';
import {startScreen} from '../helpers/terminal.js';
import {threeRecords, tides} from './fixtures.js';

const files = {'fruit.mrk': threeRecords, 'one.mrk': tides, 'notes.txt': 'Not MARC at all.\n'};
const read = (screen, name) => fs.readFileSync(path.join(screen.folder, name), 'utf8');

function terminalState({emulator: {buffer, modes}, output}) {
	return [buffer.active.type, modes.bracketedPasteMode, modes.mouseTrackingMode, modes.wraparoundMode, output.lastIndexOf('[?25h') > output.lastIndexOf('[?25l')];
}

const restored = ['normal', false, 'none', true, true];

test.serial('a file opens as a list; a record is edited and saved back', async t => {
	const screen = await startScreen(t, ['fruit.mrk'], {files});
	await screen.see('Pears.', 'Quinces.', '1 of 3');
	screen.press('Down', 'Enter', 'Ctrl+End');
	screen.type(' And crabs.');
	screen.press('Ctrl+S');
	await screen.see('Saved fruit.mrk.');
	screen.press('Ctrl+Q');
	t.is(await screen.exit(), 0);
	t.deepEqual(read(screen, 'fruit.mrk').match(/(?<==245 {2}00\$a).*/g), ['Pears.', 'Apples. And crabs.', 'Quinces.']);
	t.deepEqual(terminalState(screen), restored);
});

test.serial('quitting with unsaved edits asks first', async t => {
	const screen = await startScreen(t, ['one.mrk'], {files});
	screen.press('Alt+Delete', 'Ctrl+Q');
	await screen.see('Save your edits to one.mrk?');
	screen.press('Esc');
	await screen.seeNo('Save your edits');
	screen.press('Ctrl+Q');
	await screen.click('No ');
	t.is(await screen.exit(), 0);
	t.is(read(screen, 'one.mrk'), tides);
});

test.serial('a list is marked and sorted, and tabs switch windows', async t => {
	const screen = await startScreen(t, ['one.mrk', 'fruit.mrk'], {files});
	screen.press('Space', 'Space');
	await screen.see('2 marked  3 of 3');
	await screen.click('Title');
	await screen.see('Title↑', /✓.*Apples.*\n.*✓.*Pears.*\n│ {2}3.*Quinces/);
	await screen.click('Tides');
	await screen.see('Sea poetry.');
	screen.press('Alt+N');
	await screen.click('Pears');
	await screen.click('Pears');
	await screen.see('245 0 0 Pears.');
	t.regex(screen.lines[1], /1 Tides : poems │ 2 fruit.mrk │ 3 Pears │/);
});

test.serial('a terminal that is too small is told so, until it grows', async t => {
	const screen = await startScreen(t, ['one.mrk'], {files, columns: 40, rows: 10});
	await screen.see('The terminal is too small');
	screen.resize(80, 24);
	await screen.see('Sea poetry.');
	t.notRegex(screen.text, /too small/);
});

if (process.platform !== 'win32') {
	test.serial('a signal restores the terminal', async t => {
		const screen = await startScreen(t, ['one.mrk'], {files});
		t.is(screen.emulator.buffer.active.type, 'alternate');
		screen.kill('SIGTERM');
		t.is(await screen.exit(), 143);
		t.deepEqual(terminalState(screen), restored);
	});

	test.serial('a crash restores the terminal, and shows no stack trace', async t => {
		const fault = 'process.on("SIGUSR2", () => { throw new Error("a planted fault"); });';
		const screen = await startScreen(t, ['one.mrk'], {files: {...files, 'fault.cjs': fault}, env: {NODE_OPTIONS: '--require ./fault.cjs'}});
		screen.kill('SIGUSR2');
		t.is(await screen.exit(), 1);
		t.deepEqual(terminalState(screen), restored);
		t.regex(screen.text.trim(), /^cnx: a planted fault.*$/);
	});
}

const refusals = [
	[[], /needs a terminal/],
	[['missing.mrc'], /Cannot open missing.mrc: no such file/],
	[['notes.txt'], /notes.txt.*MARC/],
	[['chek'], /neither a file nor a command/],
	[['--bind', 'F7'], /give a key and a macro/],
	[['--bind', 'F7=missing.bas'], /missing.bas: no such file/],
	[['--bind', 'x=notes.txt'], /types a character/],
];

for (const [argv, message] of refusals) {
	test.serial(`"cnx ${argv.join(' ')}" without a terminal is refused in one line`, async t => {
		const {status, stdout, stderr} = await cnx(temporaryFolder(t, files), argv);
		t.deepEqual([status, stdout, stderr.trimEnd().split('\n').length], [2, '', 1]);
		t.regex(stderr, message);
	});
}

test.serial('the main help lists every command', async t => {
	const {stdout} = await cnx(temporaryFolder(t), ['--help']);
	const commands = fs.readdirSync(new URL('../../source/cli/commands', import.meta.url)).map(file => path.parse(file).name);
	t.deepEqual(commands.filter(name => !stdout.includes(`$ cnx ${name} `)), ['screen']);
});

test.serial('after a save that fails, the record still shows as unsaved', async t => {
	const screen = await startScreen(t, ['in/one.mrk'], {files: {'in/one.mrk': tides}});
	fs.rmSync(path.join(screen.folder, 'in'), {recursive: true});
	screen.press('Ctrl+End', 'Enter');
	screen.paste('690  One.\r\r691  Two.\r\r');
	screen.press('Ctrl+S');
	await screen.see('Cannot write', 'Save As', 'Ctrl+S save');
	t.regex(screen.text, /Tides.* \* [^]*690 +One\..*\n.*691 +Two\./);
});
