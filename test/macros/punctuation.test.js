// Each field is written once, with the punctuation that may be omitted in braces.
import test from 'ava';
import {openClient, rowsOf, runStatements} from '../helpers/client.js';
import {recordOf} from '../helpers/records.js';

const fields = [
	'020   $a9780000000019$q{(}hardcover{ ;}$qacid-free{) :}$c10.00',
	'020   $a9780000000019$q{(}v. 1 (set){)}',
	'050 00$aGC301$b.E93.',
	'100 1 $aExample, A. B.{,}$eauthor{,}$eillustrator{.}$4aut',
	'100 1 $aExample, Ann,$d1948-$eauthor{.}',
	'110 1 $aTideland.$bNavy{,}$0https://example.org/1$eissuing body{.}',
	'111 2 $aTide Fair.$eCommittee{,}$jauthor{.}',
	'210 0 $aTide tabl.',
	'222  0$aTides$b{(}Boston{)}',
	'240 10$aPoems.$lFrench',
	'245 10$aTides{.}$nPart 2{,}$pEbb{ :}$bpoems{ /}$cAnn Example, Jr.',
	'245 00$aWhy?$pEbb$h[microform]{ /}$cAnn Example{.}',
	'245 00$aReport for ...',
	'245 00$aTides.$bWaves{.}',
	'245 00$aSonata in D{.}',
	'245 00$aВолны{ /}$cПример А.',
	'245 00$a潮{ :}$b詩{.}',
	'246 1 $iCover title{:}$aTides',
	'250   $a2nd ed.{ /}$brevised by Émile Example{.}',
	'255   $aScale 1:24,000{ ;}$bMercator proj.$c{(}W 75°--W 74°{).}',
	'260   $aLondon{ ;}$aNew York{ :}$bExample & Co.{,}$c[1920]$e{(}Leeds{ :}$fPress{)}',
	'260   $aالقاهرة{ :}$bدار{،}$c2001{.}\u200F',
	'264  1$32001-{:}$aWashington, D.C.{ :}$bExample Press',
	'264  4$c©2020',
	'300   $a1 disc{ :}$bdigital{ ;}$c4 3/4 in.{ +}$e1 booklet',
	'300   $a96 pages{ ;}$c24 cm',
	'310   $aMonthly{,}$b2001-',
	'336   $atext$btxt$2rdacontent',
	'362 1 $aBegan in Jan.',
	'490 1 $aSea series{,}$x0000-0019{ ;}$vno. 4',
	'500   $a"A sea book{.}"',
	'500   $aReport 85-841-P{.}$5DLC',
	'500   $aPaid for by example.org{.}',
	'505 00$tEbb /$rAnn --$tFlow{.}',
	'505 1 $av. 1. Ebb',
	'506 0 $fUnrestricted online access$2star',
	'510 4 $aEvans{,}$c206',
	'520   $aThe sea comes in. It goes out.',
	'530   $aAlso online{.}$uhttps://example.org/',
	'533   $aMicrofiche{.}$bBoston{ :}$cExample{,}$d1992{.}$e1 microfiche{.}$f{(}Sea series{).}$nFaint{.}',
	'546   $aRussian{;}$bCyrillic{.}',
	'586   $aTide Prize, 2020',
	'590   $aOur own note.',
	'600 00$aDaniel$c(Biblical figure)',
	'650  0$aTides$xLaws, etc.',
	'650  0$aWorld War I{.}',
	'650  7$aTides$2fast',
	'655  7$aPoetry{.}$2lcgft',
	'700 12$iContainer of (work){:}$aExample, Ann.$tPoems{.}',
	'776 08$iOnline version{:}$aExample, Ann{.}$tTides{.}$b2nd ed.$dBoston : Example, 2020$w(DLC)  2020000001',
	'773 0 $tSea library{.}$nURL: https://example.org/$w(OCoLC)1',
	'810 1 $aTideland.$tSen. prt.{ ;}$v7{.}',
	'830  0$aSea series{ ;}$v4{.}',
	'856 40$uhttps://example.org/$zFree.',
].map(line => [line.replaceAll(/[{}]/g, ''), line.replaceAll(/{[^}]*}/g, '')]);

const moved = [
	['245 00$aTides =$bGezeiten.', '245 00$aTides$b= Gezeiten'],
	['245 00$aTides ;$band, Waves.', '245 00$aTides$b; and, Waves'],
	['490 0 $aSea series =$aMeeresreihe', '490 0 $aSea series$a= Meeresreihe'],
];

const rda = '040   $aZZZ$erda$cZZZ';
const clientWith = (t, lines, desc = 'i') => openClient(t, {records: [recordOf([rda, ...lines], `00000nam a2200000 ${desc} 4500`)]});

function rowsAfter(t, macro, lines, desc) {
	const client = clientWith(t, lines, desc);
	t.deepEqual(runStatements(client, `CS.RunMacro "OCLC!Punctuation${macro}"`), []);
	return rowsOf(client);
}

// A series statement changes the rule for the 300, so it is tried apart.
for (const [name, pairs] of Object.entries({
	'most fields': [...fields, ...moved].filter(([line]) => !line.startsWith('490')),
	series: [...fields, ...moved].filter(([line]) => line.startsWith('490')),
})) {
	const [full, minimal] = [0, 1].map(side => pairs.map(pair => pair[side]));

	test(`${name}: punctuation is removed, and a second run changes nothing`, t => {
		t.deepEqual(rowsAfter(t, 'Remove', full), rowsOf(clientWith(t, minimal)));
		t.deepEqual(rowsAfter(t, 'Remove', minimal, 'c'), rowsOf(clientWith(t, minimal)));
	});

	test(`${name}: punctuation is added, and a second run changes nothing`, t => {
		t.deepEqual(rowsAfter(t, 'Add', minimal, 'c'), rowsOf(clientWith(t, full)));
		t.deepEqual(rowsAfter(t, 'Add', full), rowsOf(clientWith(t, full)));
	});
}

test('a controlled heading is left as it is, and counted', t => {
	const client = clientWith(t, ['100 1 $aCather, Willa,$d1873-1947.', '245 10$aTides.']);
	const messages = runStatements(client, 'CS.Logon "", "", ""\nCS.ControlHeadingsAll\nCS.RunMacro "OCLC!PunctuationRemove"');
	t.deepEqual(messages, ['Controlled headings that were left as they are: 1. To change one, uncontrol it first.']);
	t.deepEqual(rowsOf(client).slice(1), ['1001 Cather, Willa, ǂd 1873-1947.', '24510Tides']);
});
