// Which fields each label finds.
import test from 'ava';
import {Collection} from '../../source/catalog/collection.js';
import {openStore} from '../../source/catalog/schema.js';
import {Browser} from '../../source/catalog/search/browse.js';
import {search} from '../../source/catalog/search/search.js';
import {termsOf} from '../../source/catalog/search/terms.js';
import {authority, book} from './sample-catalog.js';

function collectionOf(t, record, code = 'WC') {
	const collection = new Collection(openStore(':memory:', {journal: 'throwaway'}), code);
	t.teardown(() => collection.connection.close());
	collection.put({record}, 0);
	return collection;
}

const fixed = dates => `008 260304${dates}ohu           000 0 eng d`;

for (const [lines, found, missed] of [
	[['264  1 $aHartford :$bHarper,$c1777.', fixed('t19872001')], ['hartford harper', 'kw:1987', 'kw:2001'], ['kw:1777', 'ti:1987']],
	[[fixed('c19uu9999')], ['kw:1900'], ['kw:9999']],
	[[fixed('e19871224')], ['kw:1987'], ['kw:1224']],
	[['034 1  $aa$b24000$dW0750730', '052    $a1234$bP4$bC2', '255    $aScale varies ;$bMercator'], ['24000 w0750730', 'kw:1234', '1234p4 1234c2', 'mercator'], ['p4']],
	[['020    $a0804429570', '245 00 $aTides.'], ['tides 0-8044-2957-0', 'tides 978-0-8044-2957-3', 'nb:0804429570', 'nb=9780804429573'], ['tides 0-8044-2958-0']],
	[['010    $a  2020000001', '022    $a0317-8471', '028 02 $aSP-101'], ['nl:2020-1', 'ns:0317-8471', 'mu:sp101'], ['kw:03178471']],
	[['055  0 $aPS8576', '060 00 $aWB 100', '096    $aQV 4', '506 0  $fUnrestricted online access'], ['ca:ps8576', 'lm:wb100', 'lm:qv 4', 'rs:unrestricted', 'rs=unrestricted online access'], ['lc:ps8576']],
	[['650  0 $aWhaling$zJapan$xHistory$vFiction.'], ['sa=whaling japan history fiction', 'hl=whaling', 'hlw=whaling japan history fiction', 'de:whaling history', 'gc:japan', 'ge:fiction'], ['sa=whaling', 'de:japan', 'gc:whaling', 'ge:history']],
	[['651  0 $aPeru$xHistory.', '655  7 $aNovels.$2lcgft', '600 10 $aLee, Ann.'], ['gc:peru', 'de:history', 'ge:novels', 'hl:lee ann'], ['de:peru', 'hl:novels']],
	[
		['650  1 $aOne', '650  2 $aTwo', '650  3 $aThree', '650  4 $aFour', '650  5 $aFive', '650  6 $aSix', '650  7 $aSeven$2sears', '650  7 $aOther$2fast', '650  8 $aEight'],
		['hc:one', 'hm:two', 'ha:three', 'he:five', 'hr:six', 'hs:seven', 'hs:eight'],
		['hl:one or two or three or four or five or six or seven or eight', 'hs:other', 'hm:one'],
	],
	[['110 1  $aUnited States.$bBureau of Education.', '245 00 $aReport.'], ['=educ,,', 'educ,repo'], ['=unit,sta,', 'unit,repo']],
	[['710 2  $aAmerican Library Association of Ohio.'], ['=libr,ass,o'], ['=amer,lib,']],
	[['710 2  $aUniversity of North Dakota.'], ['=univ,of,n'], ['=dako,,']],
	[['710 2  $aU.S. New York Tide Office.', '711 2  $aNew Tides Conference.', '710 2  $aStatement Club.'], ['=tide,off,', '=new,tid,c', '=stat,clu,'], ['=york,tid,']],
	[['100 1  $aWashington, George.', '245 00 $aDiaries.'], ['wash,diar', 'wash,geo,'], ['geor,diar']],
]) {
	test(`${found[0]} and its kin`, t => {
		const collection = collectionOf(t, book(...lines));
		t.deepEqual([...found, ...missed].filter(query => search(collection, query).ids.length > 0), found);
	});
}

test('an authority\'s corporate key leaves out stopwords too', t => {
	const collection = collectionOf(t, authority('110 2  $aAmerican Tide Society'), 'AF');
	t.deepEqual(['=tide,soc,', '=amer,tid,'].map(query => search(collection, query).ids.length), [1, 0]);
});

test('another label browses the same index', t => {
	const collection = collectionOf(t, book('650  0 $aWhaling$vFiction.'));
	t.deepEqual(new Browser(collection, 'sa=').from('', 5), ['whaling fiction']);
});

test('asking for some keys gives all of their terms', t => {
	const record = book('100 1  $aLee, Ann.', '240 10 $aWaves', '245 00 $aTides.', '650  0 $aWhaling.', '710 2  $aTide Club.');
	const all = termsOf(record);
	for (const [key] of all) {
		t.deepEqual(termsOf(record, [key]).filter(term => term[0] === key), all.filter(term => term[0] === key), `the key ${key}`);
	}
});
