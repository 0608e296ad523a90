import test from 'ava';
import {openClient, runStatements} from '../helpers/client.js';
import {linesOf, recordOf} from '../helpers/records.js';

// Rows: 066, 245 twice, 260 twice, 700 four times.
const russian = [
	'066   $c(N',
	'245 10$6880-01$aVoina i mir.',
	'260   $6880-02$aMoskva :$bNauka.',
	'700 1 $6880-03$aTolstoi, Lev.',
	'700 1 $6880-04$aOrlova, Anna.',
	'880 10$6245-01/(N$aВойна и мир.',
	'880   $6260-02/(N$aМосква :$bНаука.',
	'880 1 $6700-03/(N$aТолстой, Лев.',
	'880 1 $6700-04/(N$aОрлова, Анна.',
];

function after(t, statements, lines = russian) {
	const client = openClient(t, {records: [recordOf(lines)]});
	runStatements(client, `Dim a(20) As String\n${statements}`);
	return linesOf(client.editor.toRecord());
}

const readAll = 'For i = 1 To 9 : CS.GetFieldLineUnicode i, a(i) : Next\n';

test('either half of a pair is linked again after it is deleted and added', t => {
	for (const instance of [1, 2]) {
		t.deepEqual(after(t, `CS.GetFieldUnicode "245", ${instance}, s : CS.DeleteField "245", ${instance} : CS.AddField 9, s`), russian);
	}
});

test('a record that is emptied and written again keeps every link, with or without Reformat', t => {
	const rewrite = `${readAll}Do While CS.DeleteFieldLine(1) : Loop\nFor i = 1 To 9 : CS.AddFieldLine 99, a(i) : Next`;
	t.deepEqual(after(t, rewrite), russian);
	t.deepEqual(after(t, `${rewrite}\nCS.Reformat`), russian);
});

test('links follow their text when rows are swapped by overwriting', t => {
	const swapped = after(t, `${readAll}CS.SetFieldLine 7, a(9) : CS.SetFieldLine 9, a(7)`);
	t.deepEqual(swapped, russian.with(3, russian[4]).with(4, russian[3]));
});

test('a changed copy takes the link, wherever it is added', t => {
	const statements = 'CS.GetField "700", 2, s : CS.DeleteField "700", 2 : CS.AddField 99, s & " Author."';
	const expected = russian.with(3, russian[4]).with(4, '700 1 $6880-03$aTolstoi, Lev. Author.');
	t.deepEqual(after(t, statements), expected);
	t.deepEqual(after(t, `${statements}\nCS.Reformat`), expected);
	t.is(after(t, 'CS.DeleteField "245", 2 : CS.AddField 2, "24510Peace."')[1], '245 10$6880-01$aPeace.');
});

test('a pair that is added again under another tag stays a pair', t => {
	const lines = after(t, `${readAll}CS.DeleteFieldLine 4 : CS.DeleteFieldLine 4\nFor i = 4 To 5 : CS.AddField 9, "264 1" & Mid(a(i), 6) : Next`);
	t.deepEqual(lines, russian.with(2, '264  1$6880-02$aMoskva :$bNauka.').with(6, '880  1$6264-02/(N$aМосква :$bНаука.'));
});

test('another name does not take the link of one that was deleted, nor does a second copy', t => {
	t.deepEqual(after(t, 'CS.DeleteField "700", 2 : CS.AddField 99, "7001 Smith, Ruth."').slice(3), [
		russian[4], '700 1 $aSmith, Ruth.', russian[5], russian[6], '880 1 $6700-00/(N$aТолстой, Лев.', russian[8],
	]);
	t.deepEqual(after(t, 'CS.GetField "700", 2, s : CS.AddField 99, s'), russian.toSpliced(5, 0, '700 1 $aTolstoi, Lev.'));
});

test('a linked row that is overwritten with another field is linked no more', t => {
	t.deepEqual(after(t, 'CS.SetFieldLine 4, "250  Second edition."').slice(2, 4), ['250   $aSecond edition.', '260   $aMoskva :$bNauka.']);
});

const quote = 'A note in violet ink on the last leaf: "بلغت".';
const reference = text => [...text].map(letter => letter > '~' ? `&#x${letter.codePointAt(0).toString(16)};` : letter.replace('"', '""')).join('');

test('a note that quotes a foreign word never becomes an 880', t => {
	const other = '500   $aEach part has a table of contents.';
	t.deepEqual(after(t, 'CS.Reformat', [`500   $a${quote}`, other]), [`500   $a${quote}`, other]);
	t.deepEqual(after(t, `CS.AddField 1, "500  ${reference(quote)}" : CS.Reformat`, [other]), [`500   $a${quote}`, other]);
	t.deepEqual(after(t, `CS.AddField 1, "500  ${reference(quote)}"`), russian.toSpliced(3, 0, `500   $a${quote}`));
});

test('nor does one that quotes a long passage', t => {
	const long = 'Motto: Все счастливые семьи похожи друг на друга.';
	const statements = `CS.AddField 1, "500  ${reference(long)}" : CS.AddField 2, "500  In a case." : CS.Reformat`;
	t.deepEqual(after(t, statements), russian.toSpliced(3, 0, `500   $a${long}`, '500   $aIn a case.'));
});

test('a note and its romanized twin are linked, though most of their words are English', t => {
	const statements = `CS.AddField 1, "500  Title on the cover: ${reference('Дом')}" : CS.AddField 2, "500  Title on the cover: Dom" : CS.Reformat`;
	t.deepEqual(after(t, statements, []), ['066   $c(N', '500   $6880-01$aTitle on the cover: Dom', '880   $6500-01/(N$aTitle on the cover: Дом']);
});

test('Reformat links fields that came unlinked only in a record that has its title twice', t => {
	const names = ['700 1 $aОрлова, Анна.', '700 1 $aOrlova, Anna.'];
	t.deepEqual(after(t, 'CS.Reformat', ['245 00$aДом.', ...names]), ['245 00$aДом.', ...names]);
	t.deepEqual(after(t, 'CS.Reformat', ['245 00$aДом.', '245 00$aDom.', ...names]).slice(1, 3), ['245 00$6880-01$aDom.', '700 1 $6880-02$aOrlova, Anna.']);
});

test('links survive an edit after the window has been given a new version of its record', t => {
	const client = openClient(t, {records: [recordOf(russian)]});
	const numbered = ['001 ocm00000001', '007 ta', ...russian];
	client.editor.replaceRecord(recordOf(numbered));
	runStatements(client, 'CS.SetField 2, "24510Peace."\nCS.GetField "700", 2, s : CS.DeleteField "700", 2 : CS.AddField 2, s');
	t.deepEqual(linesOf(client.editor.toRecord()), numbered.with(3, '245 10$6880-01$aPeace.'));
});
