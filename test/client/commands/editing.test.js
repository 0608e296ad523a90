import test from 'ava';
import {setControl} from '../../../source/editor/fields.js';
import {openClient, rowsOf, runStatements} from '../../helpers/client.js';
import {linesOf, recordOf} from '../../helpers/records.js';
import {hasParts} from '../../helpers/parts.js';

// Rows: 040, 100, 245, 500 First note., 500 Second note., 650.
const at = (row, column) => `CS.CursorRow = ${row} : CS.CursorColumn = ${column}\n`;

/** Each case gives statements, and some of: the messages, rows by number, all the tags, the cursor and the clipboard. */
const cases = {
	'GetField counts the matches of a pattern': ['MsgBox CS.GetField("[^0-4]#.", 2, s) & s\nMsgBox CS.GetField("500", 0, s) & s', {messages: ['-1500  Second note.', '0']}],
	'GetFieldLine gives the delimiter as 223': ['CS.GetFieldLine 6, s\nMsgBox InStr(s, Chr(223))', {messages: ['16']}],
	'the Unicode reads give references where the plain ones give up': [
		'CS.SetFieldLine 4, "500  &#x20000;" & Chr(223) & "5"\nCS.GetFieldLine 4, a : CS.GetFieldLineUnicode 4, b : CS.GetFieldUnicode 500, 1, c\nMsgBox a : MsgBox b : MsgBox b = c',
		{messages: ['Data contains non-latin script', '500  &#x20000;&#x01C2;5', '-1']},
	],
	'a reference that has lost its semicolon is still a letter': ['CS.SetFieldLine 4, "500  &#x0414;&#x043E. &#x20000 &#x41 &#x041Cx &#x043C"', {rows: {4: '500  До. 𠀀 &#x41 &#x041Cx м'}}],
	'AddField takes its place among its tag': ['CS.AddField 2, "500  Between."', {rows: {5: '500  Between.'}, cursor: [5, 1]}],
	'AddField puts a new tag before a closing 029': ['CS.AddFieldLine 99, "0291 X"\nCS.AddField 1, "949  Y"', {tags: '040 100 245 500 500 650 949 029'}],
	'SetField replaces or adds': ['CS.SetField 2, "500  Other."\nCS.SetField 1, "250  New."', {rows: {4: '250  New.', 6: '500  Other.'}}],
	'a row number below 1 is refused': ['MsgBox CS.AddFieldLine(0, "590  x") & CS.SetFieldLine(-1, "590  x") & CS.DeleteFieldLine(0)', {messages: ['000']}],
	'a row without a tag reads as fill characters': ['CS.AddFieldLine 1, ""', {rows: {1: '∎∎∎  '}}],
	'DeleteField, DeleteFieldLine and DeleteCurrentField': [`CS.DeleteField "6..", 1\nCS.DeleteFieldLine 1\n${at(3, 8)}CS.DeleteCurrentField`, {tags: '100 245 500', cursor: [3, 1]}],
	'the cursor travels with MoveFieldUp and MoveFieldDown': [`${at(3, 9)}CS.MoveFieldUp : CS.MoveFieldUp : CS.MoveFieldUp : CS.MoveFieldDown`, {tags: '040 245 100 500 500 650', cursor: [2, 9]}],
	Reformat: ['CS.AddFieldLine 99, "250  Late."\nCS.Reformat', {tags: '040 100 245 250 500 500 650'}],
	CancelChanges: ['CS.DeleteFieldLine 1\nCS.CancelChanges', {tags: '040 100 245 500 500 650'}],
	'GetFixedField and SetFixedField': [
		'MsgBox CS.SetFixedField("lang", "french") & CS.SetFixedField("Lang", "") & CS.SetFixedField("TMat", "v")\nCS.GetFixedField "Lang", a : CS.GetFixedField "Entered", b : CS.GetFixedField "OCLC", c : CS.GetFixedField "Replaced", d\nMsgBox a & " " & b & " " & c & " " & d',
		{messages: ['-100', 'fre 19750101 1042 20240311101500.0']},
	],
	'no text clears an element that may be blank': [
		'MsgBox CS.SetFixedField("Desc", "") & CS.SetFixedField("Ills", "") & CS.SetFixedField("LitF", "")\nCS.GetFixedField "Desc", a : CS.GetFixedField "Ills", b : CS.GetFixedField "LitF", c\nMsgBox a & b & c',
		{messages: ['-1-10', '1']},
	],
	'FixedFieldPosition 0 hides all labels but the number': [
		'CS.FixedFieldPosition = 0\nMsgBox CS.GetFixedField("Lang", s) & CS.SetFixedField("Lang", "x") & CS.GetFixedField("OCLC", s) & s',
		{messages: ['00-11042'], tags: 'LDR 001 005 008 040 100 245 500 500 650'},
	],
	'SetCursorFixedField, and putting back a cursor of 0': [
		'CS.SetCursorFixedField "Ctry"\nCS.CursorRow = CS.CursorRow : CS.CursorColumn = CS.CursorColumn\nCS.InsertText "xx"\nCS.GetFixedField "Ctry", s : MsgBox s',
		{messages: ['xx'], cursor: [0, 0]},
	],
	'the cursor is clamped': [at(99, 999), {cursor: [6, 27]}],
	'a column is a code point': [`CS.SetFieldLine 4, "500  &#x20000;&#x20001;"\n${at(4, 7)}CS.InsertText "-"\nCS.KeyRight`, {rows: {4: '500  𠀀-𠀁'}, cursor: [4, 9]}],
	'CursorPosition counts stops': [`${at(4, 6)}MsgBox CS.CursorPosition\n${at(3, 6)}MsgBox CS.CursorPosition\nCS.CursorPosition(11)`, {messages: ['7', '9'], cursor: [3, 8]}],
	'InsertMode False overtypes': [`${at(4, 6)}CS.InsertMode = False\nCS.InsertText "Third"\nMsgBox CS.InsertMode`, {rows: {4: '500  Third note.'}, messages: ['0']}],
	'HomeCell and EndCell': [`${at(4, 9)}CS.EndCell : MsgBox CS.CursorColumn : CS.HomeCell`, {messages: ['17'], cursor: [4, 6]}],
	'EndRecord and HomeRecord': ['CS.EndRecord : MsgBox CS.CursorRow : CS.HomeRecord', {messages: ['6'], cursor: [1, 1]}],
	'KeyLeft and KeyRight wrap between rows': [`${at(5, 1)}CS.KeyLeft : MsgBox CS.CursorColumn : CS.KeyRight`, {messages: ['17'], cursor: [5, 1]}],
	'KeyUp and KeyDown keep the column where they can': [`${at(3, 30)}CS.KeyUp : MsgBox CS.CursorColumn : CS.KeyDown : CS.KeyDown`, {messages: ['30'], cursor: [4, 17]}],
	'NextSubfield and PrevSubfield go on to the next row': [`${at(2, 8)}CS.NextSubfield : MsgBox CS.CursorColumn : CS.NextSubfield : CS.NextSubfield : CS.PrevSubfield`, {messages: ['24'], cursor: [3, 6]}],
	'TabKey selects an indicator, so that typing replaces it': [`${at(3, 1)}CS.TabKey True : CS.TabKey True : CS.TabKey False\nCS.InsertText "0"`, {rows: {3: '24500O pioneers! / ǂc by Willa Cather.'}, cursor: [3, 5]}],
	'a full tag is overwritten': [`${at(4, 2)}CS.InsertText "46"`, {rows: {4: '546  First note.'}, cursor: [4, 4]}],
	'a line end starts a row': [`${at(4, 11)}CS.InsertText "." & Chr(13) & Chr(10) & "590  Local"`, {rows: {4: '500  First.', 5: '590  Local note.'}, cursor: [5, 11]}],
	'writing a selection back changes nothing': ['CS.Copy 3, 8, 5, 11\nCS.GetSelectedText s\nCS.SetSelectedText s', {rows: {3: '24510O pioneers! / ǂc by Willa Cather.', 4: '500  First note.', 5: '500  Second note.'}}],
	'DeleteKey and Backspace never join rows': [`${at(4, 17)}CS.DeleteKey : CS.Backspace\n${at(5, 1)}CS.Backspace : CS.DeleteKey`, {rows: {4: '500  First note', 5: '00   Second note.'}}],
	'DeleteCurrentWord and DeleteToEndOfCell': [`${at(4, 8)}CS.DeleteCurrentWord\n${at(5, 9)}CS.DeleteToEndOfCell`, {rows: {4: '500   note.', 5: '500  Sec'}}],
	'FindText takes its text literally, and does not wrap': ['MsgBox CS.FindText("n.te", False) & CS.FindText("FARM", False) & CS.FindText("note", False)', {messages: ['0-10'], cursor: [6, 6]}],
	ReplaceText: ['CS.ReplaceText "note", "$&", True', {rows: {4: '500  First $&.', 5: '500  Second note.'}}],
	'ReplaceTextAll reaches tags': ['MsgBox CS.ReplaceTextAll("500", "590", True) & CS.ReplaceTextAll("", "x", True)', {messages: ['20'], tags: '040 100 245 590 590 650'}],
	'FindReplaceNextText finds first, then replaces': ['CS.FindReplaceNextText "note", "word", True\nCS.FindReplaceNextText "note", "word", True', {rows: {4: '500  First word.', 5: '500  Second note.'}, cursor: [5, 13]}],
	'Copy with a 0 does nothing': ['MsgBox CS.Copy(0, 1, 1, 3)', {messages: ['0'], clipboard: ''}],
	'Cut takes whole fields away, and Paste brings them back': ['CS.Cut 4, 1, 5, 99\nCS.AddFieldLine 1, ""\nCS.Paste', {tags: '500 500 040 100 245 650', clipboard: '500  First note.\r\n500  Second note.'}],
	'CopySelected and CutSelected': ['CS.FindText "First ", True : CS.CopySelected : MsgBox Clipboard.GetText\nCS.FindText "Second ", True : CS.CutSelected', {messages: ['First '], rows: {5: '500  note.'}, clipboard: 'Second '}],
	'CopyField drops the selection': ['CS.FindText "Farm", True : CS.CopyField : MsgBox CS.GetSelectedText(s)', {messages: ['0'], clipboard: '650 0Farm life ǂv Fiction.'}],
	CopyControlNumber: ['CS.CopyControlNumber', {clipboard: '1042'}],
};

for (const [title, [statements, expected]] of Object.entries(cases)) {
	test(title, t => {
		const client = openClient(t);
		const messages = runStatements(client, statements);
		const rows = rowsOf(client);
		hasParts(t, {
			messages, rows: {...['', ...rows]}, tags: rows.map(row => row.slice(0, 3)).join(' '), cursor: Object.values(client.editor.position), clipboard: client.clipboard.text,
		}, expected);
	});
}

for (const [statements, warning] of [
	['CS.SetFixedField "Langg", "fre"', 'SetFixedField: No fixed field has an element with the label "Langg".'],
	['CS.GetFixedField "Date1", s', 'GetFixedField: No fixed field has an element with the label "Date1".'],
	['CS.SetFixedField "Dates", "19992001"', 'SetFixedField: Dates holds 4 characters, so "19992001" was cut to "1999".'],
	['CS.FixedFieldPosition = 0: CS.SetFixedField "lang", "fre"', 'SetFixedField: Lang was not set, because the fixed field is shown as fields. Set CS.FixedFieldPosition to 1 first.'],
	['CS.SetFixedField "Entered", "19990101"', 'SetFixedField: Entered can be read, but not set.'],
	...['9XX', '3??', '3*', '24500', '40'].map(pattern => [
		`CS.DeleteField "${pattern}", 1`,
		`No tag can fit the pattern "${pattern}". Write three characters, with a period for any digit, as in "040" or "9..".`,
	]),
	['CS.GetField "9..", 1, s: CS.GetField "9[0-4]#", 1, s: CS.GetFieldUnicode "LDR", 1, s: CS.GetField "", 1, s', undefined],
	['CS.AddField 1, "006m     o  d"', 'The "m " after the tag 006 is lost. That field\'s data starts after two blanks.'],
	['CS.SetField 1, "008  260304s2026"', 'The record now has a second 008. To change the first, set CS.FixedFieldPosition to 0 before you write it.'],
	['CS.FixedFieldPosition = 0: CS.SetField 1, "008  260304s2026": CS.AddField 1, "006  m     o  d"', undefined],
	['CS.SetFixedField "TMat", "v": CS.GetFixedField "Rules", s: CS.GetFixedField "Timestamp", s: CS.SetFixedField "Lang", "fre  "', undefined],
]) {
	test(`${statements} gives ${warning ? 'a' : 'no'} warning`, t => {
		const client = openClient(t);
		runStatements(client, statements);
		t.is(client.notice?.text, warning);
	});
}

test('an 007 may be written as subfields, or with its codes in a row', t => {
	const stored = data => {
		const client = openClient(t);
		runStatements(client, `CS.AddField 1, "007  ${data}"`);
		return client.editor.toRecord().fields.find(({tag}) => tag === '007').content;
	};

	t.deepEqual(['c ßb r ßd u ße n', 'cr un', 'cr ßd u ße n', 'cr cn||||||'].map(data => stored(data)), ['cr un ', 'cr un ', 'cr un ', 'cr cn||||||']);
});

test('a controlled heading refuses typing, and stays controlled through SetField', t => {
	const client = openClient(t);
	setControl(client.editor, 1, '7');
	t.deepEqual(runStatements(client, `${at(2, 8)}MsgBox CS.InsertText("x") & CS.ReplaceTextAll("Cather", "x", True) & CS.SetField(1, "1001 Cather, W.")`), ['01-1']);
	t.like(client.editor.rows[1], {text: '1001 Cather, W.', traits: {control: '7'}});
});

test('a wrong call is an error only when it is reached, and names the command', t => {
	const client = openClient(t);
	t.deepEqual(runStatements(client, 'If 0 Then CS.DeleteField\nMsgBox "ran"'), ['ran']);
	t.like(t.throws(() => runStatements(client, 'CS.DeleteField')), {number: 439, line: 4});
	t.throws(() => runStatements(client, 'CS.constructor'), {message: /No such property or method: CS.constructor/});
	t.throws(() => runStatements(client, 'CS.GetFieldLine "first", s'), {message: /row of CS.GetFieldLine must be a number/});
});

test('a precomposed letter is garbled only when asked for, and with a warning', t => {
	const rewrite = keepsPrecomposed => {
		const client = openClient(t, {records: [recordOf(['245 00$aCafé'])], keepsPrecomposed});
		runStatements(client, 'CS.GetField "245", 1, s\nCS.SetField 1, s & "."');
		return [client.editor.toRecord().fields[0].content.slice(4), client.notice?.kind];
	};

	t.deepEqual(rewrite(false), ['Café.', undefined]);
	t.deepEqual(rewrite(true), ['Caf\u030C.', 'problem']);
});

test('a field that doubles without end is error 7', t => {
	const error = t.throws(() => runStatements(openClient(t), 'Do\nCS.ReplaceTextAll "o", "oo", True\nLoop'));
	t.like(error, {number: 7});
});

test('the fields that a macro writes may hold a million characters in all', t => {
	const client = openClient(t);
	runStatements(client, 'For i = 1 To 40: CS.AddField 1, "500  " & String(24995, "a"): Next');
	const rows = rowsOf(client);
	for (const statement of ['CS.AddField 1, "500  a"', 'CS.ReplaceTextAll "aaaaa", "aaaaab", True']) {
		t.is(t.throws(() => runStatements(client, statement)).number, 7);
		t.deepEqual(rowsOf(client), rows);
	}

	t.deepEqual(runStatements(client, 'MsgBox CS.ReplaceTextAll("aaaaa", "b", True)'), [String(40 * 4999)]);
});

test('a sign that shares its code is written back as it was read, unless Connexion\'s fault is asked for', t => {
	const lines = ['500   $aSee § 5\u00A0of Yoʾel and Yoʼav, Tolʹ.', '500   $a«Ðuro»'];
	function after(statements, options) {
		const client = openClient(t, {records: [recordOf(lines)], ...options});
		runStatements(client, `CS.GetFieldLineUnicode 1, a : CS.GetFieldLineUnicode 2, b\n${statements}`);
		return linesOf(client.editor.toRecord());
	}

	t.deepEqual(after('CS.SetFieldLine 1, a : CS.SetFieldLine 2, b'), lines);
	t.deepEqual(after('CS.DeleteFieldLine 1 : CS.AddField 1, a & " Gor" & Chr(167) & "kii"'), lines.with(0, `${lines[0]} Gorʹkii`));
	t.is(after('CS.SetFieldLine 1, a', {keepsPrecomposed: true})[0], '500   $aSee ʹ 5€of Yoʼel and Yoʼav, Tolʹ.');
});

test('FindText goes on at the top only while the cursor is where the person left it', t => {
	const client = openClient(t);
	function found(statements) {
		client.editor.moveTo({row: 5, cell: 0, offset: 0});
		return runStatements(client, statements);
	}

	t.deepEqual(found('MsgBox CS.FindText("absent", True) & CS.FindText("ZZZ", True) & CS.CursorRow'), ['0-11']);
	t.deepEqual(found('CS.CursorRow = 6 : MsgBox CS.FindText("ZZZ", True)'), ['0']);
	t.deepEqual(found('Do While CS.FindText("note", True) : n = n + 1 : Loop : MsgBox n'), ['2']);
});
