import process from 'node:process';
import test from 'ava';
import {cliPath} from '../helpers/command-line.js';
import {startScreen} from '../helpers/terminal.js';
import {tides} from './fixtures.js';

const files = {'one.mrk': tides};
const onUnix = process.platform === 'win32' ? test.serial.skip : test.serial;

test.serial('a key that may be another asks before a final action, and Enter does nothing', async t => {
	const screen = await startScreen(t, [], {env: {CNX_TERMINAL: 'apple'}, columns: 120});
	screen.press('Enter');
	await screen.see('Row 1');
	screen.press('F8');
	await screen.see('F8: Update Holdings', 'Alt+F3: Online Save File');
	screen.press('Enter');
	await screen.seeNo('Which Key');
	t.notRegex(screen.text, /update holdings-c|holdings updated/i);
	screen.press('F8', 'Alt+2', 'Enter');
	await screen.see('Search Online Authority Save File');
	screen.press('Esc');
	await screen.seeNo('Search Online Authority Save File');
	screen.type('\u001B[17~');
	await screen.see('This terminal sends F6 and Alt+F1 alike. Log Off is Alt+Shift+F F.');
	screen.press('Alt+Shift+F');
	await screen.see('Save As');
});

test.serial('Cmd+C copies the selection, and types nothing', async t => {
	const screen = await startScreen(t, ['one.mrk'], {files});
	screen.press('Ctrl+End', 'Ctrl+Shift+Left');
	screen.type('\u001B[99;9u');
	screen.press('End', 'Ctrl+V');
	await screen.see('Sea poetry.poetry.');
	t.true(screen.output.includes('\u001B[>5u'));
});

onUnix('Suspend gives the terminal to the shell, and fg brings the screen back', async t => {
	const screen = await startScreen(t, [], {files, shell: `"${process.execPath}" "${cliPath}" one.mrk`});
	screen.press('Alt+F');
	screen.type('u');
	await screen.see('Stopped');
	t.notRegex(screen.text, /Sea poetry/);
	screen.type('fg\r');
	await screen.see('Sea poetry.');
	screen.press('Ctrl+End');
	screen.type(' Back.');
	await screen.see('Sea poetry. Back.');
});
