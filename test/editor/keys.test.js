import test from 'ava';
import {indexOf} from '../../source/editor/cells.js';
import {Editor} from '../../source/editor/editor.js';
import {addField, setControl} from '../../source/editor/fields.js';
import {
	openClient, press, rowsOf, runStatements,
} from '../helpers/client.js';
import {book, recordOf} from '../helpers/records.js';
import {testTable} from '../helpers/tables.js';

/** A small record, with the cursor in its second row: `24510Sea a‸ir ǂb odes`. */
function smallRecord(t) {
	const client = openClient(t, {records: [recordOf(['008 750101s1913    maua          000 1 eng d', '100 1 $aNg, Al.', '245 10$aSea air$bodes', '500   $aA note.'])]});
	client.editor.moveTo({row: 1, cell: 3, offset: 5});
	return client;
}

/** The rows, with `‸` for the cursor and `¦` for the other end of the selection. */
function picture({editor: {rows, cursor, anchor, selection, fixedCursor}}) {
	const isAt = (place, row, index) => place?.row === row && indexOf(place) === index;
	const mark = (row, index) => isAt(cursor, row, index) && !fixedCursor ? '‸' : (selection && isAt(anchor, row, index) ? '¦' : '');
	return rows.map(({text}, row) => [...text, ''].map((letter, index) => mark(row, index) + letter).join(''));
}

function after(keys, t) {
	const client = smallRecord(t);
	press(client, keys);
	return picture(client);
}

const markedAfter = (keys, t) => after(keys, t).filter(row => /[‸¦]/.test(row));

testTable(test, 'moving', markedAfter, `
	{LEFT} → 24510Sea ‸air ǂb odes
	{RIGHT} → 24510Sea ai‸r ǂb odes
	{UP} → 1001 Ng, A‸l.
	{DOWN} → 500  A not‸e.
	{DOWN}{DOWN} → 500  A not‸e.
	{PGUP} → 1001 Ng, A‸l.
	{PGDN} → 500  A not‸e.
	{HOME} → 24510‸Sea air ǂb odes
	{END} → 24510Sea air ǂb odes‸
	{END}{RIGHT} → ‸500  A note.
	^{HOME} → ‸1001 Ng, Al.
	^{END} → 500  A note.‸
	^{LEFT} → 24510Sea ‸air ǂb odes
	^{RIGHT} → 24510Sea air ‸ǂb odes
	{HOME}^{LEFT} → 1001 Ng, Al.‸
	%{RIGHT} → 24510Sea air ǂb ‸odes
	%{LEFT} → 24510‸Sea air ǂb odes
	{TAB} → ¦500‸  A note.
	+{TAB} → 2451¦0‸Sea air ǂb odes
	+{TAB}+{TAB}+{TAB} → ¦245‸10Sea air ǂb odes
	{DOWN}{TAB} → 500  A not‸e.
	{F6}{F6} → 24510Sea a‸ir ǂb odes
	{UP}{UP}{DOWN} → ¦100‸1 Ng, Al.
`);

testTable(test, 'selecting', markedAfter, `
	+{LEFT}+{LEFT} → 24510Sea‸ a¦ir ǂb odes
	+{RIGHT} → 24510Sea a¦i‸r ǂb odes
	+{UP} → 1001 Ng, A‸l. | 24510Sea a¦ir ǂb odes
	+{DOWN} → 24510Sea a¦ir ǂb odes | 500  A not‸e.
	^+{LEFT} → 24510Sea ‸a¦ir ǂb odes
	^+{RIGHT} → 24510Sea a¦ir ‸ǂb odes
	+{HOME} → 24510‸Sea a¦ir ǂb odes
	+{END} → 24510Sea a¦ir ǂb odes‸
	^+{HOME} → ‸1001 Ng, Al. | 24510Sea a¦ir ǂb odes
	^+{END} → 24510Sea a¦ir ǂb odes | 500  A note.‸
	+{END}{ESC} → 24510Sea air ǂb odes‸
	+{END}{LEFT} → 24510Sea a‸ir ǂb odes
	+{HOME}{RIGHT} → 24510Sea a‸ir ǂb odes
`);

testTable(test, 'typing and deleting in a field', markedAfter, `
	x^d → 24510Sea axǂ‸ir ǂb odes
	%eef → 24510Sea a∎‸ir ǂb odes
	{INSERT}x{INSERT}y → 24510Sea axy‸r ǂb odes
	{INSERT}+{RIGHT}x → 24510Sea ax‸r ǂb odes
	{DEL} → 24510Sea a‸r ǂb odes
	{BS} → 24510Sea ‸ir ǂb odes
	{HOME}{BS} → 24510‸Sea air ǂb odes
	{END}^{BS} → 24510Sea air ǂb ‸
	^{DEL} → 24510Sea a‸
	+{HOME}{DEL} → 24510‸ir ǂb odes
	+{HOME}^x{END}^v → 24510ir ǂb odesSea a‸
	+{HOME}^c{END}^v → 24510Sea air ǂb odesSea a‸
	^t^v → 24510Sea aNEW‸ir ǂb odes
`);

testTable(test, 'whole fields', after, `
	~650 0Sea → 1001 Ng, Al. | 24510Sea air ǂb odes | 650 0Sea‸ | 500  A note.
	+~ → 1001 Ng, Al. | ‸∎∎∎   | 24510Sea air ǂb odes | 500  A note.
	%{DEL} → 1001 Ng, Al. | ‸500  A note.
	%{UP} → 24510Sea a‸ir ǂb odes | 1001 Ng, Al. | 500  A note.
	%{DOWN}%{DOWN} → 1001 Ng, Al. | 500  A note. | 24510Sea a‸ir ǂb odes
	+{DOWN}{DEL} → 1001 Ng, Al. | 24510Sea a‸e.
	^c~^v → 1001 Ng, Al. | 24510Sea air ǂb odes | 24510Sea air ǂb odes‸ | 500  A note.
	%{DOWN}^r → 1001 Ng, Al. | 24510Sea a‸ir ǂb odes | 500  A note.
`);

testTable(test, 'Undo takes back a run of typing, and an edit leaves nothing to redo', markedAfter, `
	xy^z → 24510Sea a‸ir ǂb odes
	x{RIGHT}y^z → 24510Sea axi‸r ǂb odes
	x{RIGHT}y^z^z%z → 24510Sea axi‸r ǂb odes
	xy^z%z → 24510Sea axy‸ir ǂb odes
	xy^zq%z → 24510Sea aq‸ir ǂb odes
	{DEL}{DEL}^+z → 24510Sea a‸ir ǂb odes
	{DEL}^+z^z → 24510Sea a‸r ǂb odes
`);

test('Undo goes back 500 steps', t => {
	const editor = new Editor(recordOf([]));
	for (let step = 0; step < 502; step++) {
		editor.beginStep();
		addField(editor, 1, '500  Note.');
	}

	while (editor.canUndo) {
		editor.undo();
	}

	t.is(editor.rows.length, 2);
});

testTable(test, 'Find and Replace', after, `
	^fODES~ → 1001 Ng, Al. | 24510Sea air ǂb ¦odes‸ | 500  A note.
	^fng~ → 1001 ¦Ng‸, Al. | 24510Sea air ǂb odes | 500  A note.
	^fo~%g → 1001 Ng, Al. | 24510Sea air ǂb odes | 500  A n¦o‸te.
	^fng%c~ → 1001 Ng, Al. | 24510Sea a‸ir ǂb odes | 500  A note.
	^fo{TAB}0%r → 1001 Ng, Al. | 24510Sea air ǂb 0‸des | 500  A note.
	^fng{TAB}Wu%r → 1001 Wu‸, Al. | 24510Sea air ǂb odes | 500  A note.
	^fo{TAB}0%a → 1001 Ng, Al. | 24510Sea a‸ir ǂb 0des | 500  A n0te.
`);

function fixedAfter(keys, t) {
	const client = smallRecord(t);
	press(client, keys);
	return [client.editor.fixedCursor?.element.label, ...runStatements(client, 'CS.GetFixedField "Lang", s : MsgBox s')];
}

testTable(test, 'the fixed field', fixedAfter, `
	{F6} → Type | eng
	{F6}{TAB}{RIGHT}+{TAB} → ELvl | eng
	{F6}{DOWN} → BLvl | eng
	{UP}{UP} → Desc | eng
	{F6}{TAB 5}fre → Lang | fre
	{F6}{TAB 5}{HOME}x → Lang | xng
	{F6}{TAB 5}{END}{BS} → Lang | en
	{F6}{TAB 5}{HOME}{DEL} → Lang | ng
	{F6}{TAB 5}{DEL} → Lang |·
`);

test('nothing deletes or types in a controlled heading', t => {
	const edits = ['DeleteKey', 'Backspace', 'CutSelected', 'DeleteCurrentWord', 'DeleteToEndOfCell', 'SetSelectedText("x")', 'Paste'];
	for (const place of ['CS.CursorRow = 2 : CS.CursorColumn = 8', 'CS.Copy 2, 7, 2, 9', 'CS.Copy 1, 7, 2, 9', 'CS.Copy 2, 7, 3, 9']) {
		const client = openClient(t);
		setControl(client.editor, 1, '7');
		const rows = rowsOf(client);
		t.deepEqual(runStatements(client, `${place}\nMsgBox ${edits.map(edit => `CS.${edit}`).join(' & ')}`), ['0'.repeat(edits.length)], `after ${place}`);
		press(client, 'x{DEL}{BS}^x^{BS}');
		t.deepEqual(rowsOf(client), rows, `after ${place}`);
		t.regex(client.notice.text, /controlled/);
	}
});

test('a record holds 20,000 fields, and a field 100,000 characters', t => {
	const full = new Editor(recordOf(Array.from({length: 19_999}, () => '500   $ax')));
	t.true(addField(full, 1, '500  y'));
	t.throws(() => addField(full, 1, '500  z'), {name: 'RecordTooLarge'});
	const editor = new Editor(book());
	t.true(setControl(editor, 3, undefined, '500'.padEnd(100_000, 'x')));
	t.throws(() => setControl(editor, 3, undefined, '500'.padEnd(100_001, 'x')), {name: 'RecordTooLarge'});
});
