// What Connexion compiles, or may, runs here with at most a warning.
import test from 'ava';
import {
	asMacro, diagnosticsOf, run, testMacros,
} from '../helpers/oml.js';

const ok = {kind: 'key', key: {chord: 'Enter'}};
const dialog = lines => `Begin Dialog D 99, 99\n${lines}\nOKButton 1, 50, 40, 14\nEnd Dialog\nDim form As D`;
const numbered = {className: 'Cell', invoke: (member, values) => member ? values.join('-') : 7};

/** A title, a macro, the start of each warning, and its output. */
const rows = [
	['a control outside a dialog', 'If 1 Then OKButton\nMsgBox "on"', ['OKButton does nothing outside'], ['on']],
	[
		'controls with all their parts',
		'Dim text\nText 1, 2, 3, 4, "a", .id\nOptionGroup .g\nTextBox NoEcho 1, 2, 3, 4, .t\nCaption "a"\nEnd Dialog\nMsgBox "on"',
		['Text does nothing', 'OptionGroup does nothing', 'TextBox does nothing', 'Caption does nothing', 'End Dialog without Begin Dialog'],
		['on'],
	],
	['blanks within a comparison', 'x = 5\nMsgBox (x < > 4) & (x > = 6) & (x = < 5) & (x < -4)', [], ['-10-10']],
	['a control outside any procedure', 'CancelButton 1, 2, 3, 4\nSub Main\nMsgBox "on"\nEnd Sub', ['CancelButton does nothing'], ['on']],
	['a Sub with a control\'s name is still called', 'Sub Main\nButton 1, 2\nEnd Sub\nSub Button(a, b)\nMsgBox a + b\nEnd Sub', ['Button is used above'], ['3']],
	['GetCurValues', `${dialog('CheckBox 1, 1, 9, 9, "a", .c')}\nform.c = 1\nGetCurValues form\nMsgBox form.c`, ['GetCurValues does nothing'], ['1']],
	['a value too many for a control', `${dialog('TextBox 1, 1, 9, 9, "a", .t')}\nDialog form\nMsgBox "[" & form.t & "]"`, ['TextBox takes x, y, width, height, .identifier, so'], ['[]']],
	[
		'statements among controls',
		`Function F(id$, action%, more&)\nIf action = 1 Then MsgBox DlgControlID("b") & DlgText("b")\nEnd Function\nSub Main
			Begin Dialog D 99, 99, .F\nword = "first"\nIf 0 Then Text 1, 1, 50, 9, "no"\nIf 1 Then Text 1, 20, 50, 9, word, .b\nword = "late"\nOKButton 1, 50, 40, 14\nEnd Dialog
			Dim form As D\nDialog form\nEnd Sub`,
		['Connexion may allow only controls'],
		['0first'],
	],
	['two controls of one name', `${dialog('CheckBox 1, 1, 9, 9, "a", .c\nCheckBox 1, 20, 9, 9, "b", .c')}\nform.c = 1\nDialog form\nMsgBox form.c`, ['This dialog already has a control .c'], ['1']],
	['a dialog function that is only declared', 'Declare Function F(a$, b%, c&)\nSub Main\nBegin Dialog D 9, 9, .F\nOKButton 1, 1, 9, 9\nEnd Dialog\nDim form As D\nDialog form\nEnd Sub', ['F is declared but never'], ['error 35 at 7']],
	['Set with a value', 'Set v = Chr(35)\nSet n% = 2\nw = "x"\nSet u = w\nMsgBox v & n & u', ['Set is meant for objects', 'Set is meant for objects'], ['#2x']],
	['a stray suffix', `${dialog('CheckBox 1, 1, 9, 9, "a", .c')}\nDim n%\nn$ = 2\nMsgBox n + form.c$ + 1`, ['The suffix of n$', 'The suffix of c$'], ['3']],
	['a size that is not constant', 'n = 3\nDim a(1 To n) As String, b(2)\na(3) = "x"\nMsgBox LBound(a) & UBound(a) & a(3) & UBound(b)', ['The size of a is not a constant'], ['13x2']],
	['ReDim of an array with a size', 'Dim a(1)\nMsgBox "on"\nReDim a(2)', ['ReDim needs an array'], ['on', 'error 10 at 3']],
	['the same declaration twice', 'Dim a%: a = 1\nDim a As Integer\nConst c = 2\nConst c = 2\nMsgBox a + c', ['a is already declared in the same way', 'c is already declared in the same way'], ['3']],
	['a label twice, with no jump to it', '\nHere:\nMsgBox 1\nHere:', ['The label Here is already'], ['1']],
	['a reference of another type', 'Sub P(n&)\nn = n + 1\nEnd Sub\nSub Main\nDim n%\nP n\nMsgBox n\nEnd Sub', ['The parameter n takes a Long by reference'], ['1']],
	[
		'declarations within a procedure',
		'Sub Main\nOption Compare Text\nDeclare Sub Show\nGlobal g$\nGlobal Const c = "!"\ng = "a"\nShow\nEnd Sub\nSub Show\nMsgBox (g = "A") & c\nEnd Sub',
		['Option belongs outside', 'Declare belongs outside', 'Global belongs outside', 'Global belongs outside'],
		['-1!'],
	],
	['the wrong End', 'Function F\nF = 1\nEnd Sub\nSub Main\nMsgBox F\nEnd Function', ['This closes a Function', 'This closes a Sub'], ['1']],
	['a Case after Case Else', 'Select Case 2\nCase Else: MsgBox "else"\nCase 2: MsgBox "two"\nCase Else: MsgBox "again"\nEnd Select', ['This Case never runs', 'This Case never runs'], ['else']],
	['an object as a value', 'Dim o As Object\nSet o = CreateObject("Cell")\ns$ = o\nMsgBox s & (o + 1)', ['An Object is used as a value', 'An Object is used as a value'], ['78']],
	['named arguments to an object', 'Set o = CreateObject("Cell")\nMsgBox o.Show(1, Second:=2)', ['Here an object gets its arguments in the order'], ['1-2']],
	['As New Object', 'Dim o As New Object\nMsgBox o Is Nothing', ['New makes no object'], ['-1']],
	['TypeOf', 'Dim o As Object\nMsgBox TypeOf o Is Object\nSet o = CreateObject("Cell")\nIf TypeOf o Is Object Then MsgBox "yes"\nTypeOf = 3\nMsgBox TypeOf TypeOf Is Object', [], ['0', 'yes', '0']],
];

for (const [title, macro, warnings, output] of rows) {
	test(title, t => {
		const found = diagnosticsOf(asMacro(macro)).map((line, index) => line.replace(/^\S+ warning: /, '').slice(0, warnings[index]?.length));
		t.deepEqual(found, warnings);
		t.deepEqual(run(macro, {host: {createObject: () => numbered}, events: [ok]}), output);
	});
}

test('what leaves doubt about its meaning is still an error', t => {
	const errors = [
		['Dim a%\nDim a$', 'a$ is already declared'],
		['Dim a(1)\nDim a(2)', 'a is already declared'],
		['Const c = 1\nConst c = 2', 'c is already declared'],
		['GoTo Here\nHere:\nHere:', 'The label Here is already in this procedure'],
		['Dim text\ntext "a"', 'text is a variable, and cannot be called: is an = missing?'],
		['Dim o As Object\nSet o = "a"', 'Expected an Object, but this is a String'],
		['Static a(n)', 'This must be a constant that fits its type: use ReDim for a size that is known only at run time'],
		['If TypeOf o Is Window Then Beep', 'Expected "Object", but found "Window"'],
		['Sub P(o As Object)\nEnd Sub\nSub Main\nP n%\nEnd Sub', 'The parameter o takes an Object by reference, but this is an Integer: put it in parentheses to pass a copy'],
		['Begin Dialog D 9, 9\nOKButton 1, 1, 9, 9\nBeep', 'Begin Dialog without End Dialog'],
	];
	for (const [macro, message] of errors) {
		t.deepEqual(diagnosticsOf(asMacro(macro)).map(line => line.replace(/^\S+ /, '')), [`error: ${message}`], `In ${macro}`);
	}
});

const records = 'Type Whole\ntext As String * 5\nEnd Type\nType Part\ntag As String * 3\nEnd Type';

testMacros(test, [
	['an Optional parameter that is left out is left out of a built-in', 'Function Cut(s, Optional n)\nCut = Mid(s, 2, n)\nEnd Function\nSub Main\nMsgBox Cut("abcd") & "|" & Cut("abcd", 1)\nEnd Sub', 'bcd|b'],
	['LSet copies the bytes of one record to another', `${records}\nSub Main\nDim a As Whole, b As Part\na.text = "24510"\nLSet b = a\nMsgBox b.tag\nb.tag = "100"\nLSet a = b\nMsgBox a.text\nEnd Sub`, '245', '10010'],
	['Len of Null is Null, and no number', 'v = Null\nMsgBox IsNull(Len(v))\nv = 123\nMsgBox Len(v) & VarType(Len(v))\nv = Null\nn% = Len(v)', '-1', '33', 'error 94 at 6'],
	['$CStrings saves and restores', '\n\'$CStrings Save\nMsgBox "\\x041"\n\'$NoCStrings Save\nMsgBox "\\t"\n\'$CStrings Restore\nMsgBox "\\x42"\n\'$CStrings Restore\nMsgBox "\\t"', 'A', String.raw`\t`, 'B', String.raw`\t`],
	['Environ(0) is empty', 'MsgBox "[" & Environ(0) & "]" & Environ(1)\nMsgBox Environ(-1)', '[]A=b', 'error 5 at 2'],
	['errors of the disk and the system have texts', 'MsgBox Error(71) & "/" & Error(902)', 'Disk not ready/Operating system error'],
], () => ({host: {environment: ['A=b']}}));
