import test from 'ava';
import {statusLine} from '../../../source/client/cataloging/status-line.js';
import {press} from '../../helpers/client.js';
import {hasParts} from '../../helpers/parts.js';
import {perTable, testTable} from '../../helpers/tables.js';
import {startSession} from './session.js';

const sessionOf = perTable(startSession);

/** Messages, effects, any refusal, and the record's statuses. The lines of one table share a client. */
function after(keys, t) {
	const {client} = sessionOf(t);
	const before = client.effects.length;
	const messages = press(client, keys);
	const effects = client.effects.slice(before).map(({kind, detail}) => `${kind} ${detail.replace(/C:.*\\/, '')}`);
	const {notice, recordWindow} = client;
	return [...messages, ...effects, ...notice?.kind === 'problem' ? [notice.text.replace(/ Printed .*/, '')] : [], recordWindow ? statusLine(recordWindow) : 'no record'];
}

testTable(test, 'holdings, locks and replacing', after, `
	{F2}#2~ → Not held
	{F8} → holdings-updated 2: ZZZ | Held
	%vhs → ZZZ  Sampleton Public Library, Ohio | Held
	+{F8} → holdings-deleted 2: ZZZ | Not held
	+{F8}%vha → ZZB  Sample College, Maine⏎ZZC  Sample County Library, Nebraska | Not held · Delete Holdings failed
	%aha%x2~ → holdings-updated 2: ZZZ | printed 3 cards to cards.txt | Held · Delete Holdings failed · Produced
	%tl ~ → holdings-deleted 2: ZZZ | Not held · Produced
	%{F8} → locked 2 | Not held · Locked by ZZZ (MyProfile) · Produced
	%{F9} → lock-released 2 | Not held · Produced
	%{F10} → replaced 2 | Not held · Produced · Replaced
	%{F11} → replaced 2 | holdings-updated 2: ZZZ | Held · Produced · Replaced
	%aiu%aid → holdings-updated 2: ZZZ | institution-record-added 2: ZZZ | institution-records-deleted 2: 1 | Held · Produced · Replaced
	^%a → This is for authority records. | Held · Produced · Replaced
	%bh3%d → holdings-deleted 3: ZZZ | Held · Produced · Replaced
`);

testTable(test, 'saving, statuses, review and deleting', after, `
	{F2}#2~%+sRush{TAB}C~ → Completed · "Rush" · Not held
	{F5}^{END}x → exported 2 to export.dat | Completed · "Rush" · Not held · Exported before edits
	^%v → saved Online Bibliographic Save File 5 | no record
	^{F3}5~%avsZZA~ → submitted O pioneers! / by Willa Sibert Cather. to ZZA | Save 5 · In Review · "Rush" · Not held · Exported · Submitted
	%avr → recalled O pioneers! / by Willa Sibert Cather. | Save 5 · In Process · "Rush" · Not held · Exported
	^%d~ → Delete this record from the file? This cannot be undone. | Save 5 · In Process · "Rush" · Not held · Exported
	^%dy → Delete this record from the file? This cannot be undone. | deleted Online Bibliographic Save File 5 | no record
	{F2}#3~{F4} → saved Local Bibliographic Save File (DefaultBib.bib.db) 1 | Save 1 · In Process · Not held
	~5x   Bad{F4}n → This record has a field with the tag "5x ". A tag is three digits.⏎⏎Save it anyway? | Save 1 · In Process · Not held
	^%c{ESC} → Transfer the fixed field to the new record? | Save 1 · In Process · Not held
	^%cy → Transfer the fixed field to the new record? | In Process
`);

testTable(test, 'printing, and a batch after working offline', after, `
	{F2}#2~{F12}+{F10} → printed record 2 to records.txt | printed 1 label to labels.txt | Not held · Labeled
	{F10}%c2%pv.%n1-3~ → printed 6 labels to labels.txt | Not held · Labeled
	{F4}%{F1}{F8} → saved Local Bibliographic Save File (DefaultBib.bib.db) 1 | logged-off ZZZ | marked-ready Update Holdings: 1 | Save 1 · In Process · Not held · Labeled · Update Holdings ready
	{F2} → Log on first (Ctrl+F1). | Save 1 · In Process · Not held · Labeled · Update Holdings ready
	+{F8} → marked-ready Delete Holdings: 1 | Save 1 · In Process · Not held · Delete Holdings ready · Labeled
	%bp → printed the report to batch-reports.txt | Batch: 0 completed, 1 failed. | Save 1 · In Process · Not held · Delete Holdings failed · Labeled
	%bp^{F1} → logged-on ZZZ | Save 1 · In Process · Not held · Delete Holdings failed · Labeled
`);

test('each search key opens its own database', t => {
	const {client, cs} = startSession(t);
	const opened = ['+{F2}', '^{F3}', '%{F3}', '^n', '^l', '%csr', '%usc', '%usd', '%usn', '%chs', '%cho', '%chl'].map(keys => {
		press(client, `${keys}~`);
		return client.windows.top.source?.shelf.code;
	});
	t.is(opened.join(' '), 'AF BS AS BD BC BR AD AC CN HP HO HL');
	press(client, '^{F2}gone~');
	t.deepEqual([cs.ItemType(), client.listWindow.cellsAt(2)[0]], [9, 'gone with the wind']);
});

test('the options form stores each choice, and refuses a symbol or code of the wrong length', t => {
	const {client} = startSession(t);
	for (const keys of ['AB', 'ABCDEFGHI', 'ABC{TAB}ABC', 'ABC{TAB}ABCDE', 'ABC%d01x']) {
		press(client, `%to${keys}~`);
		t.is(client.profile.settings.institution, 'ZZZ', `after ${keys}`);
	}

	press(client, '%toabcdefgh{TAB}abcd{TAB}N{TAB}{END}{TAB}007, 9XX%s%e~');
	hasParts(t, client.profile.settings, {
		institution: 'ABCDEFGH', holdingCode: 'ABCD', classScheme: 'nlm', labelFormat: 'SP1', deriveFields: '0100000000000000001', logOnAtStart: false, marksExportForBatch: true, marksLabelsForBatch: false,
	});
});

test('Classify adds the number of the class scheme in use', t => {
	const {client, cs, rows} = startSession(t);
	cs.Search('WC', '#2');
	press(client, '%ec%to%cD~%ec');
	t.deepEqual(rows('09'), ['090  PS3505.A87', '092  813.52']);
});

function firstEntry(search, t) {
	const {client, cs} = sessionOf(t);
	cs.Search(search.slice(0, 2), search.slice(3));
	const {source: {columns}} = client.listWindow;
	return client.listWindow.cellsAt(0).map((cell, index) => `${columns[index]}=${cell.normalize()}`).filter(cell => !/=$|^(?:Modified|Expires|Date\/Time)/.test(cell));
}

testTable(test, 'the cells of each kind of list', firstEntry, `
	WC yr:1850-1855 or au:austen → Record=1 | Contributor/Creator=Austen, Jane, 1775-1817. | Title=Emma : a novel : in three volumes / by the author of "Pride and prejudice." | Publisher=Printed for John Murray | Date=1816
	AF twain → Record=1 | Description=Clemens, Samuel Langhorne, ǂd 1835-1910 [100]
	BS → Save #=1 | Contributor/Creator=Cather, Willa, 1873-1947 | Title=The song of the lark / by Willa Sibert Cather. | Workflow=In Process | Source=Workform
	AS → Save #=1 | Main Entry=Jones, Owen, 1809-1874 | Workflow=In Process
	BR → Save #=1 | Contributor/Creator=Chopin, Kate, 1850-1904 | Title=The awakening / by Kate Chopin. | Workflow=In Review | Review=From OCL
	BD → Name=Gift
`);

test('macros may run one another 50 deep', t => {
	const {client} = startSession(t);
	const attempt = depth => {
		client.runningMacros.splice(0, Infinity, ...Array.from({length: depth}, () => ({name: 'outer'})));
		return [...client.engine.runMacro(client, {name: 'inner', text: 'Sub Main\nEnd Sub'})];
	};

	t.notThrows(() => attempt(49));
	t.throws(() => attempt(50), {message: /only 50 deep/});
});
