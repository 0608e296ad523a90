import test from 'ava';
import {catalogOf} from '../../../source/client/cataloging/profile-catalog.js';
import {showSampleList} from '../../../source/client/cataloging/sample-list.js';
import {importRecords} from '../../../source/catalog/import-records.js';
import {authority, book} from '../../catalog/sample-catalog.js';
import {startSession} from './session.js';

const load = (client, code, count, make) => importRecords(catalogOf(client.profile).collection(code), Array.from({length: count}, (_, index) => make(index)), 0);

test('each database gives its own kind of list and record', t => {
	const {cs} = startSession(t);
	cs.OpenWorkform('bks');
	cs.SaveToLocalFile(0, 0);
	cs.DeriveNewRecord(-1);
	cs.SaveToLocalFile(0, 0);
	for (const format of ['apn', 'acr']) {
		cs.OpenWorkform(format);
		cs.SaveToLocalFile(0, 0);
	}

	const types = ['WC', 'BS', 'BD', 'BL', 'BC', 'BR', 'AF', 'AS', 'AD', 'AL', 'AC', 'CN', 'HP', 'HO', 'HL'].map(code => {
		cs.Search(code, '');
		const listType = cs.ItemType();
		cs.GetFirstItem();
		return `${code} ${listType} ${cs.ItemType()}`;
	});
	t.is(types.join(', '), 'WC 25 0, BS 7 1, BD 8 2, BL 21 17, BC 23 19, BR 7 1, AF 10 3, AS 13 4, AD 15 14, AL 22 18, AC 24 20, CN 10 3, HP 6 0, HO 7 1, HL 21 17');
});

test('the number of hits picks the window, and an unknown database is WorldCat', t => {
	const {client, cs, read, column, notice} = startSession(t);
	load(client, 'WC', 1501, index => book(`008 000000s${1900 + (index % 3)}`, `245 00 $aZebra ${index < 120 ? 'early' : 'late'}`));
	t.deepEqual([cs.Search('??', '#2'), cs.ItemType(), read('GetWindowTitle', -1)], [1, 0, 'Online WorldCat: O pioneers! / by Willa Sibert Cather.']);
	t.deepEqual([cs.Search('WC', 'au:cather'), cs.ItemType()], [2, 6]);
	t.regex(column('Description')[1], /^Cather, Willa, 1873-1947 O pioneers!.*Houghton Mifflin Company, 1913\. \[Books] OCLC: 2$/);
	t.deepEqual([cs.Search('WC', 'ti:zebra early'), cs.ItemType(), column('Dates'), column('Records')], [120, 5, ['1901-1902', '1900'], ['80', '40']]);
	t.deepEqual([cs.GetListItem(2), cs.ItemType(), client.listWindow.length], [true, 6, 40]);
	t.is(cs.Search('WC', 'ti:zebra'), 0);
	t.regex(notice(), /1501 records match/);
	t.is(cs.Search('WC', 'ti:(zebra'), 0);
	t.regex(notice(), /parenthesis is not closed/);
	showSampleList(client);
	t.true(client.listWindow.length > 1560);
});

test('authority hits come 100 at a time, with their delimiters and tags', t => {
	const {client, cs, column} = startSession(t);
	load(client, 'AF', 230, index => authority(`100 1  $aZed, N${String(index).padStart(3, '0')},$d1900-`));
	t.deepEqual([cs.Search('AF', 'pn:zed'), client.listWindow.length, cs.GetPrevious100Records()], [230, 100, false]);
	t.deepEqual([cs.GetNext100Records(), cs.GetNext100Records(), cs.GetNext100Records(), column('Record')[0]], [true, true, false, '201']);
	t.true(cs.GetPrevious100Records());
	t.is(cs.SearchList('Zed, N150, \u00DFd 1900- [100]', 'Description', -1), 1);
});

test('a browse highlights the term, opens its records, and pages both ways', t => {
	const {client, cs, column} = startSession(t);
	t.deepEqual([cs.Browse('WC', 'ti', 'Gone with the wind'), cs.ItemType(), client.listWindow.cellsAt(client.listWindow.current)], [true, 9, ['gone with the wind', '5']]);
	t.deepEqual([cs.GetFirstSelectedItem(), cs.ItemType(), cs.CloseList()], [true, 6, true]);
	t.true(cs.GetPrevious100Records());
	t.is(column('Term').at(-1), 'favorite pastimes');
});

test('an authority browse expands a heading, or an entry of its list', t => {
	const {client, cs, column} = startSession(t);
	t.deepEqual([cs.Browse('AF', 'su', 'whaling'), cs.ItemType(), column('Root Results')[2]], [true, 11, 'Whaling']);
	t.deepEqual([cs.BrowseAuthorityExpanded('3', '', '', 'hist'), cs.ItemType(), column('Expanded Results'), client.listWindow.current], [true, 16, ['Whaling', 'Whaling -- History'], 1]);
	t.true(cs.BrowseAuthorityExpanded(0, 'pn', 'Austen, Jane, 1775-1817', 'pride'));
	t.deepEqual([cs.GetFirstSelectedItem(), client.recordWindow.heading], [true, 'Austen, Jane, 1775-1817. Pride and prejudice']);
	t.false(cs.BrowseAuthorityExpanded(500, '', '', ''));
});

test('logged off, only local files can be searched', t => {
	const {cs} = startSession(t);
	cs.Logoff();
	t.deepEqual([cs.IsOnline(), cs.Search('WC', '#1'), cs.Browse('WC', 'ti', 'a'), cs.Search('BC', 'nm:gift')], [false, 0, false, 1]);
	t.deepEqual([cs.Logon('12', '', ''), cs.IsOnline(), cs.Logon('123-456-789', 'x', ''), cs.IsOnline()], [false, false, true, true]);
});
