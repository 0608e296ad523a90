import test from 'ava';
import {createConstantData} from '../../../source/client/cataloging/constant-data.js';
import {describeBook, startSession} from './session.js';

test('every bibliographic workform is valid once it is described', t => {
	const {cs, read} = startSession(t);
	for (const format of ['bks', 'com', 'map', 'mix', 'sco', 'cnr', 'rec', 'vis']) {
		cs.OpenWorkform(format);
		cs.DeleteField('034', 1);
		describeBook(cs, 'Tides.');
		cs.SetFixedField('DtSt', format === 'cnr' ? 'u' : 's');
		t.is(read('Validate'), '', `${format} workform`);
	}

	t.false(cs.OpenWorkform('xyz'));
});

test('a workform is for one database', t => {
	const {cs, read} = startSession(t);
	t.deepEqual([cs.OpenWorkformForDatabase('age', 'AF'), read('GetWindowTitle', -1)], [true, 'Authority Workform: Geographics']);
	t.deepEqual([cs.OpenWorkformForDatabase('bks', 'HP'), read('GetWindowTitle', -1)], [true, 'Heritage Printed Book Workform: Books']);
	t.false(cs.OpenWorkformForDatabase('apn', 'WC'));
});

test('deriving keeps linked pairs and follows the options', t => {
	const {client, cs, rows, read, status} = startSession(t);
	cs.Search('WC', '#26');
	t.true(cs.DeriveNewRecord(0));
	t.deepEqual([status('NUM'), status('SOURCE'), read('GetFixedField', 'Dates'), rows('050'), rows('245').length], ['-1', 'Derived', '\u00FC'.repeat(4), [], 2]);
	client.profile.update(settings => {
		settings.deriveFields = '0000010000010000000';
	});
	cs.Search('WC', '#2');
	cs.DeriveNewRecord(-1);
	t.deepEqual([rows().map(row => row.slice(0, 3)), read('GetFixedField', 'Dates')], [['040', '050', '049', '245', '264'], '1913']);
});

test('a change of format keeps the common elements and resets the rest', t => {
	const {cs, read} = startSession(t);
	cs.Search('WC', '#2');
	t.true(cs.ChangeRecordType(2));
	t.deepEqual(['Type', 'Dates', 'CrTp', 'SpFm'].map(label => read('GetFixedField', label)), ['e', '1913', 'a', '']);
	t.false(cs.ChangeRecordType(8));
});

test('constant data applies its fields, its fixed field, or both', t => {
	const {cs, rows, read} = startSession(t);
	cs.Search('WC', '#2');
	t.deepEqual([cs.ApplyOnlineDefaultCD(), cs.ApplyLocalDefaultCD(), rows('590').length], [true, true, 2]);
	t.deepEqual([cs.ApplyOnlineCDByName('mycd', 0), read('GetFixedField', 'Ctry'), read('GetFixedField', 'Dates'), rows('500')], [true, 'nyu', '1913', []]);
	t.deepEqual([cs.ApplyLocalCDByName('Large print', 2), read('GetFixedField', 'Form'), rows('250')], [true, 'd', ['250  Large print edition.']]);
	t.deepEqual([cs.ApplyLocalCDByName('None', 1), cs.ApplyLocalCDByName('Gift', 3), cs.ApplyCDFromList(1, 1)], [false, false, false]);
	cs.Search('BD', '');
	t.deepEqual([cs.ApplyCDFromList(2, 1), cs.ApplyOnlineCDFromList(2, 1), rows('500').length], [true, true, 2]);
});

test('new constant data replaces what cannot repeat, and reaches the selected records of a file', t => {
	const {client, cs, rows, column} = startSession(t);
	createConstantData(client, 'BC', 'Retitle');
	cs.AddField(1, '24500New title : \u00DFb |BLANK|');
	cs.CloseRecord(-1);
	cs.Search('BS', '');
	cs.SearchList('Mitchell', 'Contributor/Creator', 0);
	t.true(cs.ApplyLocalCDByName('Retitle', 2));
	t.deepEqual(column('Title').map(title => title.slice(0, 9)), ['The song ', 'New title', 'The red b', 'On the or']);
	cs.GetListItem(2);
	t.is(rows('245').length, 1);
	t.throws(() => createConstantData(client, 'BC', 'retitle'), {message: /not in use/});
});

test('headings are controlled, uncontrolled, and stay controlled through a save', t => {
	const {client, cs, rows} = startSession(t);
	const controlled = () => client.editor.rows.filter((_, index) => cs.IsHeadingControlled(index + 1)).map(({tag}) => tag);
	cs.Search('WC', '#2');
	cs.AddFieldLine(1, '650 0Horseback riding \u00DFv Fiction.');
	t.deepEqual([cs.ControlHeadingsAll(), rows()[0], controlled()], [true, '650 0Horsemanship ǂv Fiction.', ['650', '100', '650', '650', '651', '655']]);
	cs.CursorRow(1);
	t.deepEqual([cs.UncontrolHeading(), cs.UncontrolHeading()], [true, false]);
	const number = cs.SaveOnline();
	cs.CloseRecord(0);
	cs.Search('BS', String(number));
	t.deepEqual([controlled().length, client.editor.isEdited], [5, false]);
	cs.UncontrolAll();
	cs.AddFieldLine(1, '7001 Nobody.');
	t.deepEqual([controlled(), cs.ControlHeadingsAll()], [[], false]);
});

test('a cited record fills a linking or series field', t => {
	const {cs, rows} = startSession(t);
	cs.Search('WC', '#1');
	t.false(cs.InsertFromCitedRecord());
	for (const text of ['77608\u00DFi Print version: \u00DFw (OCoLC)7', '7730 #38 \u00DFg Vol. 2', '8001 #2 \u00DFv 3']) {
		cs.AddField(1, text);
		t.true(cs.InsertFromCitedRecord());
	}

	t.deepEqual([...rows('77'), ...rows('8')], [
		'7730 ǂt Atlantic monthly. ǂg Vol. 2 ǂx 0000-0019 ǂw (OCoLC)38',
		'77608ǂi Print version: ǂa Austen, Jane, 1775-1817. ǂt Pride and prejudice. ǂb Large print edition. ǂd Sampleton, Ohio : Sample Press, 2020. ǂz 9780000000019 ǂw (OCoLC)7',
		'8001 Cather, Willa, ǂd 1873-1947. ǂt O pioneers! ǂv 3 ǂw (OCoLC)2',
	]);
});

test('class numbers and validation read the record', t => {
	const {cs, read, status} = startSession(t);
	t.is(cs.Validate(''), -1);
	cs.Search('WC', '#2');
	t.deepEqual([read('GetClassNumber', 0), read('GetClassNumber', 1), cs.Validate(''), status('VAL')], ['813.52', 'PS3505.A87', 0, 'c']);
	cs.AddField(1, '500bbNote.');
	cs.AddField(1, '520xxNote.');
	t.deepEqual(read('Validate').split('|').map(error => error.match(/5\d0/g)), [['500', '500'], ['520', '520']]);
	t.is(status('VAL'), 'f');
});
