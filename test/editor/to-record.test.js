import test from 'ava';
import fc from 'fast-check';
import {Editor} from '../../source/editor/editor.js';
import {showField, storeField} from '../../source/editor/field-text.js';
import {
	addField, deleteRow, insertRow, linkFields, replaceRow, setField, unlinkFields,
} from '../../source/editor/fields.js';
import {setElement} from '../../source/editor/fixed.js';
import {dataField} from '../../source/marc/record.js';
import {
	book, bookLines, linesOf, recordOf,
} from '../helpers/records.js';

const open = (lines, keepsPrecomposed) => new Editor(recordOf(lines), keepsPrecomposed);
const texts = editor => editor.rows.map(row => row.text);
const written = editor => linesOf(editor.toRecord());

test('a record that is only rewritten, or changed and changed back, is the very record that was opened', t => {
	const editor = new Editor(book());
	setField(editor, 1, editor.rows[2].text);
	setElement(editor, 'Lang', 'fre');
	setElement(editor, 'Lang', 'eng');
	addField(editor, 1, '590  Local.');
	deleteRow(editor, 5);
	t.is(editor.toRecord(), editor.opened);
});

test('untouched fields keep their identity and their place, however odd the order', t => {
	const editor = open(['001 x', '906   $aLocal', '008 750101', '245 00$aTides.', '010   $a  85012345 ']);
	setField(editor, 1, '24500Waves.');
	const {fields} = editor.toRecord();
	t.deepEqual(fields.map((field, index) => field === editor.opened.fields[index]), [true, true, true, false, true]);
});

test('showing a field and storing it again keeps every blank', t => {
	const subfield = fc.record({code: fc.constantFrom(...'abz2'), value: fc.stringMatching(/^ {0,2}[a-z$.][a-z $.]{0,6}$/)});
	const property = fc.property(fc.array(subfield, {minLength: 1}), subfields => {
		const field = dataField('500', '1 ', subfields);
		return storeField(`500${showField(field)}`).content === field.content;
	});
	t.notThrows(() => fc.assert(property, {seed: 1}));
});

test('a 007 is shown in subfields and a 006 whole, with the fill character, and both go back as they came', t => {
	const editor = open(['006 m|||||o  d', '007 cr |n|024|||||', '007 ta']);
	t.deepEqual(texts(editor), ['006  m∎∎∎∎∎o  d        ', '007  c ǂb r ǂd ∎ ǂe n ǂf ∎ ǂg 024 ǂh ∎ ǂi ∎ ǂj ∎ ǂk ∎ ǂl ∎', '007  t ǂb a']);
	t.deepEqual(texts(editor).map(text => storeField(text).content), ['m|||||o  d        ', 'cr |n|024|||||', 'ta']);
	t.is(storeField('007  s ǂb d ǂe s').content, 'sd  s         ');
});

test('new control fields go before the 008, and empty rows are left out', t => {
	const editor = new Editor(book());
	addField(editor, 1, '007  t ǂb a');
	addField(editor, 1, '250');
	insertRow(editor, 0, '');
	t.deepEqual(written(editor), bookLines.toSpliced(2, 0, '007 ta'));
});

test('precomposed letters open decomposed, and a changed field goes out in its record\'s form', t => {
	const editor = open(['245 00$aCafé, Nguyờn, Ωμέγα.']);
	t.is(texts(editor)[0], '24500Cafe\u0301, Nguyơ\u0300n, Ωμέγα.');
	setField(editor, 1, `${texts(editor)[0]} Ole\u0301`);
	t.deepEqual(written(editor), ['245 00$aCafé, Nguyờn, Ωμέγα. Olé']);

	const decomposed = open(['245 00$aCafe\u0301.']);
	addField(decomposed, 1, '500  Ole\u0301 é');
	t.is(written(decomposed)[1], '500   $aOle\u0301 é');
	t.is(texts(open(['245 00$aCafé.'], true))[0], '24500Café.');
});

test('a ligature opens as two halves, and goes out as it came', t => {
	const editor = open(['245 00$aT\u0361Sar']);
	t.is(texts(editor)[0], '24500T\uFE20S\uFE21ar');
	setField(editor, 1, `${texts(editor)[0]}.`);
	t.deepEqual(written(editor), ['245 00$aT\u0361Sar.']);
});

const russian = ['066   $c(N', '100 1 $6880-01$aTolstoi, Lev.', '245 10$6880-02$aDetstvo.', '880 10$6245-02/(N$aДетство.', '880 1 $6100-01/(N$aТолстой, Лев.', '910   $aLocal'];

test('an 880 stands above its partner, and an edit keeps the link and the order', t => {
	const editor = open(russian);
	t.deepEqual(texts(editor).slice(1, 5), ['1001 Толстой, Лев.', '1001 Tolstoi, Lev.', '24510Детство.', '24510Detstvo.']);
	setField(editor, 1, '24510Юность.');
	setField(editor, 2, '24510Iunost.');
	t.deepEqual(written(editor), russian.with(2, '245 10$6880-02$aIunost.').with(3, '880 10$6245-02/(N$aЮность.'));
});

test('deleting or unlinking half of a pair leaves no dangling link', t => {
	const editor = open(russian);
	deleteRow(editor, 1);
	editor.moveTo({row: 2, cell: 0, offset: 0});
	t.true(unlinkFields(editor));
	t.deepEqual(written(editor), ['066   $c(N', '100 1 $aTolstoi, Lev.', '245 10$aDetstvo.', '880 10$6245-00/(N$aДетство.', '910   $aLocal']);
	deleteRow(editor, 2);
	t.false(written(editor).some(line => /^(?:066|880)/.test(line)));
});

test('linking makes an 880 with the next number, its script and a 066', t => {
	const editor = open(['040   $aZZZ', '245 10$aShalom.', '910   $aLocal']);
	insertRow(editor, 1, '24510שלום.');
	t.true(linkFields(editor));
	t.deepEqual(written(editor), ['040   $aZZZ', '066   $c(2', '245 10$6880-01$aShalom.', '880 10$6245-01/(2/r$aשלום.', '910   $aLocal']);
	editor.moveTo({row: 0, cell: 0, offset: 0});
	t.false(linkFields(editor));
});

test('a new field in another script is an 880 only in a record that has 880s', t => {
	const [plain, linked] = [open(['245 00$aДом.']), open(russian)];
	addField(plain, 1, '500  Заметка.');
	addField(linked, 1, '500  Σημείωση.');
	t.deepEqual(written(plain), ['245 00$aДом.', '500   $aЗаметка.']);
	t.deepEqual(written(linked), russian.with(0, '066   $c(N$c(S').toSpliced(5, 0, '880   $6500-00/(S$aΣημείωση.'));
});

test('the fixed field can be edited as rows', t => {
	const editor = new Editor(book());
	editor.moveTo({row: 2, cell: 3, offset: 2});
	editor.showsFixedRows = true;
	t.deepEqual(editor.position, {row: 7, column: 8});
	t.false(editor.isEdited);
	replaceRow(editor, 3, editor.rows[3].text.replace('eng', '∎∎∎'));
	replaceRow(editor, 0, editor.rows[0].text.replace('cam', 'nam'));
	editor.showsFixedRows = false;
	t.deepEqual(written(editor), bookLines.with(2, bookLines[2].replace('eng', '|||')));
	t.is(editor.toRecord().leader[5], 'n');
});

test('a new 007 goes below the fixed field\'s rows', t => {
	const editor = new Editor(book());
	editor.showsFixedRows = true;
	addField(editor, 1, '007  t ǂb a');
	t.deepEqual(editor.rows.slice(0, 5).map(({tag}) => tag), ['LDR', '001', '005', '008', '007']);
});

test('each written field knows its row', t => {
	t.deepEqual(open(['001 x', ...russian]).toRecordWithRows().rowOfField, [-1, 0, 2, 4, 3, 1, 5]);
});

test('a field that is changed, written, and changed back has the content that it came with', t => {
	const lines = [
		'007 cr||na---||a|a',
		'007 cr unu        ',
		'007 sdubumennmplu',
		'010   $a   85012345 ',
		'100 1 $6880-01$aSo\u031Bn, To\u0302n.',
		'245 00$aCafé ǂKhomani :$bǂb is a letter here.',
		'500   $aCafe\u0301 and\ta tab.',
		'500   $aÉté, été.',
		'880 1 $6100-01/(N$aДом.',
	];
	function edited(before, change) {
		const editor = open(before);
		for (const [index, text] of texts(editor).entries()) {
			replaceRow(editor, index, change(text));
		}

		return written(editor);
	}

	const longer = edited(lines, text => text + (text.startsWith('007') ? ' ' : '~'));
	t.is(longer[5], `${lines[5]}~`);
	t.deepEqual(edited(longer, text => text.replace(/~$/, '')), lines);
});
