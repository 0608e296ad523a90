import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import test from 'ava';
import {databaseCodes} from '../../source/catalog/databases.js';
import {Browser} from '../../source/catalog/search/browse.js';
import {indexesOf} from '../../source/catalog/search/indexes.js';
import {search} from '../../source/catalog/search/search.js';
import {book, catalogIn, sampleCatalog} from './sample-catalog.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-test-'));
const catalog = catalogIn(folder, true);
test.after.always(() => {
	catalog.close();
	fs.rmSync(folder, {recursive: true});
});

function numbers(code, query, collection = catalog.collection(code)) {
	return search(collection, query).ids.map(id => collection.summary(id).number).toSorted((a, b) => a - b);
}

const pride = [4, 5, 6, 7, 55];
const wind = [35, 36, 37, 50, 51];

for (const [code, query, expected] of [
	['WC', '#1', [1]],
	['WC', '*2 or no:ocm00000003', [2, 3]],
	['WC', 'TI:Pride PREJUDICE', pride],
	['WC', 'ti:prejudice pride', pride],
	['WC', 'ti:"prejudice and pride"', []],
	['WC', 'ti:"pride and prejudice"', pride],
	['WC', 'ti:war \'and\' peace', [27]],
	['WC', 'ti=war and peace', [27]],
	['WC', 'ti=war and peace and au:tolstoy', [27]],
	['WC', 'ti=pride', []],
	['WC', 'ti=pride and pre*', pride],
	['WC', 'ti=whale', [9, 10]],
	['WC', 'ti=the souls of black folk', [17]],
	['WC', 'tiw="pride and prejudice"', [5, 6, 7, 55]],
	['WC', 'pnw="Twain, Mark, 1835-1910"', [11, 12]],
	['WC', 'pn:Du Bois, W. E. B. (William Edward Burghardt)', [17]],
	['WC', 'pn:du bois w e b', [17]],
	['WC', 'au:dvorak', [49]],
	['WC', 'ti:ANTONIA', [3]],
	['WC', 'pb:nakład', [25]],
	['WC', 'ti:война', [26]],
	['WC', 'ti:吶喊', [28]],
	['WC', 'ti:alices', [21]],
	['WC', 'ti:moby-dick', [9, 10]],
	['WC', 'whaling fiction', [9, 10]],
	['WC', 'su:whaling not su:fiction', [64]],
	['WC', 'su:whaling and not su:fiction', [64]],
	['WC', 'au:cather or au:melville and yr:1851', [2, 3, 9, 10]],
	['WC', '(au:cather or au:melville) and yr:1851', [9, 10]],
	['WC', 'ti:(emma or walden) au:austen', [8]],
	['WC', 'ti:walden (emma or walden) not mt:url', [15]],
	['WC', 'ti:war (peace and war)', [27]],
	['WC', 'ti=La pride and pre*', pride],
	['WC', 'twain,mark', [11, 12, 13]],
	['WC', 'yr:1851 and au:melville and ti:whale', [9, 10]],
	['WC', 'dd:791.43/0233/0924', []],
	['WC', 'ti:gone with the wind', wind],
	['WC', 'ti:treasure w island', [20, 61]],
	['WC', 'ti:island w treasure', []],
	['WC', 'ti:island near treasure', [20, 61]],
	['WC', 'ti:gone w wind', []],
	['WC', 'ti:gone w2 wind', wind],
	['WC', 'ti:"treas* island"', [20, 61]],
	['WC', 'ti:frank*', [19]],
	['WC', 'su:wom#n farmer+', [2]],
	['WC', 'ti:catalog?ing', [32]],
	['WC', 'ti:catalog?1', [33]],
	['WC', 'gon,wi,th,w', wind],
	['WC', 'gon,wi,th,w/sco', [50, 51]],
	['WC', 'gon,wi,th,w/bks/1983-2003', [36, 37]],
	['WC', 'ti:pride/189?', [5]],
	['WC', 'ti:star/mf', [42]],
	['WC', 'ti:star/nm', []],
	['WC', 'aust,prid', pride],
	['WC', 'twai,mar,', [11, 12]],
	['WC', '=geol,sur,', [41, 43]],
	['WC', 'td:wha^,,,', [10]],
	['WC', '978-0-00-000001-9', [7]],
	['WC', 'bn:0000000019', [7]],
	['WC', '0000-0019', [38]],
	['WC', 'mn:sp 101', [54]],
	['WC', 'mt:dvv or mt:vhs', [57, 58]],
	['WC', 'ti:walden not mt:url', [15]],
	['WC', 'ti:pride and mt:lpt', [7]],
	['WC', 'la:fre and ll:eng', [23]],
	['WC', 'li:zzz and mt:map', [44]],
	['WC', 'am:https://example.org/walden', [66]],
	['WC', 'ti:"x OR y" NEAR(a b) \'; DROP TABLE entries; --', []],
	['AF', 'mitchell', [24, 25]],
	['AF', 'pn:twain', [4, 5]],
	['AF', 'pn:austen and ti:pride', [3]],
	['AF', 'to:whale fisheries', [43]],
	['AF', 'sj:pirates', [50]],
	['AF', 'sb:maps', [65]],
	['AF', 'ln:n 00-1', [1]],
	['AF', '#2', [2]],
	['AF', 'whali,his', [44]],
	['BS', '', [1, 2, 3, 4]],
	['BS', '2-3', [2, 3]],
	['BS', 'an:14', [4]],
	['BS', 'ms:rush or ws:new', [2, 3]],
	['BS', 'ws:inprocess and ss:workform', [1, 2]],
	['BS', 'hl:true and ft:books and cd:zzza', [4]],
	['BS', 'as:update holdings notset and dt:1890-1899', [2, 3]],
	['BS', 'as:exportready', []],
	['AS', 'pn:jones', [1, 2]],
	['BD', 'nm:mycd', [2]],
	['BC', 'print', [3, 4]],
	['BR', 'sm:OCL', [1, 2]],
	['CN', 'cn:peking', [80_000_003]],
	['HP', 'au:newton', [9001]],
	['HL', 'sf:2 AND ro:\'SFNumber\'', [2]],
	['AS', ' AND ro:\'SFNumber\' and pn:jones', [1, 2]],
	['IR', 'no:1 and sm:ocl', [1]],
]) {
	test(`${code} ${query}`, t => {
		t.deepEqual(numbers(code, query), expected);
	});
}

for (const [code, query, message] of [
	['WC', 'zz:whale', /has no index "zz". Its labels are kw, ti/],
	['WC', 'ti:', /missing after "ti:"/],
	['WC', 'whale and', /missing after "and"/],
	['WC', 'or whale', /cannot start with "or". To search for the word itself, write 'or'/],
	['WC', '(whale', /parenthesis is not closed/],
	['WC', 'whale)', /has no opening one/],
	['WC', 'ti:"whale', /quotation mark is not closed/],
	['WC', 'ti:wh*', /needs 3 characters/],
	['WC', 'ti:wha?a?a?a?a', /may have 3 of the wildcards/],
	['WC', 'ti:a w26 b', /up to 25 apart/],
	['WC', 'yr:soon', /not a year/],
	['WC', 'gon,wi,th,w/foo', /"\/foo" is not a qualifier/],
	['WC', 'whale/bks/map', /second qualifier/],
	['WC', 'td:gone,with,the,wind', /derived key of the form 3,2,2,1/],
	['WC', 'ti:...', /no letters or digits/],
	['WC', 'bn:none', /ISBN cannot be "none"/],
	['WC', `${'('.repeat(9)}a${')'.repeat(9)}`, /nested 8 deep/],
	['WC', 'a or '.repeat(30) + 'a', /combine 30 terms/],
	['BS', 'whale', /start with a label such as ti:/],
	['BS', 'ws:asleep', /Use one of: new, in process/],
]) {
	test(`${code} ${query} says what is wrong`, t => {
		t.throws(() => numbers(code, query), {name: 'QueryError', message});
	});
}

test('the largest search that is allowed runs', t => {
	t.deepEqual(numbers('WC', `${'('.repeat(8)}${'kw:zebra or kw:emma not '.repeat(14)}kw:zebra${')'.repeat(8)}`), [8]);
});

test('every index accepts its own example', t => {
	for (const code of databaseCodes()) {
		for (const [label, {example}] of Object.entries(indexesOf(code))) {
			t.notThrows(() => numbers(code, `${label}:${example}`), `${code} ${label}`);
		}
	}
});

test('a replaced or removed record is no longer found by its old words', t => {
	const file = sampleCatalog(t).collection('BL');
	const first = file.put({record: book('245 00 $aAardvarks.')}, 0);
	file.put({record: book('245 00 $aBadgers.'), number: first.number}, 0);
	t.deepEqual([numbers('BL', 'ti:aard#arks', file), numbers('BL', 'ti:badgers', file)], [[], [1]]);
	t.deepEqual(new Browser(file, 'ti').from('', 5), ['badgers']);
	file.remove(first.id);
	t.deepEqual(new Browser(file, 'ti').from('', 5), []);
});

test('a browse gives the terms on either side, with their records', t => {
	const titles = new Browser(catalog.collection('WC'), 'tiw ');
	t.deepEqual(titles.before('gone', 2), ['frankenstein or the modern prometheus', 'general']);
	t.deepEqual(titles.from('gone', 2), ['gone with the wind', 'gone with the wind selections for orchestra']);
	t.is(titles.entry('gone with the wind').ids.length, 3);
	t.deepEqual(new Browser(catalog.collection('WC'), 'ti:').from('gone', 1), ['gone']);
});

test('an authority browse shows root headings as they are written, and expands them', t => {
	const names = new Browser(catalog.collection('AF'), 'no such index');
	t.is(names.entry(names.from('bronte', 1)[0]).display.normalize(), 'Brontë, Charlotte, 1816-1855');
	t.deepEqual(new Browser(catalog.collection('AF'), 'su').expand('whaling').map(({display}) => display), ['Whaling', 'Whaling -- History']);
});
