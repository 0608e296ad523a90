import test from 'ava';
import fc from 'fast-check';
import {inputBox, messageBox} from '../../../source/oml/dialog/index.js';
import {dialogHints, overlayDialog} from '../../../source/ui/dialog/index.js';
import {lineWidth, spanAt} from '../../../source/ui/draw/line.js';
import {
	column, control, drive, form,
} from '../../helpers/dialogs.js';
import {numbered, okAt, show} from './show.js';

const carrierForm = () => form([
	control('GroupBox', [6, 4, 64, 40], undefined, 'Content'),
	{kind: 'OptionGroup', id: 'Content'},
	control('OptionButton', [12, 14, 50, 12], 'Words', '&Text'),
	control('OptionButton', [12, 28, 50, 12], 'Image', '&Image'),
	control('Text', [80, 16, 28, 8], undefined, 'Carrier'),
	control('DropListBox', [110, 14, 60, 100], 'Carrier', ['volume', 'sheet', 'online resource']),
	control('CheckBox', [80, 28, 80, 12], 'Codes', 'Add codes && terms'),
	okAt(84, 52),
	control('CancelButton', [130, 52, 40, 14]),
], {width: 176});

test('a form keeps its rows, columns and frames', t => {
	t.deepEqual(show(carrierForm()).rows().map(row => row.trim()).filter(Boolean), [
		'╭─ Test ─────────────────────────────────────────────╮',
		'│                                                    │',
		'│  ┌─ Content ───────┐                               │',
		'│  │ (•) Text        │  Carrier  [volume         ▾]  │',
		'│  │ ( ) Image       │  [ ] Add codes & terms        │',
		'│  └─────────────────┘                               │',
		'│                          [   OK   ]    [ Cancel ]  │',
		'│                                                    │',
		'╰────────────────────────────────────────────────────╯',
	]);
});

test('the mouse marks, opens, chooses and presses', t => {
	const screen = show(carrierForm());
	screen.click('Image');
	screen.click('Add codes');
	screen.click('▾');
	screen.click('online resource');
	t.regex(screen.text(), /\[online resource *▾][^]*\(•\) Image.*\[x] Add/);
	screen.click('Cancel');
	t.is(screen.run.result, 0);
});

test('an open drop list hangs outside the form without moving it', t => {
	const screen = show(form([control('DropListBox', [4, 4, 60, 100], 'List', numbered(40, index => `item ${index}`)), okAt(70, 4)]));
	const before = screen.find('OK');
	screen.input([' '], 'End');
	t.deepEqual(screen.find('OK'), before);
	t.regex(screen.text(), /item 39[^]*40\/40/);
	t.deepEqual(dialogHints(screen.run.dialog).slice(0, 2), [['Enter', 'choose'], ['Esc', 'back']]);
});

test('a tall form scrolls to the focus, says that there is more, and keeps its buttons in view', t => {
	const screen = show(form(column(...numbered(30, index => ['CheckBox', `Box${index}`, `Choice ${index}.`]), ['OKButton'])), 80, 12);
	t.regex(screen.text(), /Choice 0\.[^]*more ↓[^]*OK/);
	screen.input('Shift+Tab', 'Shift+Tab');
	t.regex(screen.text(), /Choice 29\.[^]*more ↑ [^]*OK/);
	screen.input('PageUp', {mouse: 'wheel-up'});
	t.notRegex(screen.text(), /Choice 29\./);
	screen.input([' ']);
	t.regex(screen.text(), /\[x] Choice 29\./);
});

test('a long message starts at its top and scrolls with the arrows', t => {
	const screen = show(messageBox(numbered(40, index => `Line ${index}.`).join('\r\n'), 0));
	t.regex(screen.text(), /Line 0\.[^]*OK/);
	screen.input('Down');
	t.notRegex(screen.text(), /Line 0\./);
	screen.input('PageDown', 'PageDown');
	t.regex(screen.text(), /Line 39\./);
});

test('a wide form scrolls sideways', t => {
	const screen = show(form(numbered(12, index => control('PushButton', [index * 50, 4, 46, 14], undefined, `Button ${index}.`)), {width: 600}), 40);
	t.regex(screen.text(), /Button 0\.[^]*more →/);
	screen.input('Shift+Tab');
	t.regex(screen.text(), /Button 11\.[^]*more ←/);
});

test('a wide form opens at its left, with OK in view', t => {
	const boxes = numbered(12, index => control('CheckBox', [index * 50, 4, 46, 12], `Box${index}`, `Box${index}.`));
	t.regex(show(form([okAt(560, 20), ...boxes], {width: 600}), 40).text(), /Box0\.[^]*more →[^]*OK/);
});

test('a message shows ampersands, tabs and control characters as text', t => {
	t.regex(show(messageBox('R&D\tx\u001B[2J', 48, 'A\u0007')).text(), /A␇[^]*\(!\) {2}R&D {5}x␛\[2J/);
});

test('a text box scrolls to its caret, a click places the caret, and a password is hidden', t => {
	const screen = show(inputBox('Title?', 'Test', `start ${'x'.repeat(80)} end`));
	t.regex(screen.text(), /\[…x+ end ]/);
	screen.click('end');
	screen.input(['the ']);
	t.regex(screen.text(), /x the e/);
	t.regex(show(inputBox('Password?', 'Test', 'secret', true)).text(), /\[\*{6} +]/);
});

test('wide and combining characters keep the frame straight', t => {
	const screen = show(form(column(['Text', undefined, '紅樓夢 Dvor\u030Ca\u0301k'], ['ListBox', 'List', ['紅'.repeat(60)]], ['OKButton'])));
	t.is(new Set(screen.draw().map(line => lineWidth(line)).filter(Boolean)).size, 1);
});

test('only what is visible is laid out', t => {
	const controls = [control('Text', [4, 4, 60, 8], 'One', 'First'), control('Text', [4, 4, 60, 8], 'Two', 'Second'), okAt(4, 20)];
	const screen = show(form(controls, {react: dialog => dialog.setVisible('One', 0)}));
	t.regex(screen.text(), /│ +Second +│/);
	t.notRegex(screen.text(), /First/);
});

test('a thin frame is a rule, and a rubbed-out frame opens under its tab', t => {
	const screen = show(form([
		control('PushButton', [10, 4, 50, 16], undefined, 'One'),
		control('PushButton', [62, 4, 50, 16], undefined, 'Two'),
		control('GroupBox', [4, 16, 120, 30], undefined, ''),
		control('Text', [63, 18, 48, 4], undefined, ''),
		control('GroupBox', [4, 54, 120, 1], undefined, ''),
	], {width: 128}));
	const {x, y} = screen.find('┘ ');
	t.regex(screen.rows()[y - 1].slice(x), /^\[ +Two/);
	t.regex(screen.text(), /│ +─{20,} +│/);
});

test('frames that touch share a line', t => {
	const rows = numbered(2, index => [control('GroupBox', [4, index * 14, 100, 18], undefined, ''), control('Text', [8, 8 + (index * 14), 40, 8], undefined, `Row ${index}`)]);
	t.regex(show(form([...rows.flat(), okAt(4, 40)])).text(), /│ Row 0 +│.*\n.*├─+┤.*\n.*│ Row 1 +│/);
});

test('a frame just under the top of another stays inside it', t => {
	const controls = [control('GroupBox', [4, 0, 100, 40], undefined, ''), control('GroupBox', [20, 3, 60, 20], undefined, ''), okAt(4, 44)];
	t.regex(show(form(controls)).text(), /┌─+┐.*\n.*│ +┌─+┐ +│/);
});

test('items that are padded for a proportional font line up, and lose padding before text', t => {
	const list = items => show(form([control('ListBox', [4, 4, 70, 30], 'List', items), okAt(4, 40)])).text();
	t.regex(list(['fast         {1}', 'rbgenr    {2}']), /▸fast {4}\{1}[^]* rbgenr {2}\{2}/);
	t.regex(list([`text${' '.repeat(60)}txt`, 'other']), /▸text +txt│/);
});

test('lists get shorter before a form scrolls, and keep their height while empty', t => {
	const lists = [control('ListBox', [4, 4, 50, 200], 'Full', numbered(50, String)), control('ListBox', [60, 4, 50, 200], 'Empty', [])];
	const text = show(form([...lists, okAt(4, 210)])).text();
	t.regex(text, /1\/50 ─┘ +└─+┘[^]*OK/);
	t.notRegex(text, /more/);
});

test('a caption wraps before a form scrolls sideways', t => {
	const options = numbered(2, index => control('CheckBox', [index * 130, 4, 126, 12], `Box${index}`, 'Replace the term with its equivalent code'));
	const text = show(form([...options, okAt(4, 20)], {width: 260})).text();
	t.is(text.match(/code/g).length, 2);
	t.notRegex(text, /more/);
});

test('a dialog opens clear of the field under the cursor where there is room', t => {
	const tops = [[0, 0], [7, 9], [10, 16], [2, 18]].map(([first, last]) => {
		const under = numbered(21, row => row >= first && row <= last ? [{text: '1', role: 'currentRow'}] : []);
		const lines = overlayDialog(under, drive(messageBox('Sure?', 4)).dialog, {width: 80, height: 21}, () => undefined);
		return lines.findIndex(line => line.some(({text}) => text.includes('╭')));
	});
	t.deepEqual(tops, [7, 10, 3, 7]);
});

test('a form keeps its top when its height changes', t => {
	const controls = [control('CheckBox', [4, 4, 60, 12], 'More', 'More'), control('ListBox', [4, 20, 60, 40], 'List', ['a']), okAt(4, 64)];
	const screen = show(form(controls, {react: dialog => dialog.setVisible('List', dialog.getValue('More'))}));
	const before = screen.find('More');
	screen.click('More');
	t.regex(screen.text(), /▸a/);
	t.deepEqual(screen.find('More'), before);
});

test('the wheel looks through a list without choosing', t => {
	const screen = show(form([control('ListBox', [4, 4, 60, 24], 'List', numbered(9, index => `item ${index}`)), okAt(4, 30)]));
	screen.input(...numbered(5, () => ({mouse: 'wheel-down'})));
	t.regex(screen.text(), /item 5/);
	t.is(screen.run.dialog.getValue('List'), 0);
});

test('a dialog is drawn over the one that opened it, which takes no clicks', t => {
	const screen = show(form(column(...numbered(12, index => ['PushButton', `B${index}`, `Button ${index}.`])), {react: (_, _id, action) => action === 2 ? messageBox('Sure?', 4) : 0}));
	screen.input('Enter');
	t.regex(screen.text(), /Button 0\.[^]*Sure\?/);
	const {x, y} = screen.find('Button 0.');
	t.is(spanAt(screen.draw()[y], x).span.click, undefined);
});

test('however controls overlap, every label is drawn whole', t => {
	const kind = fc.constantFrom('Text', 'CheckBox', 'PushButton', 'OptionButton', 'GroupBox', 'ListBox');
	const box = fc.tuple(fc.nat(120), fc.nat(80), fc.integer({min: 6, max: 90}), fc.integer({min: 6, max: 50}));
	const property = fc.property(fc.array(fc.tuple(kind, box), {maxLength: 9}), parts => {
		const controls = parts.map(([kind, box], index) => control(kind, box, undefined, {GroupBox: '', ListBox: [`<${index}>`]}[kind] ?? `Label<${index}>`));
		const text = show(form([...controls, okAt(0, 0)]), 300, 100).text();
		t.deepEqual(controls.map(({text, items}) => text ?? items[0]).filter(label => !text.includes(label)), []);
	});
	fc.assert(property, {seed: 1, numRuns: 300});
});
