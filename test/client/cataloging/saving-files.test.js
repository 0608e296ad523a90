import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import zlib from 'node:zlib';
import test from 'ava';
import {findAction} from '../../../source/client/actions/index.js';
import {runAction} from '../../../source/client/actions/keys/press-key.js';
import {parseSendKeys} from '../../../source/client/actions/keys/send-keys-syntax.js';
import {marcFiles, openMarcFile} from '../../../source/client/cataloging/files/marc-file.js';
import {formatRecords, parseRecords} from '../../../source/marc/files/index.js';
import {drive, press, runStatements} from '../../helpers/client.js';
import {mrkOf, openFile, typed} from '../../helpers/open-file.js';
import {linesOf, recordOf} from '../../helpers/records.js';
import {isoOf} from '../../marc/raw-records.js';

const fruit = mrkOf('Pears', 'Apples', 'Quinces');
const addNote = (client, entry, text = 'New.') => runStatements(client, `CS.GetListItem ${entry}\nCS.AddField 1, "500  ${text}"\nCS.CloseRecord True`);
const act = (client, id, keys = '') => drive(runAction(client, findAction(id)), parseSendKeys(keys));
const binary = (title, format = 'mrc') => formatRecords([recordOf([`245 00$a${title}`])], format).toString('latin1');
const bytesOf = text => Buffer.from(text, 'latin1');

const xmlRecord = (title, prefix = '') => `<${prefix}record><${prefix}leader>00000nam a2200000 i 4500</${prefix}leader><${prefix}datafield ind1='0' ind2='0' tag='245'><${prefix}subfield code='a'>${title}</${prefix}subfield></${prefix}datafield></${prefix}record>`;
const harvested = title => `<record><header><identifier>${title}</identifier></header><metadata>${xmlRecord(title, 'm:')}</metadata></record>`;
const harvest = `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:m="http://www.loc.gov/MARC21/slim"><ListRecords>${harvested('A')}${harvested('B')}</ListRecords></OAI-PMH>`;
const jsonRecord = (...fields) => ({leader: '00000nam a2200000 i 4500', fields});
const jsonField = (tag, a, indicator = '0') => ({[tag]: {ind1: indicator, ind2: indicator, subfields: [{a}]}});
const oddMrk = ['\uFEFF', String.raw`=LDR  00000nam\\2200000\i\4500`, '\r\n=245  00$aCaf{acute}e\r\n\r\n\r\n', String.raw`=LDR  00000nam\\2200000\i\4500`, '\r\n=245  00$aTh{acute}e\r\n'].join('');
const utf16 = text => Buffer.from(`\uFEFF${text}`, 'utf16le');
const latinXml = `<?xml version="1.0" encoding="ISO-8859-1"?>\n<collection>${xmlRecord('Caf\u00E9')}<!-- next -->${xmlRecord('B')}</collection>`;

// The second record gets a note. Each case is the file before and after.
const edits = {
	'ISO 2709 with a wrong length and line ends between records': ['a.mrc', 'New.', bytesOf(`99999${binary('A').slice(5)}\r\n${binary('B')}\r\n`), bytesOf(`99999${binary('A').slice(5)}\r\n${formatRecords([recordOf(['245 00$aB', '500   $aNew.'])], 'mrc')}\r\n`)],
	'MARC-8': ['a.mrc', '&#x0141;', bytesOf(binary('Ø', 'marc8') + binary('B', 'marc8')), Buffer.concat([bytesOf(binary('Ø', 'marc8')), formatRecords([recordOf(['245 00$aB', '500   $aŁ'])], 'marc8')])],
	'.mrk with mnemonics, CRLF and a byte-order mark': ['a.mrk', '&#x0416;', oddMrk, `${oddMrk}=500  \\\\$a&#x0416;\r\n`],
	'.mrk in UTF-16': ['a.mrk', '&#x0416;', utf16(mrkOf('A', 'B')), utf16(mrkOf('A', ['B', String.raw`=500  \\$aЖ`]))],
	'.mrk in Windows-1252': ['a.mrk', 'e&#x0301; &#x0416;', bytesOf(mrkOf('Café noir', 'B')), bytesOf(mrkOf('Café noir', ['B', String.raw`=500  \\$aé {U+0416}`]))],
	'MARCXML in Latin-1, with a comment': ['a.xml', '&#x0416;', bytesOf(latinXml), bytesOf(latinXml.replace('</record></collection>', '<datafield tag="500" ind1=" " ind2=" "><subfield code="a">&#x0416;</subfield></datafield>$&'))],
	'an OAI-PMH response': ['a.xml', 'New.', harvest, harvest.replace('</m:record></metadata></record></List', '<m:datafield tag="500" ind1=" " ind2=" "><m:subfield code="a">New.</m:subfield></m:datafield>$&')],
	'an indented JSON array': ['a.json', 'New.', ...[[], [jsonField('500', 'New.', ' ')]].map(more => JSON.stringify([jsonRecord(jsonField('245', 'A')), jsonRecord(jsonField('245', 'B'), ...more)], undefined, 2))],
	'the line format with no last line end': ['a.line', 'New.', ...['', '\n500    ‡aNew.'].map(more => `LDR    00000nam  2200000 i 4500\n245 00 ‡aA\n\nLDR    00000nam  2200000 i 4500\n245 00 ‡aB${more}`)],
};

for (const [kind, [name, note, before, after]] of Object.entries(edits)) {
	test(`saving changes only the new field: ${kind}`, t => {
		const {client, read} = openFile(t, name, before);
		addNote(client, 2, note);
		t.deepEqual(press(client, '^s'), []);
		t.is(read(name, 'latin1'), Buffer.from(after).toString('latin1'));
	});
}

test('a changed leader and a deleted field leave the rest of the record\'s text alone', t => {
	const {client, read} = openFile(t, 'a.mrk', oddMrk + String.raw`=500  \\$aGone` + '\r\n');
	runStatements(client, 'CS.GetListItem 2\nCS.SetFixedField "ELvl", "7"\nCS.DeleteField "500", 1');
	press(client, '^s');
	t.is(read(), oddMrk.replace(/\\i(\\4500\r\n=245 {2}00\$aTh)/, '7i$1'));
});

for (const [entry, left] of [[1, 'BC'], [2, 'AC'], [3, 'AB']]) {
	test(`deleting record ${entry} of a JSON array leaves a sound array`, t => {
		const arrayOf = titles => JSON.stringify([...titles].map(title => jsonRecord(jsonField('245', title))), undefined, '\t');
		const {client, read} = openFile(t, 'a.json', arrayOf('ABC'));
		runStatements(client, `CS.GetListItem ${entry}\nCS.DeleteRecord`);
		press(client, '^s');
		t.is(read(), arrayOf(left));
	});
}

test('a character that the file\'s encoding and format cannot hold is refused, and the file stays', t => {
	const before = bytesOf('LDR    00000nam a2200000 i 4500\n245 00 \u0087aCaf\u00E9 noir\n');
	const {client, read, names, file} = openFile(t, 'a.line', before);
	runStatements(client, 'CS.AddField 1, "500  &#x0416;"');
	press(client, '^s');
	t.regex(client.notice.text, /^Cannot save a.line: in record 1, "Ж" cannot be written in the file's encoding/);
	t.deepEqual([read('a.line', 'latin1'), names(), file.isEdited], [before.toString('latin1'), ['a.line'], true]);
});

test('validating a list changes no record, and saving then leaves the file alone', t => {
	const unsorted = mrkOf(['B', String.raw`=100  1\$aName`], ['A', String.raw`=100  1\$aName`]);
	const {client, file, read, names, column} = openFile(t, 'a.mrk', unsorted);
	runStatements(client, 'CS.GetFirstItem\nCS.SetTopWindow 0\nCS.SearchList "", "Title", False\nCS.Validate errors');
	t.deepEqual([file.hasUnsavedEdits, column('Validate')], [false, ['F', 'F']]);
	press(client, '^s');
	t.deepEqual([read(), names()], [unsorted, ['a.mrk']]);
});

test('the first save keeps a backup and says so; a later one does not, and no backup is replaced', t => {
	const {client, read, names, at} = openFile(t, 'a.mrk', fruit);
	fs.writeFileSync(at('a.mrk.bak'), 'Older.');
	addNote(client, 1);
	press(client, '^s');
	t.is(client.notice.text, 'Saved a.mrk. The original is kept as a.mrk.2.bak.');
	addNote(client, 2);
	press(client, '^s');
	t.is(client.notice.text, 'Saved a.mrk.');
	t.deepEqual([names(), read('a.mrk.bak'), read('a.mrk.2.bak')], [['a.mrk', 'a.mrk.2.bak', 'a.mrk.bak'], 'Older.', fruit]);
});

test('Enter does not write over another program\'s changes; Yes does, and keeps them as a backup', t => {
	const {client, read, at} = openFile(t, 'a.mrk', fruit);
	addNote(client, 1);
	press(client, '^s');
	fs.writeFileSync(at('a.mrk'), 'Theirs.');
	t.regex(press(client, '^s~')[0], /Another program has changed a.mrk/);
	t.is(read(), 'Theirs.');
	press(client, '^sy');
	t.deepEqual([read().includes('New.'), read('a.mrk.2.bak')], [true, 'Theirs.']);
});

test('a repair is saved only when it is asked for', t => {
	const faulty = `99999${binary('A').slice(5)}`;
	const {client, read} = openFile(t, 'a.mrc', bytesOf(faulty + binary('B')));
	t.regex(client.notice.text, /record 1 at byte 0: the leader gives the length.* To save the repairs to 1 record, use File > Repair Records\.$/);
	act(client, 'file.repair', '~');
	press(client, '^s');
	t.is(read(), faulty + binary('B'));
	act(client, 'file.repair', 'y');
	press(client, '^s');
	t.is(read(), binary('A') + binary('B'));
});

test('a repair reaches a field that kept its bytes, and a mere doubt offers none', t => {
	const {client, read} = openFile(t, 'a.mrc', isoOf(['260   $aRome']));
	act(client, 'file.repair', 'y');
	press(client, '^s');
	t.is(read(), isoOf(['260  $aRome']).toString());
	const doubtful = openFile(t, 'b.mrc', isoOf(['24500$aPérez'], {encoding: 'latin1', coding: ' '}));
	t.regex(doubtful.client.notice.text, /--encoding windows-1252\.$/);
});

test('the Import form takes an encoding, and tells of repairs and of holdings records', t => {
	const {client, at} = openFile(t, 'a.mrk', mrkOf('A'));
	const holdings = isoOf(['852  $bmain']).fill('y', 6, 7);
	fs.writeFileSync(at('b.mrc'), Buffer.concat([isoOf(['245$aвойна'], {encoding: 'windows-1251'}), holdings]));
	act(client, 'file.import', `${typed(at('b.mrc'))}%w%ewindows-1251~`);
	t.regex(client.notice.text, /^Imported 1 into WorldCat\. Left out 1 holdings record\. Record 1: field 245 lacks its indicators, and was given " {2}"\.$/);
});

test('damaged records go to a rejects file, apart from each other, also when the file is named another way', t => {
	const damaged = ['One', 'Two'].map(title => `=LDR  00000nam a2200000 i 4500\n=24 ${title}`);
	const {client, read, at} = openFile(t, 'a.mrk', `${damaged[0]}\n\n${mrkOf('A')}${damaged[1]}\n\n${mrkOf('B')}`);
	// Where the disk ignores case, this name leads to the file already.
	if (!fs.existsSync(at('A.MRK'))) {
		fs.linkSync(at('a.mrk'), at('A.MRK'));
	}

	act(client, 'file.save-as', `${typed(at('A.MRK'))}~`);
	t.is(client.notice.text, 'Saved a.mrk. The original is kept as a.mrk.bak. Kept 2 damaged records in a.rejects.mrk.');
	t.deepEqual([read(), read('a.rejects.mrk')], [mrkOf('A', 'B'), `${damaged[0]}\n\n${damaged[1]}\n\n`]);
});

test('MARCXML that is cut off is saved whole', t => {
	const {client, read} = openFile(t, 'a.xml', `<collection>${xmlRecord('A')}${xmlRecord('B')}${xmlRecord('C').slice(0, 90)}`);
	press(client, '^s');
	t.regex(read(), />B<\/subfield><\/datafield><\/record>\n<\/collection>\n$/);
});

test('a file is opened once, whatever it is called', t => {
	const {client, file, at} = openFile(t, 'a.mrk', fruit);
	fs.linkSync(at('a.mrk'), at('b.mrk'));
	t.is(openMarcFile(client, at('b.mrk')), file);
	t.is(marcFiles(client).length, 1);
});

const wrapped = {
	'an envelope that no longer fits': ['a.xml', harvest, 'a-edited.xml', 'xml'],
	'a form that is not written': ['a.mrk', zlib.gzipSync(mrkOf('A', 'B')), 'a-edited.mrk', 'mrk'],
};

for (const [kind, [name, content, copy, format]] of Object.entries(wrapped)) {
	const contentsOf = bytes => {
		const parsed = parseRecords(bytes, name);
		return [parsed.format, parsed.form ?? parsed.envelope, parsed.items.flatMap(({record}) => linesOf(record))];
	};

	test(`${kind} is kept unless the user says to replace it`, t => {
		const {client, read, names} = openFile(t, name, content);
		runStatements(client, 'CS.DeleteRecord');
		press(client, '^s{ESC}');
		t.deepEqual(names(), [name]);
		press(client, '^s~~');
		t.deepEqual([read(name, null), contentsOf(read(copy, null))], [Buffer.from(content), [format, undefined, ['245 00$aB']]]);
	});

	test(`${kind} is replaced on request, and asked about once`, t => {
		const {client, read} = openFile(t, name, content);
		runStatements(client, 'CS.DeleteRecord');
		press(client, '^s%r');
		addNote(client, 1);
		press(client, '^s');
		t.deepEqual([read(`${name}.bak`, null), contentsOf(read(name, null))], [Buffer.from(content), [format, undefined, ['245 00$aB', '500   $aNew.']]]);
	});
}

test('a packed name never gets plain records', t => {
	const {client, names} = openFile(t, 'a.mrk.gz', zlib.gzipSync(fruit));
	addNote(client, 1);
	press(client, '^s%r~~');
	t.deepEqual(names(), ['a-edited.mrk', 'a.mrk.gz']);
});

test('Save As writes the format of the ending, and Enter does not replace a file', t => {
	const {client, read, at, file} = openFile(t, 'a.mrk', mrkOf('Ø', 'B'));
	fs.writeFileSync(at('b.marc8'), 'Mine.');
	act(client, 'file.save-as', `${typed(at('b.marc8'))}~~`);
	t.deepEqual([read('b.marc8'), file.name], ['Mine.', 'a.mrk']);
	act(client, 'file.save-as', `${typed(at('b.marc8'))}~y`);
	t.deepEqual([read('b.marc8', 'latin1').match(/a[¢B]/g), read('b.marc8.bak'), file.name], [['a¢', 'aB'], 'Mine.', 'b.marc8']);
});

test('Save As refuses an ending that is only read', t => {
	const {client, names, at} = openFile(t, 'a.mrk', fruit);
	act(client, 'file.save-as', `${typed(at('b.zip'))}~`);
	t.deepEqual(names(), ['a.mrk']);
});

test('the marked records are saved by themselves, in the list\'s order, and never over the open file', t => {
	const {client, file, read, at, names} = openFile(t, 'a.mrk', fruit);
	file.list.sort(file.list.findColumn('Title'), true);
	file.list.select([0, 2]);
	act(client, 'file.save-marked', `${typed(at('a.mrk'))}~`);
	t.deepEqual(names(), ['a.mrk']);
	act(client, 'file.save-marked', '~');
	t.deepEqual([read('a-marked.mrk'), read(), file.name], [mrkOf('Quinces', 'Apples'), fruit, 'a.mrk']);
});

test('the marked records of a search are saved too', t => {
	const {client, read, at} = openFile(t, 'a.mrk', fruit);
	runStatements(client, 'CS.Search "BS", ""');
	press(client, '  ');
	act(client, 'file.save-marked', `${typed(at('found.mrk'))}~`);
	t.is(read('found.mrk').match(/^=LDR/gm).length, 2);
});
