import test from 'ava';
import {
	column, control, drive, form,
} from '../../helpers/dialogs.js';
import {editText} from '../../../source/oml/dialog/text-editing.js';
import {testTable} from '../../helpers/tables.js';

const languages = ['Danish', 'Dutch', 'English', 'Old English', 'Old Norse'];
const controls = column(
	['Text', undefined, '&Name'],
	['TextBox', 'Name'],
	['CheckBox', 'Local', '&Local'],
	['OptionGroup', 'Order'],
	['OptionButton', 'Direct', '&Direct'],
	['OptionButton', 'Inverted', '&Inverted'],
	['DropListBox', 'Drop', languages],
	['ListBox', 'List', languages],
	['DropComboBox', 'Combo', languages],
	['PushButton', 'More', '&More && more'],
	['OKButton'],
	['CancelButton'],
);
const focus = number => ({kind: 'click', control: number});
const paste = text => ({kind: 'key', key: {chord: 'Paste', text}});
const toDrop = ['Tab', 'Tab', 'Tab'];

for (const [title, inputs, expected] of [
	['typing replaces the selected text', [['new']], {Name: 'new'}],
	['Home, End and the arrows move the caret', ['Home', ['<'], 'End', 'Left', ['|']], {Name: '<ol|d'}],
	['Shift selects', ['End', 'Shift+Left', 'Shift+Left', ['n']], {Name: 'on'}],
	['Backspace takes a letter with its marks', [['ae\u0301'], 'Backspace'], {Name: 'a'}],
	['Delete takes a character beyond U+FFFF whole', [['𠀀x'], 'Home', 'Delete'], {Name: 'x'}],
	['Ctrl+W deletes a word', [['one two '], 'Ctrl+W'], {Name: 'one '}],
	['pasted lines are joined', [paste('a\r\nb\r\n')], {Name: 'a b'}],
	['Space marks a check box', ['Tab', [' ']], {Local: 1}],
	['Alt and a letter work from a text box', ['Alt+L', 'Alt+I'], {Name: 'old', Local: 1, Order: 1}],
	['the bare letter works outside boxes and lists', ['Tab', ['i']], {Order: 1}],
	['a label\'s letter leads to the next control', ['Tab', 'Alt+N', ['x']], {Name: 'x'}],
	['arrows go around an option group', ['Tab', 'Tab', 'Down', 'Down', 'Up'], {Order: 1}],
	['an option group is one stop for Tab', [...toDrop, 'Down'], {Order: 0, Drop: 1}],
	['Shift+Tab goes back round the end', ['Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', ['Manx']], {Combo: 'Manx'}],
	['Enter chooses from an open list', [...toDrop, [' '], 'End', 'Enter'], {Drop: 4}],
	['Esc closes an open list and keeps its value', [...toDrop, 'F4', 'End', 'Esc'], {Drop: 0}],
	['type-ahead reads on across a blank', [focus(7), ['old n']], {List: 4}],
	['a repeated letter cycles through its items', [focus(7), ['ooo']], {List: 3}],
	['a letter in a list is no accelerator', [focus(7), ['l']], {List: 0, Local: 0}],
	['a list stops at its ends', [focus(7), 'PageDown', 'Down'], {List: 4}],
	['arrows in a combo box copy the item', [...toDrop, 'Tab', 'Tab', 'Down', 'Down'], {Combo: 'Dutch'}],
]) {
	test(title, t => {
		const values = new Map([['Name', 'old']]);
		t.is(drive(form(controls, {values})).send(...inputs, 'Enter').result, -1);
		t.like(Object.fromEntries(values), expected);
	});
}

test('Esc cancels and leaves the record alone', t => {
	const values = new Map([['Name', 'old']]);
	t.is(drive(form(controls, {values})).send(['new'], 'Esc').result, 0);
	t.deepEqual([...values], [['Name', 'old']]);
});

test('Enter presses the focused button, else OK, else the first push button', t => {
	t.is(drive(form(controls)).send('Shift+Tab', 'Enter').result, 0);
	t.is(drive(form(column(['TextBox', 'A'], ['CancelButton'], ['PushButton', 'B', 'B']))).send('Enter').result, 1);
});

test('Enter does nothing while OK is disabled', t => {
	const run = drive(form(controls, {react: dialog => dialog.setEnable('OK', 0)}));
	t.is(run.send('Enter').result, undefined);
});

test('a letter that two buttons share moves between them', t => {
	const run = drive(form(column(['TextBox', 'A'], ['PushButton', 'One', '&Save'], ['PushButton', 'Two', '&Skip'])));
	t.is(run.send('Alt+S', 'Alt+S', 'Enter').result, 2);
});

test('Tab skips a Cancel button that is a dot or lies under another, and Esc still presses it', t => {
	for (const box of [[1, 1, 1, 1], [10, 10, 50, 14]]) {
		const run = drive(form([control('CancelButton', box), control('PushButton', [10, 10, 50, 14], 'Close', 'Close')]));
		t.deepEqual([run.dialog.focus, run.send('Tab').dialog.focus, run.send('Esc').result], [1, 1, 0]);
	}
});

test('a group of buttons counts from 0, and the result from 1', t => {
	const values = new Map();
	const buttons = column(['PushButton', 'Help', '&Help'], ['ButtonGroup', 'Case'], ['PushButton', undefined, '&Lower'], ['PushButton', undefined, '&Upper']);
	t.is(drive(form(buttons, {values})).send('Alt+U').result, 3);
	t.is(values.get('Case'), 1);
});

/** A box after some keys, from `one two th‸ree four`. `‸` is the caret, and `¦` the other end of the selection. */
function boxAfter(chords) {
	let state = {text: 'one two three four', caret: 10, anchor: 10};
	for (const chord of chords.split(' ')) {
		state = editText(state, chord.length === 1 ? {chord: 'Text', text: chord} : {chord});
	}

	return [...state.text, ''].map((letter, index) => (index === state.caret ? '‸' : (index === state.anchor ? '¦' : '')) + letter).join('');
}

testTable(test, 'the keys of a text box', boxAfter, `
	Ctrl+U → ‸ree four
	Ctrl+W → one two ‸ree four
	Ctrl+Backspace Ctrl+Backspace → one ‸ree four
	Ctrl+Delete → one two th‸four
	Backspace Delete → one two t‸ee four
	Ctrl+Left → one two ‸three four
	Ctrl+Right → one two three ‸four
	Ctrl+Home Left Right → o‸ne two three four
	Ctrl+End Right → one two three four‸
	Ctrl+A → ¦one two three four‸
	Shift+End Ctrl+X → one two th‸
	Shift+Home x → x‸ree four
	Ctrl+Shift+Left Right → one two th‸ree four
	Ctrl+Shift+Right Left → one two th‸ree four
	Shift+Right Ctrl+U → one two th‸ee four
	Ctrl+D → one two thǂ‸ree four
`);
