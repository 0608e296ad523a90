import test from 'ava';
import {validateRecord} from '../../source/marc/validation/index.js';
import {recordOf} from '../helpers/records.js';
import {testTable} from '../helpers/tables.js';

const plainLines = ['008 750101s1913    maua          000 1 eng d', '040   $aZZZ$cZZZ', '245 00$aTides.'];

/** The plain book, with these fields in place of its own of the same tag. */
const bookWith = (...lines) => recordOf([...plainLines.filter(line => !lines.some(other => other.slice(0, 3) === line.slice(0, 3))), ...lines]);
const kindsOf = (record, level) => validateRecord(record, {level}).map(({kind}) => kind).join(' ') || 'passes';
const atBothLevels = lines => ['structure', 'full'].map(level => kindsOf(bookWith(...lines.split(' + ')), level));

testTable(test, 'standard numbers are checked only in full', atBothLevels, `
	020   $a9791090636071 → passes | passes
	020   $a979-10-90636-07-2 → passes | number
	020   $a9771090636073 → passes | number
	020   $a0-8044-2957-x → passes | passes
	020   $a08044295711 → passes | number
	022   $a1050-124X → passes | passes
	022   $a1050124X → passes | number
	022   $l1050-1241 → passes | number
	022   $y1050-1241 → passes | passes
	024 3 $a9780306406157 → passes | passes
	024 3 $a9780306406150 → passes | number
	024 3 $a036000291452 → passes | number
	024 8 $a1 → passes | passes
	010   $an 2001050284 → passes | passes
	010   $a85-1 → passes | passes
	010   $a850123456 → passes | number
	005 20260304150607 → passes | number
`);

testTable(test, 'codes are checked only in full', atBothLevels, `
	040   $aZZZ$bxyz$cZZZ → passes | code
	041 1 $aeng$hxyz → passes | code
	043   $an-zz--- → passes | code
	044   $azzz → passes | code
	044   $anyu → passes | passes
	336   $bqqq$2rdacontent → passes | code
	336   $bqqq$2other → passes | passes
	337   $bq$2rdamedia → passes | code
	377   $axyz → passes | code
	100 1 $aNg.$4aut. → passes | passes
	110 2 $aNg.$4qqq → passes | code
	008 750101s1913    maua          000 1 xyz d → passes | code
	008 750101e191305  maua          000 1 eng d → passes | passes
	007 tax → passes | length
	440  0$aSeries → passes | obsolete
`);

testTable(test, 'the structure of fields', atBothLevels, `
	008 750101s1913    maua          000 1 eng → length | length
	245 00$kPapers. → passes | passes
	245 00$bpoems. → missing | missing
	049   $lbar → missing | missing
	500   $aNote.$9a$9b → passes | passes
	500   $aOne. + 500   $aTwo. → passes | passes
	100 1 $aNg. + 240 10$aWorks → passes | passes
	130 0 $aWorks + 240 10$aWorks → passes | main-entry
	100 1 $aNg. + 110 2 $aCo. → passes | main-entry
	650  7$aTopic$2fast → passes | passes
	035 9 $a1 + 050 0 $aPS1 + 082  4$a813 + 260   $d1 + 866 41$qany → passes | passes
	949 X $aLocal → indicator | indicator
`);

test('a field may have 9,999 bytes, and a record 99,999', t => {
	const note = bytes => `520   $a${'x'.repeat(bytes - 5)}`;
	const overhead = 26 + (13 * 12) + bookWith().fields.reduce((sum, {content}) => sum + content.length + 1, 0);
	const sized = bytes => bookWith(...Array.from({length: 9}, () => note(9999)), note(bytes - overhead - (9 * 9999)));
	t.deepEqual([kindsOf(sized(99_999)), kindsOf(sized(100_000))], ['passes', 'length']);
	t.is(kindsOf(bookWith(note(9999).replace('x', 'é'))), 'length');
});
