import test from 'ava';
import {completionsAt} from '../../source/authoring/index.js';
import {clientMembers} from '../../source/client/commands/index.js';
import {marked} from '../helpers/authoring.js';

const macro = body => `'$Include: "Lib!Shared"
Type Spot
  row As Integer
  [first word] As String
End Type
Type Trail
  spots(3) As Spot
End Type
Const Limit = 3
Function React(id$, action%, more&)
  Dim theirs
Elsewhere:
End Function
Sub Main
  Dim app As Object, sheet As Object, path As Trail
  Set app = CreateObject("Connex.Client")
  Set sheet = CreateObject("Excel.Application")
  Begin Dialog Ask 99, 99
    Text 1, 1, 9, 9, "Note", .prompt
    TextBox 1, 1, 9, 9, .note
    OKButton 1, 1, 9, 9
  End Dialog
  Dim form As Ask
${body}
Done:
End Sub`;

const complete = text => completionsAt(...marked(text, {'Lib!Shared': 'Global total&'}));
const offered = body => complete(macro(body)).choices.map(({text}) => text);
const commands = [...clientMembers.values()].map(({name}) => name);

const lists = [
	['the client under any name', 'app.‸', commands],
	['the client in a half-typed line', 'If Len(x) > 1 And app.GetF‸ Then', commands],
	['an undeclared CS', 'x = CS.‸', commands],
	['the client within With', 'With app\n.‸\nEnd With', commands],
	['the client within a With that is not closed yet', 'With app\nMsgBox .Ite‸', commands],
	['no commands for another object', 'sheet.‸', []],
	['no commands after a With', 'With app\nEnd With\n.‸', []],
	['a dialog\'s fields', 'MsgBox "a" & form.‸', ['note']],
	['fields through arrays', 'path.spots(Len("a") + 1).‸', ['row', '[first word]']],
	['fields within the nearest With', 'With app\nWith path.spots(1)\n.r‸\nEnd With\nEnd With', ['row', '[first word]']],
	['fields on a continued line', 'x = 1 + _\n  form.‸', ['note']],
	['this procedure\'s labels', 'If x Then GoTo ‸', ['Done']],
	['labels, or Next', 'Resume N‸', ['Done', 'Next']],
	['types', 'Dim a, b As ‸', ['Ask', 'Spot', 'Trail', 'Integer', 'Long', 'Single', 'Double', 'Currency', 'String', 'Object', 'Variant']],
	['dialog functions', 'Begin Dialog Other 9, 9, .‸', ['React']],
	['controls in a string', 'x = DlgText$("no‸")', ['prompt', 'note']],
	['nothing in another string', 'MsgBox "app.‸"', []],
	['nothing in a comment', 'Beep \' app.‸', []],
	['nothing for a name that is being declared', 'Dim fo‸', []],
	['nothing after a number', 'x = 1.‸', []],
];

for (const [title, body, expected] of lists) {
	test(`offers ${title}`, t => {
		t.deepEqual(offered(body), expected);
	});
}

test('elsewhere the procedure\'s names come first, then the macro\'s, the commands, the built-ins and the keywords', t => {
	const words = offered('x = hal‸');
	t.deepEqual(words.slice(0, words.indexOf(`app.${commands[0]}`)), ['app', 'sheet', 'path', 'form', 'x', 'total', 'Limit', 'React', 'Main']);
	t.deepEqual(['Mid', 'ReDim', 'OKButton', 'Split', 'theirs'].filter(word => words.includes(word)), ['Mid', 'ReDim', 'OKButton']);
	t.is(new Set(words).size, words.length);
});

test('a procedure that is not closed yet still has its names', t => {
	t.is(complete('Sub Main\nDim mine\n\n‸').choices[0].text, 'mine');
});

test('a choice replaces what was typed of it, and tells what it is', t => {
	const {typed, choices} = complete('Sub Main\n  x = CS.GetF‸ + 1\nEnd Sub');
	t.deepEqual(typed, {line: 1, start: 9, end: 13});
	t.regex(choices.find(({text}) => text === 'GetField').signature, /^CS\.GetField\(\w+, \w+, out \w+\)$/);
	t.deepEqual(complete('Sub Main\nx = [fi‸').typed, {line: 1, start: 4, end: 7});
});

test('a name that is typed out already is still offered, unless it stands nowhere else', t => {
	t.deepEqual(['path', 'novel'].map(name => offered(`x = ${name}‸`).includes(name)), [true, false]);
});
