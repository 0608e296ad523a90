import test from 'ava';
import {RecordView} from '../../source/ui/record/record-view.js';
import {openClient, runStatements} from '../helpers/client.js';
import {recordOf} from '../helpers/records.js';

const longNote = `CS.AddField 99, "500  Start ${'word '.repeat(24)}end."`;

/** Gives a function that draws the record, which fills its window, after the macro has run. */
function afterMacro(t, statements, noteCount = 8) {
	const notes = Array.from({length: noteCount}, (_, index) => `500   $aNote ${index}.`);
	const client = openClient(t, {records: [recordOf(['245 00$aTides.', ...notes, '650  0$aSea.'])]});
	const {editor} = client;
	const draw = (height = 8) => RecordView.of(editor).draw({width: 50, height}, true, editor.macroChanges().rows).map(line => line.map(({text}) => text).join('')).join('\n');
	draw();
	runStatements(client, statements);
	return draw;
}

test('all of a long field that a macro added is on view, even after a notice takes a line', t => {
	const draw = afterMacro(t, longNote);
	t.regex(draw(), /Start[^]*end\./);
	t.regex(draw(7), /Start[^]*end\./);
});

test('a field that is taller than the window is shown from its start', t => {
	t.regex(afterMacro(t, longNote)(2), /^.*Start/);
});

test('the field is shown too when the macro leaves the cursor near it', t => {
	t.regex(afterMacro(t, `${longNote}\nCS.CursorRow = 7`)(), /Note 5[^]*Start[^]*end\./);
});

test('the view stays with a cursor that is far from the field', t => {
	t.regex(afterMacro(t, `${longNote}\nCS.CursorRow = 3`, 30)(), /^.*Tides/);
});
