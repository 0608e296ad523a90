import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import test from 'ava';
import {createBook, MacroLibrary, saveMacro} from '../../../source/books/index.js';
import {temporaryFolder} from '../../helpers/command-line.js';
import {startScreen} from '../../helpers/terminal.js';
import {macro, tides} from '../fixtures.js';

const counting = `Declare Function Twice(n%) As Integer
${macro('Dim tags(1) As String', 'For i% = 0 To 1', '  tags(i%) = "59" & CStr(Twice(i%))', '  CS.AddField 1, tags(i%) & "  " & InputBox("Which note?")', 'Next')}
Function Twice(n%) As Integer
  If n > 0 Then n = n + 0
  Twice = n * 2
End Function
`;

/** Opens the macro in the editor by way of the manager. */
async function edit(t, text, options) {
	const screen = await startScreen(t, ['one.mrk', '--macros', 'books', '--bind', 'F12=Local!Fix'], {files: {'one.mrk': tides, 'books/Local/Fix.bas': text}, ...options});
	screen.press('Alt+M', 'Down', 'Enter');
	await screen.see('Local!Fix', 'Ln 1');
	return Object.assign(screen, {file: path.join(screen.folder, 'books/Local/Fix.bas')});
}

function goToLine(screen, line) {
	screen.press('Ctrl+L');
	screen.type(`${line}\r`);
}

test.serial('Ctrl+Space completes a command, and one of the macro\'s own names', async t => {
	const screen = await edit(t, counting);
	goToLine(screen, 9);
	screen.press('End', 'Enter');
	screen.type('CS.getfixedf');
	screen.press('Ctrl+Space');
	await screen.see('Complete the word', 'CS.GetFixedField(');
	screen.press('Enter');
	screen.type(' "Lang", tag');
	screen.press('Ctrl+Space');
	await screen.see('tags(0 To 1) As String');
	screen.press('Enter');
	screen.type(' \' ');
	screen.press('Ctrl+Space');
	await screen.see('There is nothing to complete here.');
	screen.press('Ctrl+S');
	await screen.see('Saved');
	t.is(fs.readFileSync(screen.file, 'utf8').split('\n')[9].trim(), 'CS.GetFixedField "Lang", tags \'');
});

test.serial('debugging to a breakpoint, and on through a call and a dialog', async t => {
	const screen = await edit(t, counting);
	goToLine(screen, 7);
	screen.press('F9', 'Esc', 'F12');
	await screen.see('● 7►', 'Paused Fix', 'i = 0', 'Sea poetry.');
	screen.press('F8');
	await screen.see('13►', /Twice +line 13/, /Main +line 7/, 'n = 0');
	screen.press('F8');
	await screen.see('14►');
	screen.press('Ctrl+F8');
	await screen.see('8►');
	screen.press('F6', 'Down', 'Down', 'Down', 'Enter');
	await screen.see('(0) = "590"');
	screen.press('Esc', 'F10');
	await screen.see('Which note?');
	screen.type('First.\r');
	await screen.see('9►', /590 +First\./);
	screen.type('x');
	await screen.see('A macro is paused');
	screen.press('F5');
	await screen.see('● 7►', 'i = 1');
	screen.press('F10');
	await screen.see('8►');
	screen.resize(120, 40);
	await screen.see(/OCLC NEW.*╮╭─ Local!Fix/, '8►');
	screen.press('Ctrl+C');
	await screen.see('Stopped Local!Fix at line 8');
	t.notRegex(screen.text, /►|592/);
});

test.serial('run to cursor, and animate until a key pauses it', async t => {
	const screen = await edit(t, macro('n = 0', 'Do', '  n = n + 1', 'Loop'));
	await screen.click('n + 1');
	screen.press('F7');
	await screen.see('6►', 'n = 0');
	await screen.click('6►');
	screen.press('F5');
	await screen.see('●6►', 'n = 1');
	screen.press('F9');
	screen.press('Ctrl+F5');
	await screen.see('any key pause', /n = [2-9]/);
	screen.press('Esc');
	await screen.see('F5 go on');
	screen.press('Shift+F5');
	await screen.seeNo('Paused');
	t.regex(screen.text, /F5 run/);
});

test.serial('an error opens the macro at its line; checking and help lead to the cure', async t => {
	const screen = await edit(t, macro('CS.AddFeld 1, "590  A."', 'x = (1 +'));
	screen.press('Ctrl+W', 'F12');
	await screen.click('Open at Line 5');
	await screen.see('Ln 5');
	screen.press('F4');
	await screen.see('4?', '5!', /1 of 2, warning.*AddField/);
	screen.press('Ctrl+R');
	screen.type('feld\rField\r');
	screen.press('Right');
	await screen.see('CS.AddField(instance, text)');
	screen.press('F4', 'End');
	screen.type(' 2)');
	screen.press('F4');
	await screen.see('No errors');
	screen.press('F5');
	await screen.see(/590 +A\./, 'Local!Fix *');
	screen.press('Ctrl+Q');
	screen.type('n');
	await screen.see('Save your edits to Local!Fix?');
	screen.type('y');
	t.is(await screen.exit(), 0);
	t.is(fs.readFileSync(screen.file, 'utf8'), macro('CS.AddField 1, "590  A."', 'x = (1 + 2)'));
});

test.serial('after an error, the calls and variables are as they were', async t => {
	const screen = await edit(t, `Dim total%\nSub Share(parts%)\n  part% = total / parts\nEnd Sub\n${macro('total = 12', 'who$ = "Edith"', 'Share 0')}`);
	screen.press('F5');
	await screen.see('Division by zero', /Share +line 3/, 'parts = 0', 'total = 12');
	screen.press('F6', 'Down', 'Enter');
	await screen.see('who = "Edith"');
	screen.press('Esc', 'Esc');
	await screen.see('Alt+D to macro');
	t.notRegex(screen.text, /Calls and variables/);
});

test.serial('a change on disk is picked up, and never written over unasked', async t => {
	const screen = await edit(t, macro());
	fs.writeFileSync(screen.file, macro('MsgBox "From" & " outside"'));
	screen.press('F5');
	await screen.see('From outside');
	screen.press('Enter');
	screen.paste('\' \u001B[31mMine\r');
	await screen.see('␛[31mMine');
	fs.writeFileSync(screen.file, macro('\' Theirs'));
	screen.press('Ctrl+S');
	await screen.see('Another program has changed');
	screen.type('n');
	await screen.see('Theirs');
	t.is(fs.readFileSync(screen.file, 'utf8'), macro('\' Theirs'));
});

test.serial('$EDITOR edits a macro inside a .mbk book', async t => {
	const folder = temporaryFolder(t, {'one.mrk': tides, 'editor.cjs': 'require("fs").appendFileSync(process.argv[2], "\' Added outside");'});
	const book = createBook(path.join(folder, 'books'), 'Local');
	saveMacro(book, 'Fix', macro());
	const screen = await edit(t, '', {folder, env: {VISUAL: '', EDITOR: `"${process.execPath}" editor.cjs`}});
	screen.press('Ctrl+E');
	await screen.see('Added outside', 'Saved Local!Fix');
	t.regex(new MacroLibrary().find(`${book.path}!Fix`).text, /End Sub\r\n' Added outside$/);
});
