import test from 'ava';
import {describeCode} from '../../source/authoring/character-codes.js';
import {hoverAt, signatureHelpAt} from '../../source/authoring/index.js';
import {macroCharacters} from '../../source/client/state/characters.js';
import {marked} from '../helpers/authoring.js';

const macro = body => `Const Mark = Chr(223) & "a"
Global list$(1 To 3) ' The notes so far.
Function Join2$(ByVal first$, Optional second)
End Function
Sub Main
Dim CS As Object, left%
${body}
End Sub`;

const hover = body => hoverAt(...marked(macro(body)))?.explanations.map(({signature, help}) => `${signature} | ${help}`).join('\n');

test('a hover explains the macro\'s own names', t => {
	t.is(hover('x = Ma‸rk'), 'Const Mark As String = Chr(223) & "a" | A constant.');
	t.is(hover('x = ‸list(1)'), 'list(1 To 3) As String | A variable that procedures share. The notes so far.');
	t.is(hover('x = Join2$‸("a")'), 'Function Join2(ByVal first As String, Optional second As Variant) As String | A procedure.');
	t.is(hover('x = le‸ft + ('), 'left As Integer | A variable of Main.');
	t.is(hover('GoTo Do‸ne\nDone:'), 'Done: | A label of Main.');
});

test('a hover explains commands, built-ins, keywords and directives', t => {
	t.regex(hover('CS.getfi‸eld "245",'), /^CS\.GetField\(.* Gives: True or False\.$/);
	t.regex(hover('x = Le‸ft("a", 1)'), /^Left\[\$]\(text\$, length&\) \| The first/);
	t.regex(hover('Re‸Dim a(1)'), /^ReDim \[Preserve]/);
	t.regex(hover('\'$Inc‸lude: "A!B"'), /^'\$Include/);
	for (const body of ['x = "Le‸ft"', '\' Le‸ft', 'x = 2‸23', 'other.GetFi‸eld', 'x  ‸  = 1']) {
		t.is(hover(body), undefined, `In ${body}`);
	}
});

test('a hover on Chr or its number tells what the code is in a record', t => {
	const expected = 'Chr[$](code&) | In a record, Chr(223) is the subfield delimiter (ǂ). A message or a dialog shows it as ß.';
	t.deepEqual(['x = Ch‸r(223)', 'x = Chr$(2‸23)', 'x = Chr(&HD‸F)'].map(body => hover(body)), [expected, expected, expected]);
	t.regex(hover('x = Ch‸r(200 + 23)'), /The character with a code/);
	t.is(describeCode(226), 'In a record, Chr(226) is the acute accent (◌\u0301), which goes after its letter. A message or a dialog shows it as â.');
	t.is(describeCode(9), 'Chr(9) is a tab.');
	t.is(describeCode(255), 'Chr(255) is ÿ.');
	t.is(describeCode(256), 'Character codes are whole numbers from 0 to 255.');
	t.deepEqual([...macroCharacters.keys()].filter(code => describeCode(code).includes('a diacritic')), []);
});

function activeParameter(body) {
	const help = signatureHelpAt(...marked(macro(body)));
	const form = help?.forms[help.form];
	return form && `${form.signature.split(/[ ([]/)[form.signature.startsWith('Function') ? 1 : 0]}: ${form.parameters[help.argument]}`;
}

test('signature help follows the argument that is being typed', t => {
	const cases = [
		['x = Mid$(s, ‸', 'Mid: start&'],
		['x = Mid$(Left(s, 2) & ",", (1 + 2), ‸', 'Mid: [length&]'],
		['x = Mid$(Left(s, ‸', 'Left: length&'],
		['x = Mid$(s, list(‸', 'Mid: start&'],
		['x = Mid$(s, _\n  1, ‸', 'Mid: [length&]'],
		['x = InStr(1, s, ‸', 'InStr: wanted$'],
		['x = UBound(‸', 'UBound: array()'],
		['If x Then MsgBox "a, b", ‸', 'MsgBox: [buttons&]'],
		['DlgText "a", ‸', 'DlgText: text$'],
		['Write #1, a, b, ‸', 'Write: value...'],
		['Call Join2("a", ‸', 'Join2: Optional second As Variant'],
		['x = Mid$(s, 1)‸', undefined],
		['MsgBox‸', undefined],
		['MsgBox "a" \' ‸', undefined],
	];
	for (const [body, expected] of cases) {
		t.is(activeParameter(body), expected, `In ${body}`);
	}

	t.regex(activeParameter('CS.GetField "245", 1, ‸'), /^CS\.GetField: out \w+$/);
	t.regex(signatureHelpAt(...marked(macro('x = Chr(252‸'))).forms[0].help, /the fill character/);
});
