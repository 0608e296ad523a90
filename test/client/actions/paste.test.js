import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {pressKey} from '../../../source/client/actions/keys/press-key.js';
import {openMarcFile} from '../../../source/client/cataloging/files/marc-file.js';
import {formatRecords} from '../../../source/marc/files/index.js';
import {
	drive, openClient, press, rowsOf,
} from '../../helpers/client.js';
import {temporaryFolder} from '../../helpers/command-line.js';
import {recordOf} from '../../helpers/records.js';
import {alephText, displays} from '../../marc/other-samples.js';

const small = () => recordOf(['001 x', '245 00$aTitle', '500   $aNote.']);
const [title, note] = ['24500Title', '500  Note.'];
const [start, endOfTitle] = [{row: 0, cell: 0, offset: 0}, {row: 0, cell: 3, offset: 5}];

const paste = (client, text) => drive(pressKey(client, {chord: 'Paste', text: text.replaceAll('\n', '\r\n')}));

function pasted(t, text, place = endOfTitle) {
	const client = openClient(t, {records: [small()]});
	client.editor.moveTo(place);
	paste(client, text);
	return client;
}

test('a paragraph joins the current field, wherever the cursor is in it', t => {
	const text = 'It was\ta dark\u00A0night.\n\nAnd 100 more\n245 pages fol\u00ADlow.\n';
	const joined = 'It was a dark night. And 100 more 245 pages follow.';
	t.deepEqual(rowsOf(pasted(t, text, {row: 0, cell: 3, offset: 0})), [`24500${joined}Title`, note]);
	t.deepEqual(rowsOf(pasted(t, text, start)), [`${title} ${joined}`, note]);
});

for (const text of ['100 years of solitude', '1984 Edition', '500 copies were printed.', '0080315062 (pbk.)', '<b>Bold</b>', '{in braces}']) {
	test(`"${text}" is prose`, t => {
		t.deepEqual(rowsOf(pasted(t, text, start)), [`${title} ${text}`, note]);
	});
}

test('a blank at either end of several lines keeps them apart from the words of the field', t => {
	const at = offset => rowsOf(pasted(t, '  one\n  two ', {...endOfTitle, offset}))[0];
	t.deepEqual([at(0), at(2), at(5)], ['24500one two Title', '24500Ti one two tle', '24500Title one two']);
});

test('a line that could be either is a field only where a field starts', t => {
	t.deepEqual(rowsOf(pasted(t, '1001 Nights')), [`${title}1001 Nights`, note]);
	t.deepEqual(rowsOf(pasted(t, '1001 Nights', start)), ['1001 Nights', title, note]);
});

test('prose is kept out of a field that holds only codes', t => {
	const client = openClient(t, {records: [recordOf(['007 ta'])]});
	paste(client, 'Some prose');
	t.deepEqual([rowsOf(client), client.notice.text], [['007  t ǂb a'], 'Nothing was pasted: the 007 holds only codes. Move to another field first.']);
});

test('a tag by itself is typed into the tag', t => {
	t.deepEqual(rowsOf(pasted(t, '246', start)), ['24600Title', note]);
});

for (const text of [
	String.raw`=650  \0$aRivers$vMaps.`,
	'650 0Rivers ǂv Maps.',
	'650  0 Rivers ǂv Maps.',
	'650 _0 |a Rivers |v Maps.',
	'650  0 ‡aRivers‡vMaps.',
	'│ 12 650   0 Rivers       ┃\n│            ǂv Maps.     │',
	'650   0 Rivers ǂv Maps.    ┃',
	'000000001 650 0 L $$aRivers$$vMaps.',
	'<datafield tag="650" ind1=" " ind2="0"><subfield code="a">Rivers</subfield><subfield code="v">Maps.</subfield></datafield>',
	'{"650":{"ind1":" ","ind2":"0","subfields":[{"a":"Rivers"},{"v":"Maps."}]}},',
]) {
	test(`${text.slice(0, 30)} becomes a field below the cursor's`, t => {
		const client = pasted(t, text);
		t.deepEqual(rowsOf(client), [title, '650 0Rivers ǂv Maps.', note]);
		t.is(client.notice.text, 'Pasted 1 field.');
	});
}

for (const [name, text] of Object.entries({...displays, Aleph: [alephText(1)]})) {
	test(`a whole record from ${name} gives its fields, and Undo takes them back`, t => {
		const client = pasted(t, text.join('\n'));
		t.deepEqual(rowsOf(client), [title, '1001 Doe, Ann, ǂd 1950-', '24514The river songs / ǂc Ann Doe.', '300  1 online resource', '650 0Rivers.', note]);
		t.is(client.notice.text, 'Pasted 4 fields. The record keeps its own leader, 008.');
		press(client, '^z');
		t.deepEqual(rowsOf(client), [title, note]);
	});
}

test('fields take the place of an empty row, or of selected rows', t => {
	const client = openClient(t, {records: [small()]});
	press(client, '{ENTER}');
	paste(client, '=246  30$aOne\n=250  \\\\$aTwo');
	t.deepEqual(rowsOf(client), [title, '24630One', '250  Two', note]);
	client.editor.moveTo({row: 2, cell: 3, offset: 3}, {row: 1, cell: 0, offset: 0});
	paste(client, String.raw`=260  \\$aThree`);
	t.deepEqual(rowsOf(client), [title, '260  Three', note]);
});

test('text before the first field joins the current one', t => {
	t.deepEqual(rowsOf(pasted(t, 's\n650 0Rivers ǂv Maps.')), [`${title}s`, '650 0Rivers ǂv Maps.', note]);
});

test('several records, or a damaged one, are refused', t => {
	for (const [text, notice] of [[alephText(1) + alephText(2), /more than one record/], [`${displays.Connexion.join('\n')}\n${displays.Connexion.join('\n')}`, /more than one record/], ['=245  00$aA\n=24 B', /^Nothing was pasted: /]]) {
		const client = pasted(t, text);
		t.deepEqual(rowsOf(client), [title, note]);
		t.regex(client.notice.text, notice);
	}
});

test('Ctrl+V keeps prose out of the tag too', t => {
	const client = openClient(t, {records: [small()]});
	client.clipboard.text = 'It was\r\nAnd so';
	press(client, '^v');
	t.deepEqual(rowsOf(client), [`${title} It was And so`, note]);
});

const screen = {showProblems() {}};

function openFile(t, records) {
	const file = path.join(temporaryFolder(t, {'a.mrk': formatRecords(records, 'mrk')}), 'a.mrk');
	const client = Object.assign(openClient(t, {records: []}), {screen});
	openMarcFile(client, file);
	return {client, written: () => fs.readFileSync(file, 'utf8')};
}

test('saving a file with a malformed tag asks first, and Enter answers No', t => {
	const {client, written} = openFile(t, [small()]);
	press(client, 'And');
	t.deepEqual(press(client, '^s'), ['This record has a field with the tag "And". A tag is three digits.\n\nSave it anyway?']);
	t.notRegex(written(), /=And/);
	press(client, '^sy');
	t.regex(written(), /=And/);
});

test('the question covers a record that is no longer open, but not a tag that a record came with', t => {
	const {client} = openFile(t, [recordOf(['245 00$aTitle', 'CAT   $ax']), small()]);
	press(client, '{ENTER}246');
	t.deepEqual(press(client, '^s'), []);
	press(client, '{F9}5x0+{F9}');
	t.regex(press(client, '^s')[0], /^Record 2 has a field with the tag "5x0"/);
});

for (const keys of ['^s', '{F4}', '^%v', '^w{ENTER}']) {
	test(`${keys} asks about a field with no tag before it saves to a save file`, t => {
		const client = Object.assign(openClient(t, {records: [small()]}), {screen});
		press(client, '{ENTER}');
		paste(client, 'Some prose');
		t.regex(press(client, keys).at(-1), /a field with no tag/);
		t.true(client.recordWindow.isEdited);
	});
}
