import test from 'ava';
import {RecordFile} from '../../../source/client/cataloging/files/record-file.js';
import {temporaryFolder} from '../../helpers/command-line.js';
import {
	openClient, press, rowsOf, runStatements,
} from '../../helpers/client.js';
import {linesOf, recordOf} from '../../helpers/records.js';

const titled = title => recordOf([`245 00$a${title}`]);

function openList(t, titles = ['Tides', 'Émile', 'High tides', 'Дом']) {
	const client = openClient(t, {records: []});
	const file = new RecordFile(client, 'test', titles.map(title => titled(title)));
	return {client, file, list: file.showList()};
}

test('GetListCellData and GetListCellDataUnicode read cells, and an unknown column is named', t => {
	const {client} = openList(t);
	const statements = 'CS.GetListCellData 1, "title", a : CS.GetListCellDataUnicode 4, "Title", b\nMsgBox a & b & CS.GetListCellData(5, "Title", a) & CS.GetListCellData(1, "Size", a)';
	t.deepEqual(runStatements(client, statements), ['Tides&#x0414;&#x043E;&#x043C;00']);
	t.regex(client.notice.text, /no column "Size"/);
});

test('stepping with GetFirstItem, GetNextItem and GetPrevItem saves each edit to the file', t => {
	const {client, file} = openList(t);
	t.deepEqual(runStatements(client, 'CS.GetFirstItem\nCS.AddField 1, "590  One."\nCS.GetNextItem\nMsgBox CS.GetPrevItem & CS.GetPrevItem & CS.WindowCount'), ['-102']);
	t.deepEqual(linesOf(file.shelf.record(1)), ['245 00$aTides', '590   $aOne.']);
});

test('SearchList selects for GetFirstSelectedItem and GetNextSelectedItem', t => {
	const {client} = openList(t);
	const statements = 'MsgBox CS.SearchList("zzz", "Title", False) & CS.GetFirstSelectedItem\nMsgBox CS.SearchList("TIDE", "Title", False) & CS.GetFirstSelectedItem & CS.GetNextSelectedItem & CS.GetNextSelectedItem';
	t.deepEqual(runStatements(client, statements), ['00', '2-1-10']);
	t.deepEqual(rowsOf(client), ['24500High tides']);
});

test('GetListItem follows the sorting, which ignores case and accents and keeps the marks', t => {
	const {client, list} = openList(t);
	list.toggleMark(0);
	list.sort(list.findColumn('Title'), false);
	t.deepEqual(list.selected, [2]);
	runStatements(client, 'CS.GetListItem 2');
	t.deepEqual(rowsOf(client), ['24500High tides']);
});

test('CloseRecord keeps or drops edits, and CloseList closes the list behind a record', t => {
	const {client, file} = openList(t);
	runStatements(client, 'CS.GetListItem 1 : CS.AddField 1, "590  Kept." : CS.CloseRecord True\nCS.GetListItem 2 : CS.AddField 1, "590  Lost." : CS.CloseRecord False\nCS.GetListItem 3 : CS.CloseList');
	t.deepEqual(file.shelf.ids().map(id => file.shelf.record(id).fields.length), [2, 1, 1, 1]);
	t.deepEqual(client.windows.all.map(({itemType}) => itemType), [17]);
});

test('SetTopWindow, GetWindowTitle and ItemType', t => {
	const client = openClient(t, {records: [titled('Tides'), recordOf(['100 1 $aCather, Willa'], '00000nz  a2200000n  4500')]});
	const statements = 'MsgBox CS.ItemType\nCS.SetTopWindow 0\nCS.GetWindowTitle -1, a : CS.GetWindowTitle 1, b\nMsgBox CS.ItemType : MsgBox a : MsgBox b';
	t.deepEqual(runStatements(client, statements), ['3', '0', 'Online WorldCat: Tides', 'Online LC Authority File: Cather, Willa']);
});

test('a new window takes the place of its type\'s, unless that is pinned or edited', t => {
	const client = openClient(t, {records: [titled('First')]});
	const open = title => client.windows.open(client.createWindow(titled(title)));
	open('Pinned');
	press(client, '+{F4}');
	open('Edited');
	press(client, '5');
	open('Last');
	t.deepEqual(client.windows.all.map(({heading}) => heading), ['Pinned', '', 'Last']);
});

const macroFolders = t => [temporaryFolder(t, {
	'Shelf/Stamp.bas': 'Sub Main\nCreateObject("Connex.Client").AddField 99, "590  Stamp."\nEnd Sub',
	'Shelf/Again.bas': 'Sub Main\nDim CS As Object\nSet CS = CreateObject("Connex.Client")\nCS.RunMacro "Shelf!Again"\nEnd Sub',
})];

test('RunMacro runs a macro from a book, within the caller\'s one step of Undo', t => {
	const client = openClient(t, {macroFolders: macroFolders(t)});
	t.deepEqual(runStatements(client, 'CS.DeleteFieldLine 1\nMsgBox CS.RunMacro("shelf.mbk!STAMP") & CS.RunMacro("Shelf!Absent")'), ['-10']);
	t.deepEqual([...client.editor.macroChanges().rows].map(({text}) => text), ['590  Stamp.']);
	press(client, '^z');
	t.false(client.editor.isEdited);
});

test('macros that run one another without end are error 28', t => {
	const client = openClient(t, {macroFolders: macroFolders(t)});
	t.like(t.throws(() => runStatements(client, 'CS.RunMacro "Shelf!Again"')), {number: 28});
	t.deepEqual(client.runningMacros, []);
});

test('AssignMacroToKey binds a key, and takes one in use only when told to', t => {
	const client = openClient(t, {macroFolders: macroFolders(t)});
	t.deepEqual(runStatements(client, 'MsgBox CS.AssignMacroToKey("ctrl+r", "Shelf!Stamp") & CS.AssignMacroToKey("ctrl+r", "Shelf!Stamp", True)'), ['0-1']);
	press(client, '^r');
	t.true(rowsOf(client).includes('590  Stamp.'));
});

test('LoadProfile switches options and logs off, and a new name starts from the defaults', t => {
	const client = openClient(t);
	client.profile.create('Maps');
	client.profile.update(settings => {
		settings.institution = 'AAA';
	});
	t.deepEqual(runStatements(client, 'MsgBox CS.LoadProfile("maps") & CS.IsOnline & CS.LoadProfile("a/b")'), ['-100']);
	t.is(client.profile.settings.institution, 'ZZZ');
	runStatements(client, 'CS.LoadProfile "MyProfile"\nCS.LoadProfile "Music"');
	t.deepEqual([client.profile.name, client.profile.settings.institution], ['Music', 'ZZZ']);
});
