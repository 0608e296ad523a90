import test from 'ava';
import fc from 'fast-check';
import {Editor} from '../../source/editor/editor.js';
import {insertRow} from '../../source/editor/fields.js';
import {reformat} from '../../source/editor/reformat.js';
import {linesOf, recordOf} from '../helpers/records.js';

function reformatted(rows, lines = [], leader = undefined) {
	const editor = new Editor(recordOf(lines, leader));
	for (const row of rows) {
		insertRow(editor, Infinity, row);
	}

	reformat(editor);
	return editor;
}

const tagsAfter = (tags, leader) => reformatted(tags.split(' ').map(tag => `${tag}  x`), [], leader).rows.map(({tag}) => tag).join(' ');

test('fields sort by tag to 3xx, then by hundreds', t => {
	t.is(tagsAfter('029 650 600 520 500 300 245 049 090 020 066 040 010'), '010 040 066 020 090 049 245 300 520 500 650 600 029');
	t.is(tagsAfter('670 100 046 040 035', '00000nz  a2200000n  4500'), '035 040 046 100 670');
});

test('a row that is taken as tidy is one that tidying would leave', t => {
	const pieces = fc.constantFrom('a', 'x', ' ', ' ', '\u00A0', 'ǂ', ' ǂb ', ' ǂa ', 'ǂa ', 'ǂb ', ' ǂB ', ' ǂu http://a|b', '|');
	fc.assert(fc.property(fc.array(pieces, {maxLength: 6}), parts => {
		// Nothing is tidied in a special way in an authority record's 020, but it always takes the long road.
		const [quick, thorough] = ['021', '020'].map(tag => reformatted([`${tag}  ${parts.join('')}`], [], '00000nz  a2200000n  4500').rows[0]?.text.slice(3));
		t.is(quick, thorough);
	}), {numRuns: 1000});
});

test('subfields are tidied, and what is empty goes', t => {
	const {rows} = reformatted(['010     85012345 ', '040  dlc', '020  080442957x', '264 1ǂb  ǂc ', '', '650 0ǂa Tides  ǂVMaps. ǂx', '85640ǂu http://example.org/a|b']);
	t.deepEqual(rows.map(({text}) => text), ['010     85012345 ', '040  DLC', '020  080442957X', '650 0Tides ǂv Maps.', '85640ǂu http://example.org/a%7Cb']);
});

test('fixed-field codes get their case and close up, and a blank date comes from the 260', t => {
	const editor = reformatted(['260  Boston, ǂc c1913.'], ['008 750101S        MAU A B       000 1 ENG d'], '00000cam a2200000ii 4500');
	t.is(linesOf(editor.toRecord())[0], '008 750101s1913    mauab         000 1 eng d');
	t.is(editor.content.leader[17], 'I');
});

test('a field in another script is linked to the Latin one below it, and the cursor stays on its field', t => {
	const editor = reformatted(['24510Дом.', '24510Dom.', '1001 Orlov, I.']);
	t.deepEqual(linesOf(editor.toRecord()), ['066   $c(N', '100 1 $aOrlov, I.', '245 10$6880-01$aDom.', '880 10$6245-01/(N$aДом.']);
	t.is(editor.position.row, 1);
});

test('an authority record\'s references in other scripts are not linked, and a click letter is no delimiter', t => {
	const lines = ['400 1 $aТолстой, Лев', '400 1 $aTolstoi, Lev', '670   $aThe ǂKhomani'];
	t.deepEqual(linesOf(reformatted([], lines, '00000nz  a2200000n  4500').toRecord()), lines);
});
