import test from 'ava';
import {RecordFile} from '../../../source/client/cataloging/files/record-file.js';
import {openClient, press} from '../../helpers/client.js';
import {book, linesOf} from '../../helpers/records.js';
import {startSession} from './session.js';

test('the menu\'s Save Record to Online File closes the record, and Ctrl+S leaves it open', t => {
	const [byMenu, bySave] = [openClient(t), openClient(t)];
	bySave.screen = {};
	press(byMenu, '^%v');
	press(bySave, '^s');
	t.is(byMenu.windows.all.length, 0);
	t.is(bySave.recordWindow.itemType, 1);
	t.deepEqual(byMenu.effects, bySave.effects);
});

test('a record that could not be saved stays open', t => {
	const {cs} = startSession(t, {records: [book()]});
	cs.Logoff();
	t.deepEqual([cs.SaveOnline(), cs.WindowCount()], [-1, 1]);
});

test('a macro can walk the online save file, saving each record as it goes', t => {
	const {cs, rows} = startSession(t);
	const count = cs.Search('BS', '');
	let saved = 0;
	for (let isOpen = cs.GetFirstItem(); isOpen; isOpen = cs.GetNextItem()) {
		cs.AddField(1, '599  Seen.');
		saved += Number(cs.SaveOnline() > 0);
	}

	t.is(saved, count);
	t.is(cs.ItemType(), 7);
	cs.GetListItem(count);
	t.deepEqual(rows('599'), ['599  Seen.']);
});

test('a MARC file keeps the edits of a record that is saved online and closed', t => {
	const {client, cs} = startSession(t);
	const file = new RecordFile(client, 'DefaultBib.bib.db', [book()]);
	file.showList();
	cs.GetFirstItem();
	cs.AddField(1, '949  Kept.');
	cs.SaveOnline();
	t.is(cs.ItemType(), 21);
	t.is(linesOf(file.shelf.get(1).record).at(-1), '949   $aKept.');
});
