import test from 'ava';
import {eventsOf} from '../../helpers/dialogs.js';
import {run} from '../../helpers/oml.js';
import {testTable} from '../../helpers/tables.js';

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
