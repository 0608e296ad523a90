import test from 'ava';
import {Editor} from '../../source/editor/editor.js';
import {reformat} from '../../source/editor/reformat.js';
import {scriptSuffix} from '../../source/editor/scripts.js';
import {openClient, rowsOf, runStatements} from '../helpers/client.js';
import {recordOf} from '../helpers/records.js';
import {testTable} from '../helpers/tables.js';

const clientWith = (t, ...lines) => openClient(t, {records: [recordOf(lines)]});

function notesAfter(call, t) {
	const client = clientWith(t, '245 00$aT', '500   $aa', '500   $ab', '650  0$aS');
	return [...runStatements(client, `MsgBox CS.${call}`), rowsOf(client).map(row => row.slice(5)).join('')];
}

testTable(test, 'instances and rows at their ends', notesAfter, `
	AddField(0, "500  x") → -1 | TxabS
	AddField(1, "500  x") → -1 | TxabS
	AddField(3, "500  x") → -1 | TabxS
	AddField(1, "100  x") → -1 | xTabS
	AddField(1, "520  x") → -1 | TabxS
	SetField(0, "500  x") → -1 | TxbS
	SetField(3, "500  x") → -1 | TabxS
	AddFieldLine(4, "500  x") → -1 | TabxS
	AddFieldLine(5, "500  x") → -1 | TabSx
	SetFieldLine(4, "500  x") → -1 | Tabx
	SetFieldLine(9, "500  x") → -1 | TabSx
	DeleteField("500", 2) → -1 | TaS
	DeleteField("500", 3) → 0 | TabS
	DeleteField("50", 1) → 0 | TabS
	DeleteField("[2-4]..", 1) → -1 | abS
	DeleteField("[3-5]##", 1) → -1 | TbS
	DeleteField("[!25]..", 1) → -1 | Tab
	DeleteFieldLine(4) → -1 | Tab
	DeleteFieldLine(5) → 0 | TabS
	MoveFieldUp → 0 | TabS
	ReplaceTextAll("s", "x", True) → 0 | TabS
	ReplaceTextAll("s", "x", False) → 1 | Tabx
	Cut(2, 6, 2, 6) → -1 | TbS
	Cut(3, 6, 2, 1) → -1 | TS
	Cut(5, 1, 5, 6) → 0 | TabS
	Paste → 0 | TabS
	CopySelected → 0 | TabS
	SetTopWindow(1) → 0 | TabS
	CloseList → 0 | TabS
	GetFirstItem → 0 | TabS
`);

testTable(test, 'the year of entry is from 1968 to 2067', (date, t) => runStatements(clientWith(t, `008 ${date}s1913`), 'CS.GetFixedField "Entered", s : MsgBox s'), `
	680101 → 19680101
	671231 → 20671231
`);

function reformatted(lines) {
	const editor = new Editor(recordOf(lines.split(' + ')));
	reformat(editor);
	return editor.rows.map(row => row.text);
}

testTable(test, 'Reformat tidies subfields, and sorts from 400 on only by hundreds', reformatted, `
	020   $a080442957x → 020  080442957X
	022   $a1050-124x → 022  1050-124X
	040   $adlc$cdlc → 040  DLC ǂc dlc
	010   $a  85012345$z 1 → 010    85012345 ǂz  1
	856 40$uhttp://a/b|c$za|b → 85640ǂu http://a/b%7Cc ǂz a|b
	245 00$a T $b$Cby + 500   $a → 24500T ǂc by
	650  0$aa + 600 10$ab + 336   $ac + 300   $ad → 300  d | 336  c | 650 0a | 60010b
	029 1 $aa + 100 1 $ab + 049   $ac + 090   $ad + 020   $ae + 040   $af + 010   $ag → 010  g | 040  f | 020  e | 090  d | 049  c | 1001 b | 0291 a
`);

test('Reformat tidies the codes of the fixed field, and takes a missing date from the 260', t => {
	const editor = new Editor(recordOf(['008 750101s        MAU a b       000 1 ENG d', '260   $aBoston,$cc1913.'], '00000cam a2200000mi 4500'));
	reformat(editor);
	const {leader, fields} = editor.toRecord();
	t.deepEqual([leader[17], fields[0].content], ['M', '750101s1913    mauab         000 1 eng d']);
});

testTable(test, 'the ǂ6 of a new 880 names its script and direction', scriptSuffix, `
	中 → /$1
	한 → /$1
	д → /(N
	ع → /(3/r
	ש → /(2/r
	λ → /(S
	ก → /Thai
	é →
`);
