import test from 'ava';
import {TextBuffer} from '../../../source/client/workbench/drafts/text-buffer.js';
import {moveByKey, textCommands} from '../../../source/ui/workbench/editor/text-commands.js';
import {testTable} from '../../helpers/tables.js';

/** A line is a text with `‸` for the cursor, `+`, and keys. In the outcome, `¦` is the other end of the selection. */
function after(line) {
	const [text, chords] = line.split(' + ');
	const buffer = new TextBuffer(text.replace('‸', ''));
	const before = text.split('‸')[0].split('\n');
	buffer.moveTo({line: before.length - 1, column: before.at(-1).length});

	const bench = {client: {clipboard: {text: ''}}};
	for (const chord of chords.split(' ')) {
		if (!moveByKey(buffer, chord)) {
			textCommands.find(({keys}) => keys.includes(chord)).run({buffer}, bench);
		}
	}

	const isAt = (place, line, column) => place?.line === line && place.column === column;
	const mark = (line, column) => isAt(buffer.cursor, line, column) ? '‸' : (isAt(buffer.anchor, line, column) ? '¦' : '');
	return buffer.lines.map((text, line) => [...text, ''].map((letter, column) => mark(line, column) + letter).join('')).join('\n');
}

testTable(test, 'moving in a macro', after, `
	ab‸⏎cd + Right → ab⏎‸cd
	ab⏎‸cd + Left → ab‸⏎cd
	a⏎  b‸c + Home → a⏎  ‸bc
	a⏎  b‸c + Home Home → a⏎‸  bc
	a‸b⏎cd + Down End → ab⏎cd‸
	ab⏎c‸d + Shift+Up → a‸b⏎c¦d
	‸CS.Get x + Ctrl+Right Ctrl+Right Ctrl+Right → CS.Get ‸x
	CS.Get x‸ + Ctrl+Left Ctrl+Left → CS.‸Get x
	a⏎b‸⏎c + Ctrl+Home Ctrl+Shift+End → ¦a⏎b⏎c‸
	a‸b⏎c + Ctrl+A Left → ‸ab⏎c
`);

testTable(test, 'editing a macro', after, `
	a‸⏎b + Delete → a‸b
	ab‸c + Backspace → a‸c
	one ‸two three + Ctrl+Delete → one ‸three
	one two‸ + Ctrl+Backspace → one ‸
	a‸⏎b + Ctrl+X Ctrl+End Enter Ctrl+V → b⏎a⏎‸
	‸ab + Shift+Right Ctrl+C End Ctrl+V → aba‸
	x = ‸ + Ctrl+D → x = Chr(223)‸
	x = "a‸b" + Ctrl+D → x = "a" & Chr(223) & "‸b"
	‸a⏎  b⏎c + Shift+Down Shift+Down Ctrl+T → ¦' a⏎  ' b‸⏎c
	' a‸ + Ctrl+T → a‸
	x⏎    a⏎‸b + Tab → x⏎    a⏎    ‸b
	x⏎  a⏎    b‸ + Shift+Tab → x⏎  a⏎  b‸
	For i = 1 To 2‸ + Enter → For i = 1 To 2⏎  ‸
	ab‸ + Backspace Ctrl+Z Ctrl+Y → a‸
`);

test('an edit leaves nothing to redo', t => {
	t.throws(() => after('a‸b + Backspace Ctrl+Z Delete Ctrl+Y'), {message: 'There is nothing to redo.'});
});
