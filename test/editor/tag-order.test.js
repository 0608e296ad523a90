import test from 'ava';
import {Editor} from '../../source/editor/editor.js';
import {addField, moveField} from '../../source/editor/fields.js';
import {linesOf, recordOf} from '../helpers/records.js';

const cases = [
	['a late 049', '100 300 650 994 049', '245', '100 245 300 650 994 049'],
	['a late 049, for a note', '245 994 049', '500', '245 500 994 049'],
	['many late fields', '100 245 650 049 090 035 049 049 994', '300', '100 245 300 650 049 090 035 049 049 994'],
	['a late 049, for a number', '010 040 100 245 994 049', '090', '010 040 090 100 245 994 049'],
	['local fields at the top', '906 925 955 010 040 245', '035', '906 925 955 010 035 040 245'],
	['local fields at the top, for the lowest tag', '906 925 040 245 650', '020', '906 925 020 040 245 650'],
	['an early note', '590 010 100 245 500 650', '600', '590 010 100 245 500 600 650'],
	['tags with letters', 'FMT 040 245 650 CAT', '700', 'FMT 040 245 650 700 CAT'],
	['OCLC\'s own order', '010 040 020 050 049 245', '043', '010 040 020 043 050 049 245'],
	['a closing 029', '040 245 029', '500', '040 245 500 029'],
	['a prompt', '245 5∎∎ 6∎∎', '520', '245 5∎∎ 520 6∎∎'],
];

for (const [name, before, tag, after] of cases) {
	test(`a new tag finds its place in a record with ${name}`, t => {
		const editor = new Editor(recordOf(before.split(' ').map(other => `${other}   $ax`)));
		addField(editor, 1, `${tag}  new`);
		t.is(editor.rows.map(row => row.tag).join(' '), after);
	});
}

test('880s stay at the end when local fields come first', t => {
	const lines = ['906   $ax', '955   $ax', '245 10$6880-01$aDom.', '500   $aOne.', '504   $aTwo.', '880 10$6245-01/(N$aДом.'];
	const tagsOf = editor => linesOf(editor.toRecord()).map(line => line.slice(0, 3)).join(' ');
	const [added, moved] = [new Editor(recordOf(lines)), new Editor(recordOf(lines))];
	addField(added, 2, '955  y');
	t.is(tagsOf(added), '906 955 955 245 500 504 880');
	moved.moveTo({row: 4, cell: 0, offset: 0});
	moveField(moved, 1);
	t.is(tagsOf(moved), '906 955 245 504 500 880');
});
