import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import {createBook, MacroLibrary, saveMacro} from '../../../source/books/index.js';
import {Draft} from '../../../source/client/workbench/drafts/draft.js';
import {
	breakLine, deleteBy, findText, indent, left, outdent, replaceAll, right, toggleComment, wordLeft,
} from '../../../source/client/workbench/drafts/editing.js';
import {TextBuffer} from '../../../source/client/workbench/drafts/text-buffer.js';
import {temporaryFolder} from '../../helpers/command-line.js';

function type(buffer, text) {
	for (const character of text) {
		if (character === '\n') {
			breakLine(buffer);
		} else {
			buffer.replace(buffer.selection, character, 'typing');
		}
	}
}

test('new lines follow the blocks', t => {
	const buffer = new TextBuffer('');
	type(buffer, 'Sub Main\nIf a Then\nb\nElse\nIf c Then d\nEnd If\nEnd Sub\n');
	t.is(buffer.text, 'Sub Main\n  If a Then\n    b\n  Else\n    If c Then d\n  End If\nEnd Sub\n');
});

test('a run of typing is one step for Undo, until the cursor moves', t => {
	const buffer = new TextBuffer('');
	type(buffer, 'one');
	buffer.moveTo(left(buffer));
	type(buffer, 'two');
	buffer.undo();
	t.is(buffer.text, 'one');
	buffer.redo();
	t.is(buffer.text, 'ontwoe');
});

test('a breakpoint stays with its statement, and goes with it', t => {
	const buffer = new TextBuffer('a\n  b\nc\nd');
	buffer.marks.add(1).add(2);
	buffer.moveTo({line: 1, column: 2});
	breakLine(buffer);
	t.deepEqual([...buffer.marks].map(line => buffer.lines[line]), ['  b', 'c']);
	buffer.replace({from: {line: 3, column: 0}, to: {line: 4, column: 0}}, '');
	t.deepEqual([...buffer.marks].map(line => buffer.lines[line]), ['  b']);
	buffer.select(buffer.whole);
	indent(buffer);
	t.deepEqual([...buffer.marks], [2]);
});

test('finding ignores case and goes around both ends', t => {
	const buffer = new TextBuffer('A(1) x\nb\na(1)');
	t.deepEqual(findText(buffer, 'a(1', {line: 2, column: 1}, 1).from, {line: 0, column: 0});
	t.deepEqual(findText(buffer, 'a(1', {line: 0, column: 0}, -1).from, {line: 2, column: 0});
	t.is(findText(buffer, '.', {line: 0, column: 0}, 1), undefined);
	t.is(replaceAll(buffer, 'a(', '$&'), 2);
	t.is(buffer.text, '$&1) x\nb\n$&1)');
});

test('Undo takes back any edits, and Redo does them again', t => {
	const text = fc.string({unit: fc.constantFrom('a', ' ', '\n', '\r\n', '\t', '\'', '😀'), maxLength: 8});
	const place = fc.record({line: fc.nat(4), column: fc.constantFrom(0, Infinity)});
	const edit = fc.oneof(
		text.map(typed => buffer => type(buffer, typed.replaceAll('\r', ''))),
		text.map(pasted => buffer => buffer.replace(buffer.selection, pasted)),
		text.map(whole => buffer => {
			buffer.setText(whole);
			t.is(buffer.text, whole.replaceAll('\r', ''));
		}),
		fc.tuple(place, fc.boolean()).map(([to, extend]) => buffer => buffer.moveTo(to, extend)),
		fc.constantFrom(left, right, wordLeft).map(motion => buffer => deleteBy(buffer, motion)),
		fc.constantFrom(indent, outdent, toggleComment),
	);
	fc.assert(fc.property(text, fc.array(edit), (start, edits) => {
		const buffer = new TextBuffer(start);
		for (const apply of edits) {
			apply(buffer);
		}

		const end = buffer.text;
		let steps = 0;
		while (buffer.undo()) {
			steps++;
		}

		const undone = buffer.text;
		while (buffer.redo()) {
			steps--;
		}

		return undone === start.replaceAll('\r', '') && buffer.text === end && steps === 0;
	}), {seed: 6, numRuns: 300});
});

const encodings = {
	'Windows-1252 and CR LF': text => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1'),
	'UTF-16 and LF': text => Buffer.from(`\uFEFF${text}`, 'utf16le'),
	'UTF-8 and CR': text => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r')}`),
};

for (const [name, encode] of Object.entries(encodings)) {
	test(`saving keeps ${name}`, t => {
		const file = path.join(temporaryFolder(t, {'a.bas': encode('\' café\nSub Main\nEnd Sub\n')}), 'a.bas');
		const draft = new Draft(new MacroLibrary().find(file));
		t.false(draft.isEdited);
		type(draft.buffer, '\' né\n');
		draft.save();
		t.deepEqual(fs.readFileSync(file), encode('\' né\n\' café\nSub Main\nEnd Sub\n'));
		t.is(draft.newerText, undefined);
	});
}

test('a change inside a .mbk book is seen, and one\'s own save is not taken for one', t => {
	const book = createBook(temporaryFolder(t), 'Mine');
	saveMacro(book, 'One', 'Sub Main\nEnd Sub\n');
	const draft = new Draft(new MacroLibrary().find(`${book.path}!One`));
	type(draft.buffer, '\' ǂa Ж\n');
	draft.save();
	t.is(draft.newerText, undefined);
	saveMacro(book, 'One', '\' Another\n');
	t.is(draft.newerText, '\' Another\r\n');
});
