import path from 'node:path';
import test from 'ava';
import {findTests} from '../../../source/replay/regression/find-tests.js';
import {Suite} from '../../../source/replay/regression/suite.js';
import {temporaryFolder} from '../../helpers/command-line.js';
import {bookText, lines, macroText} from '../../helpers/replay.js';
import {testTable} from '../../helpers/tables.js';

/** The verdict of a test file of one case, and the keys that differ. A line is the macro, `with`, and the case's keys. */
async function verdictOf(line, t, options = {}) {
	const [statements, keys] = line.split(' with ');
	const folder = temporaryFolder(t, {
		'm.bas': macroText(statements), 'book.mrk': bookText(), 'two.mrk': `${bookText('One')}\n${bookText('Two')}`, 'a.test.yaml': lines('version: 1', 'macro: m.bas', 'record: book.mrk', `cases: [{${keys}}]`),
	});
	const [{verdict, differences}] = await new Suite(options).run(path.join(folder, 'a.test.yaml'));
	return [verdict, ...differences.map(({key}) => key)].join(' ');
}

testTable(test, 'five keys are always checked, and the others only when they are there', verdictOf, String.raw`
	Beep with expect: {} → failed effects
	Beep with expect: {effects: [beep]} → passed
	Beep: Beep with expect: {effects: [beep]} → failed effects
	x = 1 with expect: {effects: [beep]} → failed effects
	MsgBox "a": MsgBox "b" with expect: {messages: [b, a]} → failed messages
	MsgBox "a" & Chr(13) & Chr(10) & "b" with expect: {messages: ["a\nb"]} → passed
	CS.DeriveNewRecord True with expect: {} → failed topRecord
	CS.SetFixedField "ELvl", "7" with expect: {} → failed record
	Error 5 with expect: {} → failed status
	Error 5 with expect: {status: error} → passed
	Error 5 with expect: {status: error, error: {line: 3}} → failed error
	CS.KeyDown: CS.CopyField with expect: {} → passed
	CS.KeyDown with expect: {cursor: "1,1"} → failed cursor
	CS.SetCursorFixedField "Lang" with expect: {cursor: Lang} → passed
	CS.CloseRecord False with expect: {window: 0} → failed window
	CS.CopyControlNumber with expect: {clipboard: OLD} → failed clipboard
	x = 1 with files: {'C:\a': x}, expect: {files: {'C:\a': }} → failed files
	x = 1 with expect: {files: {'C:\a': }} → passed
`);

testTable(test, 'the keys of a case set the scene', verdictOf, String.raw`
	MsgBox Now with expect: {messages: [1/15/2026 9:00:00 AM]} → passed
	MsgBox Date with now: 2001-02-03, expect: {messages: [2/3/2001]} → passed
	MsgBox CS.ItemType with record: , expect: {messages: ["-1"]} → passed
	MsgBox CS.WindowCount with alsoOpen: two.mrk, expect: {messages: ["3"]} → passed
	CS.CopySelected with select: "2,6-2,9", expect: {clipboard: Tide} → passed
	MsgBox Clipboard.GetText with clipboard: a, expect: {messages: [a]} → passed
	CS.GetFirstSelectedItem: CS.Copy 2, 6, 2, 8 with record: two.mrk, list: true, marked: [2], expect: {clipboard: Two} → passed
	x = 1 with record: two.mrk, list: true, marked: [3], expect: {} → invalid
	x = 1 with record: two.mrk, expect: {} → invalid
	MsgBox FileLen("C:\a") with files: {'C:\a': "é\n"}, expect: {messages: ["3"]} → passed
	Do: Loop with timeout: 0.01, expect: {status: timeout} → passed
`);

testTable(test, '--update records an error, but no timeout or missing answer', (line, t) => verdictOf(line, t, {updates: true}), `
	Error 5 with name: a → updated status
	x = InputBox("?") with name: a → failed status
	Do: Loop with timeout: 0.01 → failed status
	MsgBox "a": x = InputBox("?") with expect: {status: needs-answer} → updated messages
`);

test('--now holds for a case that has no time of its own', async t => {
	const options = {now: new Date(1999, 0, 1)};
	t.is(await verdictOf('MsgBox Year(Now) with expect: {messages: ["1999"]}', t, options), 'passed');
	t.is(await verdictOf('MsgBox Year(Now) with now: 2001-02-03, expect: {messages: ["2001"]}', t, options), 'passed');
});

test('a folder is searched for test files, and a macro stands for the test file of its name', t => {
	const folder = temporaryFolder(t, {
		'b.test.yaml': '', 'b.bas': '', 'c.yaml': '', 'in/a.test.yml': '', '.hidden/a.test.yaml': '', 'node_modules/a.test.yaml': '',
	});
	const namesAt = (...paths) => findTests(paths.map(name => path.join(folder, name))).files.map(file => path.basename(file));
	t.deepEqual([namesAt('.', 'b.bas'), namesAt('b.bas')], [['b.test.yaml', 'a.test.yml'], ['b.test.yaml']]);
});
