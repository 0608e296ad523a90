import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {startScreen} from '../helpers/terminal.js';
import {macro, tides} from './fixtures.js';

const withMacro = (t, text) => startScreen(t, ['one.mrk', '--bind', 'F5=fix.bas'], {files: {'one.mrk': tides, 'fix.bas': text}});

test.serial('a bound macro is advertised, marks its rows, and is undone in one step', async t => {
	const screen = await withMacro(t, macro('CS.AddField 1, "500  First."', 'CS.SetField 1, "650 0Tides."', 'CS.SetFixedField "Lang", "fre"'));
	await screen.click('F5 fix');
	await screen.see('+ 3 500     First.', '+ 4 650   0 Tides.', '  2 245', 'Lang fre');
	screen.press('Ctrl+Z');
	await screen.see('  3 650   0 Sea poetry.', 'Lang eng');
	t.notRegex(screen.text, /First\.|poems \*/);
});

test.serial('the view is live while a macro runs, and Ctrl+C stops an endless GoTo', async t => {
	const screen = await withMacro(t, macro('CS.AddField 1, "500  Still going."', 'On Error Resume Next', 'again:', 'GoTo again'));
	screen.press('F5');
	await screen.see('+ 3 500     Still going.', 'Running fix', 'Ctrl+C stop macro');
	screen.type('dropped');
	screen.press('Ctrl+C');
	await screen.see(/Stopped fix.bas at line [67]/);
	screen.press('Ctrl+End');
	screen.type(' Usable.');
	await screen.see('Sea poetry. Usable.');
	t.notRegex(screen.text, /Running|dro/);
});

test.serial('keys typed ahead reach the dialog and then the record, in order', async t => {
	const screen = await withMacro(t, macro('start = Timer', 'Do While Abs(Timer - start) < 0.3', 'Loop', 'CS.AddField 1, "500  " & InputBox$("Note")', 'CS.EndRecord'));
	screen.press('F5');
	screen.type('Typed early.\r And late.');
	await screen.see('Sea poetry. And late.');
	t.regex(screen.text, /500 {5}Typed early\./);
});

test.serial('a dialog function gets idle calls, and Ctrl+C stops a macro that waits in a dialog', async t => {
	const text = `Declare Function Tick(id As String, action As Integer, supplement As Long) As Integer
${macro('Begin Dialog Clock 120, 40, "Clock", .Tick', 'Text 4, 4, 100, 10, "none", .Face', 'OKButton 4, 20, 40, 14', 'End Dialog', 'Dim d As Clock', 'Dialog d', 'CS.AddField 1, "500  Not reached."')}
Function Tick(id As String, action As Integer, supplement As Long) As Integer
If action = 5 Then Tick = 1
If action = 5 And supplement = 4 Then DlgText "Face", "idled"
End Function`;
	const screen = await withMacro(t, text);
	screen.press('F5');
	await screen.see('idled');
	screen.press('Ctrl+C');
	await screen.see('Stopped');
	t.notRegex(screen.text, /Clock|Not reached/);
});

test.serial('errors give the place and the line, and a fixed macro is picked up', async t => {
	const screen = await withMacro(t, macro('x = (1 +'));
	screen.press('F5');
	await screen.see('does not compile', 'fix.bas, line 4, column', 'x = (1 +');
	screen.press('Enter');
	await screen.seeNo('does not compile');
	fs.writeFileSync(path.join(screen.folder, 'fix.bas'), macro('n = 0', 'x = 1 / n'));
	screen.press('F5');
	await screen.see('Division by zero', 'line 5');
	t.regex(screen.text, /x = 1 \/ n/);
});

test.serial('a macro is picked from the books by a few letters', async t => {
	const screen = await startScreen(t, ['one.mrk', '--macros', 'books'], {files: {'one.mrk': tides, 'books/Local/Stamp.bas': macro('CS.AddField 1, "590  Stamped."')}});
	screen.press('Ctrl+G');
	await screen.see('Local!Stamp', /Everyday!AddNote +Alt\+F7/);
	screen.type('loc stamp\r');
	await screen.see('Stamped.');
	t.regex(screen.text, /\+ 3 590/);
});
