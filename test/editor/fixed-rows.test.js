import test from 'ava';
import {openClient, rowsOf, runStatements} from '../helpers/client.js';
import {bookLines, linesOf, recordOf} from '../helpers/records.js';

const bookLeader = '01234cam a2200301Kia4500';
const authorityLeader = '00000cz  a2200000n  4500';

function run(t, statements, lines = bookLines, leader = bookLeader) {
	const client = openClient(t, {records: [recordOf(lines, leader)]});
	const messages = runStatements(client, `CS.FixedFieldPosition = 0\n${statements}`);
	return {
		messages, rows: rowsOf(client), record: client.editor.toRecord(), opened: client.editor.opened,
	};
}

test('the leader row shows six elements, or three of an authority record', t => {
	t.deepEqual(run(t, 'CS.GetField "LDR", 1, s : MsgBox s').messages, ['LDR  cam Ki']);
	t.is(run(t, '', ['100 1 $aLee, Ann'], authorityLeader).rows[0], 'LDR  czn');
});

test('writing the leader row sets those elements and keeps the rest', t => {
	t.is(run(t, 'CS.SetField 1, "LDR  ntma7" & Chr(252)').record.leader, '01234ntmaa22003017|a4500');
	t.is(run(t, 'CS.SetFieldLine 1, "LDR  nam"').record.leader, '01234nam a2200301  a4500');
	t.is(run(t, 'CS.SetFieldLine 1, "LDR  nzo"', ['100 1 $aLee, Ann'], authorityLeader).record.leader, '00000nz  a2200000o  4500');
	t.is(run(t, 'CS.CursorRow = 1 : CS.CursorColumn = 10 : CS.DeleteKey : CS.InsertText "7"').record.leader, '01234cam a22003017ia4500');
});

test('000 names the whole leader', t => {
	const {messages, rows, record} = run(t, 'CS.GetField "000", 1, s : MsgBox s\nCS.SetField 1, Left(s, 24) & "c" & Mid(s, 26)');
	t.deepEqual(messages, [`000  ${bookLeader}`]);
	t.is(record.leader, '01234cam a2200301Kic4500');
	t.is(rows[0], 'LDR  cam Ki');
	t.deepEqual(linesOf(record), bookLines);
	t.is(run(t, 'CS.SetFieldLine 1, "000  nas 7a"').rows[0], 'LDR  nas 7a');
});

test('the 001 row is the bare OCLC number, or NEW', t => {
	const numberOf = (...lines) => run(t, '', lines).rows[1];
	t.is(numberOf('001 ocm00001042'), '001  1042');
	t.is(numberOf('001 b77', '035   $a(OCoLC)ocn123456789'), '001  123456789');
	t.is(numberOf('001 b77'), '001  NEW');
	t.is(numberOf('245 00$aTides.'), '001  NEW');
});

test('rows that are written back as they were leave the record as it came', t => {
	for (const lines of [bookLines, ['001 b77', '008 750101', '245 00$aTides.'], ['245 00$aTides.']]) {
		const {record, opened} = run(t, 'For i = 1 To 4\nCS.GetFieldLine i, s : CS.SetFieldLine i, Left(s, 5) & "x" : CS.SetFieldLine i, s\nNext', lines);
		t.is(record, opened);
	}
});

test('the 008 row is 40 characters wide, read or written, and a new 001 is taken as it is', t => {
	const {messages, record} = run(t, 'CS.GetField "008", 1, s : MsgBox Len(s)\nCS.SetField 1, "008  750101s"\nCS.SetField 1, "001  b78"', ['001 b77', '008 750101']);
	t.deepEqual(messages, ['45']);
	t.deepEqual(linesOf(record), ['001 b78', `008 ${'750101s'.padEnd(40)}`]);
});

test('a record has one of each row, even when a macro deletes them and adds them again', t => {
	const {record, opened, rows} = run(t, 'For i = 1 To 4\nCS.GetFieldLine i, s : CS.DeleteFieldLine i : CS.AddFieldLine 99, s : CS.AddField 2, s\nNext');
	t.is(record, opened);
	t.deepEqual(rows.slice(0, 5).map(row => row.slice(0, 3)), ['LDR', '001', '005', '008', '040']);
});
