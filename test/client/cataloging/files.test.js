import fs from 'node:fs';
import test from 'ava';
import {catalogOf} from '../../../source/client/cataloging/profile-catalog.js';
import {statusLine} from '../../../source/client/cataloging/status-line.js';
import {RecordFile} from '../../../source/client/cataloging/files/record-file.js';
import {linesOf, recordOf} from '../../helpers/records.js';
import {startSession} from './session.js';

test('a record moves from WorldCat to the online file to the local file', t => {
	const {cs, read, rows, status} = startSession(t);
	cs.Search('WC', '#2');
	cs.AddField(1, '590  Kept.');
	t.deepEqual([cs.SaveOnline(), cs.WindowCount(), cs.Search('BS', 'sf:5'), cs.ItemType(), cs.SaveOnline()], [5, 0, 1, 1, 5]);
	t.deepEqual([cs.Search('BS', 'sf:5'), status('EDIT')], [1, 'n']);
	t.deepEqual([cs.SaveToLocalFile(0, -1), cs.ItemType(), cs.SaveToLocalFile(0, 0), cs.Search('BS', 'an:2')], [1, 17, -1, 0]);
	t.is(read('GetWindowTitle', -1).indexOf('O pioneers'), 51);
	t.deepEqual([cs.CloseRecord(0), cs.Search('BL', 'ti:pioneers'), rows('590'), cs.DeleteRecord(), cs.WindowCount(), cs.Search('BL', '')], [true, 1, ['590  Kept.'], true, 0, 0]);
});

test('saving an authority record locally can release its lock', t => {
	const {cs} = startSession(t);
	for (const [number, unlocks] of [[1, 0], [2, -1]]) {
		cs.Search('AF', `#${number}`);
		cs.Lock();
		cs.SaveToLocalFile(unlocks, 0);
	}

	t.deepEqual([cs.Search('AL', 'lk:true and an:1'), cs.Search('AL', 'lk:false and an:2')], [1, 1]);
});

test('CatME\'s commands and CloseRecord save a record that has no file', t => {
	const {cs} = startSession(t);
	t.false(cs.GetActiveRecord());
	cs.Search('WC', '#1');
	t.deepEqual([cs.GetActiveRecord(), cs.SaveRecord(), cs.Search('BS', 'an:1')], [true, true, 1]);
	cs.Search('WC', '#2');
	cs.Logoff();
	t.deepEqual([cs.CloseRecord(-1), cs.Search('BL', 'an:2')], [true, 1]);
});

test('CreateLocalFile says what happened, and stays inside the drives', t => {
	const {client, cs} = startSession(t);
	fs.writeFileSync(client.profile.drives.hostPath(String.raw`C:\text.bib.db`, 'write'), 'some text '.repeat(100));
	const paths = String.raw`C:\a.bib.db c:\A.BIB.DB C:\none\a.bib.db C:\a.txt C:\text.bib.db \\host\share\a.bib.db C:\..\..\a.bib.db`.split(' ');
	t.deepEqual(paths.map(path => cs.CreateLocalFile(path)), [0, 1, 3, 4, 4, 3, 1]);
});

test('records are copied and moved between local files of one kind', t => {
	const {cs, column} = startSession(t);
	const [first, second] = [String.raw`C:\first.bib.db`, String.raw`C:\second.bib.db`];
	cs.CreateLocalFile(second);
	cs.CreateLocalFile(first);
	cs.Search('BS', '');
	cs.SearchList('', 'Title', 0);
	t.deepEqual([cs.CopyRecord(second), cs.SaveToLocalFile(0, 0), cs.Search('BL', '')], [false, 4, 4]);
	t.deepEqual([cs.CopyRecord(String.raw`C:\none.bib.db`), cs.CopyRecord(String.raw`C:\a.auth.db`), cs.MoveRecord(first), cs.CopyRecord(second)], [false, false, false, true]);
	cs.SearchList('Darwin', 'Contributor/Creator', 0);
	t.deepEqual([cs.MoveRecord(second), column('Save #')], [true, ['1', '2', '3']]);
	cs.CreateLocalFile(second);
	t.deepEqual([cs.Search('BL', 'ro:title'), column('Date')], [2, ['1859', '1915']]);
});

test('when another copy of the program changed the entry, both versions are kept', t => {
	const {client, cs, notice} = startSession(t);
	cs.Search('BS', '1');
	cs.AddField(1, '500  Mine.');
	catalogOf(client.profile).collection('BS').put({record: recordOf(['245 00$aTheirs.']), number: 1}, 0);
	client.recordWindow.home.store(client.recordWindow);
	t.regex(notice(), /your version is now number 5/);
	t.deepEqual([cs.Search('BS', 'ti:theirs and sf:1'), cs.Search('BS', 'ti:lark and sf:5')], [1, 1]);
});

test('the records of a file act as the local save file, and a loop can delete as it goes', t => {
	const {client, cs, column, status} = startSession(t);
	const file = new RecordFile(client, 'test', ['Ant', 'Bee', 'Cod', 'Doe'].map(title => recordOf([`245 00$a${title}`])));
	file.showList().sort(2, true);
	t.deepEqual([cs.GetFirstItem(), cs.DeleteRecord(), cs.GetNextItem(), status('SAVE'), cs.SaveToLocalFile(0, 0)], [true, true, true, '3', -1]);
	cs.AddField(1, '500  Fish.');
	t.deepEqual([cs.SaveToLocalFile(0, 0), cs.SetMyStatus('Wet'), cs.GetNextItem(), cs.DeleteRecord(), column('My Status')], [3, true, true, true, ['Wet', '']]);
	t.deepEqual(file.shelf.ids().flatMap(id => linesOf(file.shelf.record(id))), ['245 00$aAnt', '245 00$aCod', '500   $aFish.']);
	t.deepEqual([cs.Search('BL', 'ms:wet and ti:cod'), status('SAVE')], [1, '3']);
});

test('a file\'s record shows its place, and a heading with no control subfields', t => {
	const {client, cs} = startSession(t);
	new RecordFile(client, 'test', [recordOf(['245 00$aAnt']), recordOf(['245 00$6880-01$aGag'])]).showList();
	cs.GetListItem(2);
	t.deepEqual([statusLine(client.recordWindow), client.recordWindow.heading], ['Record 2 of 2', 'Gag']);
});

test('saving links a new field in another script to the Latin one below it', t => {
	const {client, cs} = startSession(t);
	cs.Search('WC', '#2');
	cs.AddField(1, '24510&#x0414;&#x0430;.');
	cs.SaveToLocalFile(0, 0);
	const {shelf, id} = client.recordWindow.home.stored;
	t.deepEqual(linesOf(shelf.get(id).record).filter(line => /^(?:245|880)/.test(line)).map(line => line.slice(0, 14)), ['245 10$6880-01', '880 10$6245-01']);
});

test('list cells and labels spell a file\'s precomposed letters as its fields do', t => {
	const {client, cs, read} = startSession(t);
	new RecordFile(client, 'file', [recordOf(['245 00$aCafé Tōkyō.'])]).showList();
	t.is(read('GetListCellData', 1, 'Title'), 'Cafe\u00E2 To\u00E5kyo\u00E5.');
	cs.GetFirstItem();
	t.is(read('GetLabelTitle'), 'Cafe\u00E2 To\u00E5kyo\u00E5');
});
