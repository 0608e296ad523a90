import test from 'ava';
import {DialogStack, inputBox, messageBox} from '../../../source/oml/dialog/index.js';
import {
	column, drive, eventsOf, form,
} from '../../helpers/dialogs.js';
import {run} from '../../helpers/oml.js';
import {testTable} from '../../helpers/tables.js';

const controls = column(
	['TextBox', 'Name'],
	['CheckBox', 'Local', '&Local'],
	['OptionGroup', 'Order'],
	['OptionButton', 'Direct', '&Direct'],
	['OptionButton', 'Inverted', '&Inverted'],
	['ListBox', 'Codes', ['a - first', 'm - middle', 'z - last']],
	['PushButton', 'More', '&More'],
	['OKButton'],
	['CancelButton'],
);

function callsAfter(inputs, wanted, react) {
	const calls = [];
	drive(form(controls, {
		react(dialog, id, action, supplement) {
			calls.push([action, id, supplement]);
			return react?.(dialog, id, action);
		},
	})).send(...inputs);
	return calls.filter(([action]) => wanted.includes(action)).map(call => call.join(' '));
}

test('a dialog starts with actions 1, 4 and 5, and idles after each key', t => {
	t.deepEqual(callsAfter([['ab']], [1, 2, 3, 4, 5]), ['1  0', '4 Name -1', '5  0', '5  1', '5  2']);
});

test('a click reports the changed text, then the focus, then the choice', t => {
	t.deepEqual(callsAfter([['abc'], 'Alt+I', 'Alt+L', 'Enter'], [2, 3, 4]).slice(1), ['3 Name 3', '4 Inverted 0', '2 Inverted 1', '4 Local 4', '2 Local 1', '2 OK 1']);
});

test('Enter reports a changed text first, and Esc does not', t => {
	t.deepEqual(callsAfter([['x'], 'Enter'], [2, 3]), ['3 Name 1', '2 OK 1']);
	t.deepEqual(callsAfter([['x'], 'Esc'], [2, 3]), ['2 Cancel 2']);
});

test('changes that the function makes raise no action 2 or 3', t => {
	t.deepEqual(callsAfter(['Tab', 'Tab'], [2, 3], dialog => {
		dialog.setText('Name', 'set');
		dialog.setValue('Local', 1);
	}), []);
});

test('a function that always moves the focus does not hang the dialog', t => {
	const calls = callsAfter([], [4], (dialog, id, action) => action === 4 ? dialog.setFocus(id === 'Name' ? 'Local' : 'Name') : 0);
	t.true(calls.length > 1 && calls.length < 10);
});

test('a non-zero result keeps the dialog open, and DlgEnd closes it regardless', t => {
	const values = new Map();
	const run = drive(form(controls, {
		values,
		react(dialog, id, action) {
			if (action === 2 && id === 'More') {
				dialog.end(7);
			}

			return -1;
		},
	}));
	const {dialog} = run.send(['kept'], 'Esc', 'Enter');
	t.like(dialog, {isClosed: false, wantsIdle: true});
	t.deepEqual([run.send('Alt+M').result, values.get('Name'), dialog.isClosed], [7, 'kept', true]);
});

test('typing goes on at the end of a text that the function rewrites', t => {
	const run = drive(form(controls, {react: dialog => dialog.setText('Name', dialog.getText('Name').replace(/^(\d{3})(\d)/, '$1-$2'))}));
	t.is(run.send(['5551234']).dialog.getText('Name'), '555-1234');
});

test('a function that asks for idle calls gets several between two keys', t => {
	t.deepEqual(callsAfter([['a'], {kind: 'idle'}], [5], () => 1), ['5  0', '5  1', '5  2', '5  3', '5  4']);
});

test('Shift with an arrow passes over items without choosing them', t => {
	t.deepEqual(callsAfter([{kind: 'click', control: 5}, 'Shift+Down', 'Down', [' '], 'Up'], [2]), ['2 Codes 2', '2 Codes 1']);
});

test('a hidden text box that is given the focus takes keys', t => {
	function react(dialog) {
		dialog.setVisible('Name', 0);
		dialog.setFocus('Name');
	}

	t.is(drive(form(controls, {react})).send(['l']).dialog.getText('Name'), 'l');
});

test('the focus leaves a control that is disabled', t => {
	const run = drive(form(controls, {react: dialog => dialog.setEnable('Name', Number(dialog.getText('Name') === ''))}));
	t.is(run.send(['x']).dialog.getFocus(), 'Local');
});

test('Dlg statements name a control in any case, or by number', t => {
	const {dialog} = drive(form(controls));
	dialog.setText('codes', 'M');
	dialog.setText(5, 'no such item');
	t.deepEqual([dialog.getValue('Codes'), dialog.getText('Codes'), dialog.controlId('ok')], [1, 'm - middle', 7]);
	dialog.setValue('Codes', -1);
	t.is(dialog.getText('Codes'), '');
	dialog.setItems('Codes', ['new']);
	t.is(dialog.getText('Codes'), 'new');
	dialog.setVisible('Order');
	dialog.setEnable('Order', 0);
	t.deepEqual([dialog.getVisible('Inverted'), dialog.getEnable('Direct'), dialog.getVisible('Name')], [0, 0, 1]);
	t.throws(() => dialog.getText('Elsewhere'), {message: /^No such dialog control/});
	t.throws(() => dialog.getText(9), {message: /^No such dialog control/});
});

test('a nested dialog knows its parent, and stopping the task closes both', t => {
	const task = form(controls, {react: (_, id, action) => action === 2 ? messageBox('Sure?', 4) : 0});
	const run = drive(task);
	const outer = run.dialog;
	const inner = run.send('Alt+M').dialog;
	t.is(inner.parent, outer);
	task.return();
	t.true(inner.isClosed && outer.isClosed);
});

test('an error in the function ends the dialog', t => {
	const stack = new DialogStack();
	const task = stack.show({width: 100, height: 100, controls}, new Map(), () => stack.current.getText('Elsewhere'));
	t.throws(() => task.next(), {message: /^No such dialog control/});
	t.throws(() => stack.current, {message: /no dialog is open/});
});

test('a dialog needs a button', t => {
	t.throws(() => drive(form(column(['TextBox', 'Name']))), {message: 'Pushbutton required'});
});

test('MsgBox gives the number of its button', t => {
	const results = [[0, 'Esc'], [1, 'Esc'], [2 + 512, 'Enter'], [3, ['n']], [3, 'Esc'], [4, 'Esc'], [4 + 32 + 256, 'Enter'], [5, 'Alt+R'], [1 + 512, 'Enter']]
		.map(([style, input]) => drive(messageBox('Text', style)).send(input).result);
	t.deepEqual(results, [1, 2, 5, 7, 2, undefined, 7, 4, 1]);
});

test('InputBox gives its text, or nothing on Cancel', t => {
	const results = [['Enter'], [['650'], 'Enter'], ['Esc']].map(inputs => drive(inputBox('Tag?', 'Title', '500')).send(...inputs).result);
	t.deepEqual(results, ['500', '650', '']);
});

/** A line is what the dialog function does first, `then`, and keys. The last message is the result and the fields. */
function shown(line) {
	const [statements, chords] = line.split(' then ');
	return run(`Function F(id$, action%, more&)
If action = 1 Then ${statements}
End Function
Sub Main
Begin Dialog D 200, 100, "Form", .F
TextBox 5, 5, 90, 12, .Name
CheckBox 5, 20, 90, 12, "&Mark", .Mark
ListBox 5, 35, 90, 40, "one" & Chr(9) & "two" & Chr(9), .List
PushButton 100, 5, 40, 14, "&Go", .Go
OKButton 100, 25, 40, 14, .Done
End Dialog
Dim d As D: d.Name = "old"
MsgBox Dialog(d) & " " & d.Name & " " & d.Mark & d.List & d.Go & d.Done
End Sub`, {events: eventsOf(...chords.split(' '))});
}

testTable(test, 'Dlg statements, and the fields that a dialog leaves', shown, `
	x = 0 then Alt+M Enter → -1 old 1001
	x = 0 then Alt+G → 1 old 0010
	x = 0 then Alt+M Delete Esc → 0 old 0000
	DlgText "Name", DlgText("Name") & DlgText(2) then Enter → -1 oldone 0001
	DlgValue "Mark", 5: DlgValue "List", 1 then Enter → -1 old 1101
	DlgValue "List", 2: MsgBox DlgValue("List") then Enter → -1 | -1 old 0-101
	DlgEnable "Mark": MsgBox DlgEnable("Mark") & DlgVisible("Mark") then Alt+M Enter → 01 | -1 old 0001
	DlgVisible "Mark", 0: MsgBox DlgEnable("Mark") & DlgVisible("Mark") then Alt+M Enter → 10 | -1 old 0001
	DlgFocus "List": MsgBox DlgFocus & DlgControlID("Go") then Down Enter → List3 | -1 old 0101
	Dim a$(): MsgBox DlgListBoxArray("List", a) & a(1) then Enter → 2two | -1 old 0001
	Dim a$(2): DlgListBoxArray "List", a: DlgFocus 2 then End Enter → -1 old 0201
	DlgEnd 7: MsgBox "after" then Enter → after | 7 old 0000
	DlgText "None", "" then Enter → error 140 at 2
`);

test('Cancel is error 102 for the Dialog statement', t => {
	t.deepEqual(run('\nBegin Dialog D 9, 9\nOKButton 1, 1, 9, 9\nEnd Dialog\nDim d As D: Dialog d', {events: eventsOf('Esc')}), ['error 102 at 5']);
});
