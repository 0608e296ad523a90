import test from 'ava';
import {openClient, runStatements} from '../../helpers/client.js';
import {linesOf, recordOf} from '../../helpers/records.js';

// Rows: 245 twice, and then the two notes.
const lines = ['245 10$6880-01$aDom.', '500   $aТолстой', '500   $aPlain.', '880 10$6245-01/(N$aДом.'];

function run(t, statements, given = lines) {
	const client = openClient(t, {records: [recordOf(given)]});
	const warnings = new Set();
	client.onNotice = ({kind, text}) => kind === 'problem' && warnings.add(text);
	const messages = runStatements(client, `Dim a(9) As String\n${statements}`);
	return {messages, warnings: [...warnings], lines: linesOf(client.editor.toRecord())};
}

const writes = {
	SetFieldLine: 'CS.SetFieldLine(3, s)',
	SetField: 'CS.SetField(1, "500  " & Mid(s, 6) & ".")',
	AddField: 'CS.AddField(1, UCase(s))',
	AddFieldLine: 'CS.AddFieldLine(1, Left(s, Len(s) - 1))',
	InsertText: 'CS.InsertText(s)',
	SetSelectedText: 'CS.SetSelectedText(s)',
	ReplaceText: 'CS.ReplaceText("Plain", s, True)',
	ReplaceTextAll: 'CS.ReplaceTextAll("Plain", s, True)',
	FindReplaceNextText: 'CS.FindReplaceNextText("Plain", s, True)',
	Paste: 'CS.Paste',
};

for (const [name, call] of Object.entries(writes)) {
	test(`${name} refuses the placeholder, and names the read that works`, t => {
		const result = run(t, `CS.GetField "500", 1, s : Clipboard.SetText s\nMsgBox ${call}`);
		t.deepEqual(result.messages, ['0']);
		t.deepEqual(result.lines, lines);
		t.is(result.warnings.length, 1);
		t.regex(result.warnings[0], new RegExp(`^${name}: .*GetFieldUnicode`));
	});
}

test('a field that is deleted in order to be added again comes back', t => {
	t.deepEqual(run(t, 'For n = 1 To 2\ntag = Mid("245500", n * 3 - 2, 3)\nCS.GetField tag, 1, s : CS.DeleteField tag, 1 : CS.AddField 1, s\nNext').lines, lines);
	const everything = 'For i = 1 To 4 : CS.GetFieldLine 1, a(i) : CS.DeleteFieldLine 1 : Next\nFor i = 1 To 4 : CS.AddFieldLine 99, a(i) : Next';
	t.deepEqual(run(t, everything).lines, lines);
});

test('a field that is deleted for good does not come back when another is overwritten', t => {
	const result = run(t, 'CS.GetField "500", 1, s : CS.DeleteField "500", 1\nCS.GetFieldLine 1, s : CS.SetFieldLine 1, s');
	t.deepEqual(result.lines, lines.toSpliced(1, 1));
});

test('a cataloger\'s own note about scripts is written', t => {
	t.deepEqual(run(t, 'CS.AddField 1, "500  Title contains non-Latin script."', []).lines, ['500   $aTitle contains non-Latin script.']);
	const own = ['500   $aIndex contains non-latin script'];
	t.deepEqual(run(t, 'CS.GetField "500", 1, s : CS.SetField 1, s & "."', own).lines, [`${own[0]}.`]);
});

test('it comes back in the row that the macro gave, even beside its twin', t => {
	const twins = ['500   $aТолстой', '500   $aТолстой', '500   $aPlain.'];
	t.deepEqual(run(t, 'For i = 1 To 3 : CS.GetFieldLine i, s : CS.DeleteFieldLine i : CS.AddFieldLine i, s : Next', twins).lines, twins);
});
