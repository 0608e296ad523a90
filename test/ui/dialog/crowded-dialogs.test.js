import test from 'ava';
import {dialogHints} from '../../../source/ui/dialog/index.js';
import {frame} from '../../../source/ui/draw/frame.js';
import {control, form} from '../../helpers/dialogs.js';
import {numbered, okAt, show} from './show.js';

const note = 'Description based on the first issue; title from the';
const notes = [`${note} cover`, `${note} caption`];
const listForm = (kind, items) => form([control(kind, [4, 4, 100, 40], 'List', items), okAt(110, 4)], {width: 156});

test('a list takes the free columns that its items need, and pushes its neighbor aside', t => {
	t.regex(show(listForm('ListBox', notes)).text(), new RegExp(String.raw`┐ +\[ +OK[^]*${notes[0]} +│[^]*${notes[1]}│`));
	t.true(show(listForm('DropListBox', notes)).text().includes(`[${notes[0]}  ▾]`));
});

test('two lists share the free columns', t => {
	const lists = [4, 70].map(x => control('ListBox', [x, 4, 60, 24], `List${x}`, ['x'.repeat(90)]));
	const widths = show(form([...lists, okAt(4, 34)], {width: 134})).text().match(/(?<=▸)x+…/g).map(cut => cut.length);
	t.deepEqual(widths.toSorted(), [34, 35]);
});

test('a list does not shrink when its function gives it shorter items', t => {
	const controls = [control('ListBox', [4, 4, 60, 24], 'List', notes), control('CheckBox', [70, 4, 40, 12], 'Short', 'Short'), okAt(4, 34)];
	const screen = show(form(controls, {react: (dialog, id, action) => action === 2 ? dialog.setItems('List', ['a']) : 0}));
	const before = screen.find('Short');
	screen.click('Short');
	t.regex(screen.text(), /▸a /);
	t.deepEqual(screen.find('Short'), before);
});

test('items that differ only at their ends lose their middles, and the edge shows the current one', t => {
	const screen = show(listForm('ListBox', notes), 66);
	t.regex(screen.text(), /▸Description based.*…cover[^]* Description based.*…caption/);
	t.true(screen.text().includes(`╰─ ${notes[0]} ─`));
	screen.input('Down');
	t.true(screen.text().includes(`╰─ ${notes[1]} ─`));
	screen.input('Tab');
	t.regex(screen.text(), /╰─+╯/);
});

test('no edge of the window behind runs along a dialog, whatever its size', t => {
	const under = frame([], {width: 80, height: 21});
	for (const width of numbered(16, index => 230 + (index * 4))) {
		for (const height of [80, 88, 96, 104, 112]) {
			const text = show(form([control('ListBox', [4, 4, width - 8, height], 'List', ['a']), okAt(4, height + 6)], {width}), 80, 21, under).text();
			t.notRegex(text, /[│╭╰]{2}|[│╮╯]{2}|^╭.*\n╭|^╰.*\n╰/m, `${width} by ${height}`);
		}
	}
});

test('a label stays on its box, whatever stands beside it', t => {
	const labels = ['City', 'Intermediate jurisdiction or other region'];
	const controls = labels.flatMap((text, index) => [control('Text', [4 + (index * 60), 4, 50, 16], undefined, text), control('TextBox', [4 + (index * 60), 22, 50, 12], `Box${index}`)]);
	const screen = show(form([...controls, okAt(4, 40)]));
	const {x, y} = screen.find('City');
	t.true(y > screen.find('Intermediate').y);
	t.is(screen.rows()[y + 1][x], '[');
});

test('a label keeps to the row of its box when another control is nearly in line with it', t => {
	const controls = [control('Text', [4, 7, 30, 8], undefined, 'Other'), control('Text', [50, 10, 30, 8], undefined, 'Year:'), control('TextBox', [82, 10, 30, 12], 'Year')];
	t.regex(show(form([control('Text', [4, 16, 30, 8], undefined, 'Below'), ...controls, okAt(4, 40)])).text(), /Year: +\[/);
});

test('a label keeps to the column of its box in a form that must give up its columns', t => {
	const buttons = numbered(4, index => control('PushButton', [index * 60, 4, 56, 14], undefined, index < 2 ? 'A button with a long name' : 'B'));
	const more = numbered(4, index => control('PushButton', [index * 60, 20, 55, 14], undefined, index < 2 ? 'B' : 'A button with a long name'));
	const pair = [control('Text', [4, 40, 100, 8], undefined, 'A long label that pushes the next'), control('Text', [120, 40, 40, 8], undefined, 'Name')];
	const screen = show(form([...buttons, ...more, ...pair, control('TextBox', [120, 50, 40, 12], 'Name')], {width: 240}));
	const {x, y} = screen.find('Name');
	t.is(screen.rows()[y + 1][x], '[');
});

test('a wide form scrolls sideways by keys that Windows Terminal lets through', t => {
	const screen = show(form(numbered(12, index => control('PushButton', [index * 50, 4, 46, 14], undefined, `Button ${index}.`)), {width: 600}), 40);
	screen.input('Alt+.');
	t.notRegex(screen.text(), /Button 0\./);
	t.deepEqual(dialogHints(screen.run.dialog).at(-1), ['Alt+, Alt+.', 'sideways']);
	screen.input('Alt+,');
	t.regex(screen.text(), /Button 0\./);
});
