import test from 'ava';
import {OmlError} from '../../source/oml/errors.js';
import {eventsOf} from '../helpers/dialogs.js';
import {run} from '../helpers/oml.js';

function sampleObject() {
	const properties = new Map();
	const members = {
		'': values => `item${values.join(',')}`,
		self: () => object,
		echo: values => values.map(value => typeof value).join(','),
		fill(values) {
			values[1] = `<${values[0]}>`;
			return true;
		},
		* slow(values) {
			yield {kind: 'sleep', milliseconds: 1};
			values[0] = 70_000;
			return 1.5;
		},
		crash() {
			throw new TypeError('a fault of ours');
		},
	};
	const object = {
		className: 'Sample',
		invoke(member, values) {
			if (!members[member.toLowerCase()] && !properties.has(member + values)) {
				throw new OmlError(438, member);
			}

			return properties.get(member + values) ?? members[member.toLowerCase()](values);
		},
		assign: (member, values, value) => properties.set(member + values, value),
	};
	return object;
}

const withObject = (text, runOptions) => run(`Dim o As Object: Set o = CreateObject("x"): ${text}`, {host: {createObject: sampleObject}, runOptions});

test('an object fills variables, elements and Variants, but not copies', t => {
	t.deepEqual(withObject('Dim a$(1): v = 5&: MsgBox o.Fill(v, a(1)) & a(1) & VarType(v): o.Fill 1, s$: o.Fill(2, u): o.Fill 3, (s$): MsgBox s$ & u'), ['-1<5>3', '<1><2>']);
});

test('parentheses around a method\'s only argument do not make a copy', t => {
	t.deepEqual(withObject('o.Slow(a): o.Slow((b)): MsgBox a & "|" & b'), ['70000|']);
});

test('members chain, pause, and take omitted arguments', t => {
	t.deepEqual(withObject('o.Self.Cell(1, 2) = "c": With o.Self: .Size% = 4: MsgBox .Size & .Cell(1, 2) & .Slow(n) & VarType(n): End With: MsgBox o.Echo(1, , "")'), ['4c1.53', 'number,undefined,string']);
});

test('an object stands for its default member', t => {
	t.deepEqual(withObject('s$ = o.Self: MsgBox s$ & o(7)'), ['itemitem7']);
});

test('a member of Nothing is error 91, and of a number 13', t => {
	t.deepEqual(run('Dim o As Object: o.Go'), ['error 91 at 1']);
	t.deepEqual(run('v = 1: v.Go'), ['error 13 at 1']);
});

test('a JavaScript error passes through On Error', t => {
	t.throws(() => withObject('On Error Resume Next: o.Crash'), {instanceOf: TypeError});
});

test('a trace has each call, write and failure', t => {
	const calls = [];
	withObject('\no.Fill "a", s$\no.Size = 2\no.Absent', {onObjectCall: call => calls.push([call.line, call.member, call.values, call.valuesAfter, call.result ?? call.error.number, call.isAssignment])});
	t.deepEqual(calls, [[2, 'Fill', ['a', ''], ['a', '<a>'], true, false], [3, 'Size', [], [], 2, true], [4, 'Absent', [], [], 438, false]]);
});

test('a DLL gets numbers, and memory that it can change', t => {
	const seen = [];
	function callLibrary(library, entry, [target, second]) {
		seen.push([library, entry, target.size, [...target.read(2)], second]);
		target.write(Uint8Array.of(65, 255, 66));
		return 0xFF_FF_FF_FF;
	}

	const output = run(`Declare Function Poke& Lib "k32" Alias "Entry" (target As Any, second As Any)
		Sub Main
		Dim a%(3), s$
		a(1) = 513: a(2) = 256: s = "wxyz"
		MsgBox Poke(a(1), ByVal 7&) & " " & a(0) & " " & a(1) & " " & a(2)
		Poke ByVal s, ByVal 0
		MsgBox s
		End Sub`, {host: {callLibrary}});
	t.deepEqual(output, ['-1 0 -191 322', 'AÿBz']);
	t.deepEqual(seen, [['k32', 'Entry', 6, [1, 2], 7], ['k32', 'Entry', 4, [119, 120], 0]]);
});

const dialog = (handler = '') => `Begin Dialog Form 100, 80, "Title " & 1${handler}
	TextBox 0, 0, 90, 12, .Type
	DropListBox 0, 14, 90, 40, "a" & Chr(9) & "b", .List
	OKButton 0, 60, 30, 12
	CancelButton 40, 60, 30, 12
	End Dialog
	Dim f As Form`;

test('a dialog starts from its record and fills it', t => {
	const macro = `\n${dialog()}\nf.Type = "é": f.List = 1\nMsgBox Dialog(f) & Len(f.Type) & InStr(f.Type, Chr(223)) & f.List`;
	t.deepEqual(run(macro, {events: eventsOf('End', ['ǂ'], 'Enter')}), ['-1221']);
});

test('Cancel is 0 to the function and error 102 to the statement', t => {
	t.deepEqual(run(`\n${dialog()}\nMsgBox Dialog(f)\nDialog f`, {events: eventsOf('Esc', 'Esc')}), ['0', 'error 102 at 10']);
});

test('a dialog whose definition was skipped is error 910', t => {
	t.deepEqual(run(`GoTo Show\n${dialog()}\nShow: Dialog f`), ['error 910 at 9']);
});

test('a dialog may be defined outside a procedure', t => {
	t.deepEqual(run(`${dialog()}\nSub Main\nMsgBox Dialog(f)\nEnd Sub`, {events: eventsOf('Enter')}), ['-1']);
});

test('a dialog function drives the open dialog', t => {
	const output = run(`Function Watch(id, action, supp%)
		Dim items$(2), copy$()
		items(2) = "third"
		DlgListBoxArray "List", items()
		DlgText 1, "th"
		DlgVisible "Type"
		DlgEnable "OK", 0
		DlgFocus "List"
		MsgBox action & DlgValue("List") & DlgText$(1) & DlgVisible("Type") & DlgEnable("OK") & DlgFocus() & DlgControlID("OK") & DlgListBoxArray(1, copy) & copy(2)
		DlgEnd 7
		End Function
		Sub Main
		${dialog(', .Watch')}
		MsgBox Dialog(f) & f.List
		End Sub`);
	t.deepEqual(output, ['12third00List23third', '72']);
});

test('an error in a dialog function surfaces at Dialog', t => {
	const macro = `Function Watch(id$, action%, supp&)\nDlgText "none", ""\nEnd Function\nSub Main\n${dialog(', .Watch')}\nOn Error Resume Next\nDialog f\nMsgBox Err & "@" & Erl\nEnd Sub`;
	t.deepEqual(run(macro), ['140@2']);
});

test('InputBox', t => {
	t.deepEqual(run('MsgBox InputBox$("p", "t", "same", , ) & "|" & InputBox("p")', {events: eventsOf('Enter', 'Esc')}), ['same|']);
});

test('Input without a file asks at the keyboard', t => {
	const events = [{kind: 'key', key: {chord: 'Text', text: '7'}}, ...eventsOf('Enter')];
	t.deepEqual(run('Input "How many?", n%: Line Input s$: MsgBox n% * 2 & s$', {events: [...events, ...events]}), ['147']);
});

test('a button\'s field tells whether it was pressed', t => {
	const macro = 'Begin Dialog D 99, 99\nPushButton 1, 1, 9, 9, "A", .A\nPushButton 1, 20, 9, 9, "B", .B\nOKButton 1, 40, 9, 9, .Yes\nEnd Dialog\nDim f As D';
	const show = '\nDialog f: MsgBox f.A & f.B & f.Yes';
	t.deepEqual(run(macro + show + show, {events: eventsOf('Tab', 'Enter', 'Tab', 'Tab', 'Enter')}), ['010', '001']);
});

test('a second dialog of the same name takes its place', t => {
	const named = (id, record) => `Begin Dialog newdlg 99, 99\nCheckBox 1, 1, 9, 9, "", .${id}\nOKButton 1, 20, 9, 9\nEnd Dialog\nDim ${record} As newdlg\n`;
	t.deepEqual(run(`${named('One', 'a')}${named('Two', 'b')}a.One = 1: Dialog a: MsgBox a.One & b.Two`, {events: eventsOf('Enter')}), ['10']);
});
