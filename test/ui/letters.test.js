import test from 'ava';
import {startScreen} from '../helpers/terminal.js';
import {macroText} from '../helpers/replay.js';
import {tides} from './fixtures.js';

test.serial('letters typed in a dialog reach the record, and the status line says that Connexion differs', async t => {
	const files = {'one.mrk': tides, 'ask.bas': macroText('CS.AddField 99, "590  " & Trim(InputBox("Who?"))', 'MsgBox "Added."')};
	const screen = await startScreen(t, ['one.mrk', '--bind', 'F7=ask.bas'], {files, columns: 120});
	screen.press('F7');
	await screen.see('Who?');
	screen.type('Straße, Łob, мир\r');
	await screen.see('Added.');
	screen.press('Enter');
	await screen.seeNo('Added.');
	await screen.see('Straße, Łob, мир', 'Connexion itself would garble');
	t.notRegex(screen.text, /\?/);
});
