import {Buffer} from 'node:buffer';
import test from 'ava';
import iconv from 'iconv-lite';
import {formatRecords, parseEncoding, parseRecords} from '../../../source/marc/files/index.js';
import {undefinedInAnsel} from '../../../source/marc/files/plausibility.js';
import {decodeCodes} from '../../../source/marc/marc8/decode.js';
import {UserError} from '../../../source/system/user-error.js';
import {
	isoOf, leader, linesIn, read,
} from '../raw-records.js';
import {recordOf} from '../sample-records.js';

const inCodePage = (text, encoding = 'windows-1252', coding = ' ') => isoOf([`24500$a${text}`], {encoding, coding});
const inMarc8 = text => formatRecords([recordOf([`24500ǂa${text}`])], 'marc8');
const mrkIn = (text, encoding) => iconv.encode(`=LDR  ${leader}\n=245  00$a${text}\n`, encoding);

for (const text of ['García Márquez, José.', 'Göttingen und Köln', 'Études françaises', 'Die Länder für Müller', 'São Paulo, coleção', '©2004', 'El niño español', 'Tegnsæt på dansk', '“Quoted” – so']) {
	test(`Windows-1252 is told from MARC-8: ${text}`, t => {
		for (const coding of [' ', 'a']) {
			const [{leader, lines, warnings}] = read(inCodePage(text, 'windows-1252', coding));
			t.deepEqual([leader[9], lines, warnings.length], ['a', [`24500ǂa${text}`], 1]);
			t.regex(warnings[0], /read as Windows-1252; .* --encoding$/);
		}
	});
}

for (const text of ['García Márquez, José.', 'Dvořák', 'Kṛṣṇa', 'Muḥammad', 'Wałęsa', 'T︠S︡vetaeva', 'Nguyễn Văn', 'España', 'François', '©2004', 'W 120°22ʹ30ʺ', '£0.75', 'Sonata in B♭', 'Tōkyō']) {
	test(`MARC-8 stays MARC-8: ${text}`, t => {
		t.deepEqual(read(inMarc8(text)).map(({lines, warnings}) => [lines, warnings]), [[[`24500ǂa${text.normalize()}`], []]]);
	});
}

test('a word that is sound both ways follows the leader, with both readings named', t => {
	const [{lines, warnings}] = read(inCodePage('Pérez'));
	t.deepEqual(lines, ['24500ǂaPřez']);
	t.deepEqual(warnings, ['"Přez" was read as MARC-8, but in Windows-1252 it is "Pérez"; if that is right, give --encoding windows-1252']);
	t.deepEqual(linesIn(inCodePage('Pérez', 'windows-1252', 'a')), [['24500ǂaPérez']]);
});

test('such a word follows the earlier records of its file', t => {
	t.deepEqual(linesIn(Buffer.concat([inCodePage('José.'), inCodePage('Pérez')]))[1], ['24500ǂaPérez']);
	const [, {lines, warnings}] = read(Buffer.concat([inMarc8('José.'), inMarc8('Přemysl')]));
	t.deepEqual([lines, warnings], [['24500ǂaPřemysl'], []]);
});

for (const [encoding, text] of [['windows-1251', 'Война и мир'], ['cp866', 'Война и мир'], ['windows-1253', 'Οδύσσεια'], ['gbk', '红楼梦新证'], ['shift_jis', '源氏物語の研究']]) {
	test(`${encoding} points to --encoding, and is read with it`, t => {
		for (const bytes of [inCodePage(text, encoding), mrkIn(text, encoding)]) {
			t.regex(read(bytes)[0].warnings.join('\n'), /--encoding/);
			t.deepEqual(read(bytes, {encoding}).map(({lines, warnings}) => [lines, warnings]), [[[`24500ǂa${text}`], []]]);
		}
	});
}

test('text in an unknown code page keeps its bytes', t => {
	const bytes = inCodePage('война и мир', 'windows-1251');
	t.deepEqual(formatRecords([parseRecords(bytes, 'sample').items[0].record], 'mrc', {keepCoding: true}), bytes);
});

test('a record in a code page is written as UTF-8', t => {
	const {record} = parseRecords(inCodePage('José.'), 'sample').items[0];
	t.deepEqual(formatRecords([record], 'mrc', {keepCoding: true}), isoOf(['24500$aJosé.']));
});

test('--encoding overrules the judgment either way, but not text that is UTF-8', t => {
	t.deepEqual(linesIn(inCodePage('Pérez'), {encoding: 'windows-1252'}), [['24500ǂaPérez']]);
	t.deepEqual(linesIn(inCodePage('Pérez', 'windows-1252', 'a'), {encoding: 'marc8'}), [['24500ǂaPřez']]);
	t.deepEqual(linesIn(mrkIn('Pérez', 'windows-1252'), {encoding: 'marc8'}), [['24500ǂaPřez']]);
	t.deepEqual(linesIn(inCodePage('José.'), {encoding: 'utf8'}), [['24500ǂaJos\uFFFD.']]);
	t.deepEqual(linesIn(isoOf(['24500$aJosé']), {encoding: 'windows-1251'}), [['24500ǂaJosé']]);
	t.deepEqual(read(mrkIn('José', 'utf8'), {encoding: 'windows-1251'})[0].warnings, ['the text is UTF-8, and was read as that and not as windows-1251']);
});

for (const format of ['mrk', 'xml', 'json']) {
	test(`${format}: raw MARC-8 is read, and said once`, t => {
		const text = formatRecords([recordOf(['1001 ǂaP\u00E2erez, Ram\u00E2on.'])], format).toString();
		const items = read(Buffer.from(text + text, 'latin1'));
		t.deepEqual(items.map(({lines, warnings}) => [lines, warnings]), [[['1001 ǂaPérez, Ramón.'], ['the text is not UTF-8, and was read as MARC-8']], [['1001 ǂaPérez, Ramón.'], []]]);
	});
}

test('raw escape sequences in .mrk are read', t => {
	t.deepEqual(linesIn(mrkIn('\u001B(NDA\u001B(B', 'latin1')), [['24500ǂaда']]);
});

test('the list of undefined codes agrees with the tables', t => {
	const bytes = Array.from({length: 128}, (_, index) => String.fromCodePoint(128 + index));
	t.deepEqual(bytes.filter(byte => undefinedInAnsel.test(byte)), bytes.filter(byte => decodeCodes(byte) === '\uFFFD'));
});

test('a Windows-1252 record is still found late in a MARC-8 file', t => {
	const bytes = Buffer.concat([...Array.from({length: 20}, () => inMarc8('José.')), inCodePage('José.'), inMarc8('Přemysl')]);
	t.deepEqual(linesIn(bytes).slice(-2), [['24500ǂaJosé.'], ['24500ǂaPřemysl']]);
});

test('an encoding has several spellings, and an unknown one is refused', t => {
	t.deepEqual(['MARC-8', 'Utf_8', 'Latin1', 'ISO-8859-1', 'CP1251'].map(name => parseEncoding(name)), ['marc8', 'utf8', 'windows-1252', 'windows-1252', 'cp1251']);
	for (const name of ['klingon', 'base64', '__proto__', 'constructor']) {
		t.throws(() => parseEncoding(name), {instanceOf: UserError, message: /^Unknown encoding .* windows-1251/});
	}
});
