import test from 'ava';
import {suggestClassNumber} from '../../source/catalog/class-number.js';
import {controlHeading, isControllable} from '../../source/catalog/control.js';
import {importRecords} from '../../source/catalog/import-records.js';
import {
	authority, book, field, sampleCatalog,
} from './sample-catalog.js';

test('a heading takes its established form, and keeps its relators, subdivisions and punctuation', t => {
	const authorities = sampleCatalog(t).collection('AF');
	for (const [typed, expected] of [
		['100 1  $aTWAIN, MARK,$d1835-1910,$eauthor.', '100 1  $aTwain, Mark,$d1835-1910,$eauthor.'],
		['700 1  $aDui, Melvil,$d1851-1931.', '700 1  $aDewey, Melvil,$d1851-1931.'],
		['710 1  $aUnited States.$bGeological Survey.', '710 2  $aGeological Survey (U.S.)'],
		['710 1  $aU.S.A.', '710 1  $aUnited States.'],
		['650  0 $aHorseback riding$vFiction.', '650  0 $aHorsemanship$vFiction.'],
		['650  0 $aAmerican Civil War, 1861-1865.', '651  0 $aUnited States$xHistory$yCivil War, 1861-1865.'],
		['830  0 $aEveryman library ;$v22.', '830  0 $aEveryman\'s library ;$v22.'],
		['700 12 $iContains:$aAusten, Jane,$d1775-1817.$tPride & prejudice.', '700 12 $iContains:$aAusten, Jane,$d1775-1817.$tPride and prejudice.'],
	]) {
		t.deepEqual(controlHeading(authorities, field(typed))?.field, field(expected), `for ${typed}`);
	}
});

test('an established form that ends in a comma does not get a second', t => {
	const authorities = sampleCatalog(t).collection('AF');
	importRecords(authorities, [authority('100 1  $aMadeup, Kay,')], 0);
	t.deepEqual(controlHeading(authorities, field('100 1  $aMadeup, Kay,$eauthor.')).field, field('100 1  $aMadeup, Kay,$eauthor.'));
});

test('a partial name, an unknown title and a reference to two headings are not controlled', t => {
	const authorities = sampleCatalog(t).collection('AF');
	importRecords(authorities, [authority('110 2  $aAmerican Lung Association', '410 2  $aALA')], 0);
	for (const typed of ['100 1  $aTwain, Mark.', '700 1  $aAusten, Jane,$d1775-1817.$tEmma.', '710 2  $aALA.']) {
		t.is(controlHeading(authorities, field(typed)), undefined, `for ${typed}`);
	}
});

test('only Library of Congress subjects can be controlled', t => {
	const lines = ['650  0 $aA', '650  7 $aA$2fast', '655  7 $aA$2lcgft', '245 00 $aA'];
	t.deepEqual(lines.map(line => isControllable(field(line), false)), [true, false, true, false]);
});

test('a class number comes from a record with the same ISBN, or else from another edition', t => {
	const worldCat = sampleCatalog(t).collection('WC');
	t.is(suggestClassNumber(worldCat, book('020    $a9780000000019', '245 00 $aOther.'), 'lc'), 'PR4034');
	t.is(suggestClassNumber(worldCat, book('100 1  $aCather, Willa.', '245 10 $aO pioneers!'), 'dewey'), '813.52');
	t.is(suggestClassNumber(worldCat, book('100 1  $aNobody.', '245 10 $aO pioneers!'), 'dewey'), undefined);
});
