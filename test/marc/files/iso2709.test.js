import {Buffer} from 'node:buffer';
import test from 'ava';
import {formatRecords, parseRecords, UnwritableRecordError} from '../../../source/marc/files/index.js';
import {
	accentedLines, contentsOf, linesOf, plainLines, recordOf,
} from '../sample-records.js';

/** Records are handled here as one character a byte. */
const encode = (lines, format = 'mrc') => formatRecords([recordOf(lines)], format).toString('latin1');
const bytesOf = text => Buffer.from(text, 'latin1');
const read = text => parseRecords(bytesOf(text), 'sample').items;
const put = (text, index, part) => text.slice(0, index) + part + text.slice(index + part.length);

const plain = encode(plainLines);
const accented = encode(accentedLines);
const accentedMarc8 = encode(accentedLines, 'marc8');

test('filler between records is skipped, and offsets count it', t => {
	const items = read(`\u00EF\u00BB\u00BF${plain}\r\n\0\0  ${accented}\u001A`);
	t.deepEqual(items.map(({number, offset, warnings}) => [number, offset, warnings]), [[1, 3, []], [2, plain.length + 9, []]]);
});

const repairs = [
	['a short length', put(accented, 0, '00030'), /length as "00030"/],
	['a long length', put(accented, 0, '09999'), /length as "09{4}"/],
	['a blank length', put(accented, 0, '     '), /length as/],
	['a wrong field length', put(accented, 27, '0003'), /found by their terminators/],
	['a wrong base address', put(accented, 12, '00000'), /found by their terminators/],
	['a wrong directory terminator', put(accented, 48, '\u001F'), /found by their terminators/],
	['no record terminator', accented.slice(0, -1), /lacks its terminator/],
	['UTF-8 under a blank leader/09', put(accented, 9, ' '), /read as UTF-8/],
	['MARC-8 under leader/09 a', put(accentedMarc8, 9, 'a'), /read as MARC-8/],
];

for (const [name, damaged, warning] of repairs) {
	test(`a record with ${name} is repaired with a warning`, t => {
		const items = read(damaged + plain);
		t.regex(items[0].warnings.join(','), warning);
		t.is(formatRecords(items.map(({record}) => record), 'mrc').toString('latin1'), accented + plain);
	});
}

test('a bad byte costs only itself', t => {
	const [{record, warnings}] = read(accented.replace('Caf', 'C\u00FFf'));
	t.is(linesOf(record)[1], accentedLines[1].replace('Caf', 'C\uFFFDf'));
	t.deepEqual(warnings, ['bytes that are not UTF-8 in 245 were read as U+FFFD']);
});

test('a code page under leader/09 a is not taken for MARC-8', t => {
	const [{record, warnings}] = read(encode(['24500ǂaCafe creme.']).replace('Cafe creme', 'Caf\u00E9 cr\u00E8me'));
	t.deepEqual(linesOf(record), ['24500ǂaCafé crème.']);
	t.regex(warnings[0], /Windows-1252/);
});

test('an undefined MARC-8 code is reported, and stays in MARC-8 output', t => {
	const odd = accentedMarc8.replace('Caf', 'C\u00FFf');
	const [{record, warnings}] = read(odd);
	t.regex(warnings[0], /not MARC-8 in 245/);
	t.is(formatRecords([record], 'marc8').toString('latin1'), odd);
});

test('a record that is cut off is kept as bytes, and costs neither neighbor', t => {
	const cut = accented.slice(0, 66);
	const items = read(plain + cut + plain + cut);
	t.deepEqual(items.map(item => item.damage), [undefined, 'the record is cut off', undefined, 'the record is cut off']);
	t.deepEqual([items[1].number, items[1].offset, items[1].bytes], [2, plain.length, bytesOf(cut)]);
});

test('a record that has lost a field is not guessed at', t => {
	t.deepEqual(contentsOf(bytesOf(accented.replace('made-up-2\u001E', ''))), ['the directory lists 2 fields, but the record has 1']);
});

test('data with no boundaries is given up at the size limit', t => {
	const items = read(plain + 'x'.repeat(5_600_000) + plain);
	t.regex(items[1].damage, /limit of 5 MB/);
	t.is(items[1].bytes.length + items[2].bytes.length, 5_600_000);
	t.deepEqual(linesOf(items[3].record), plainLines);
});

test('an unchanged record keeps its oddities, and a changed one those of its untouched fields', t => {
	const odd = put(accentedMarc8, 20, '45e0').replace('made-up-2', '\u001B(Bmade-2');
	const [{record}] = read(odd);
	t.is(formatRecords([record], 'marc8').toString('latin1'), odd);
	const changed = {...record, fields: [record.fields[0], {tag: '100', content: '0 \u001FaZoë'}, record.fields[1]]};
	const written = formatRecords([changed], 'mrc', {keepCoding: true});
	t.true(written.includes('\u001B(Bmade-2\u001E0 \u001FaZo\u00E8e\u001E', 0, 'latin1'));
	t.deepEqual(contentsOf(written), [['001made-2', '1000 ǂaZoe\u0308', accentedLines[1]]]);
});

test('MARC-8 written as mrc becomes UTF-8 unless the coding is kept', t => {
	const records = read(accentedMarc8 + accented).map(({record}) => record);
	t.is(formatRecords(records, 'mrc').toString('latin1'), accented + accented);
	t.is(formatRecords(records, 'mrc', {keepCoding: true}).toString('latin1'), accentedMarc8 + accented);
});

test('what was typed loosely is written in a sound shape', t => {
	const typed = {leader: '     n∎m', fields: [...recordOf(['500  loose textǂǂbmoreǂ', '2451', '650∎0ǂaX']).fields, {tag: '5', content: '  \u001FaY'}]};
	const [{record, warnings}] = parseRecords(formatRecords([typed], 'mrc'), 'sample').items;
	t.deepEqual(warnings, []);
	t.is(record.leader.slice(5, 12), 'n|m a22');
	t.deepEqual(linesOf(record), ['500  ǂaloose textǂbmore', '2451 ', '650|0ǂaX', '5    ǂaY']);
});

const note = length => `500  ǂa${'x'.repeat(length - 5)}`;

test('a field of 9,999 bytes and a record of 99,999 still fit', t => {
	t.is(encode([...Array.from({length: 9}, () => note(9999)), note(9862)]).length, 99_999);
});

for (const [name, record, message] of [
	['a long field', recordOf([note(10_000)]), /field 500 has 10,000 bytes/],
	['a field that is long in bytes', recordOf([`500  ǂa${'é'.repeat(5000)}`]), /field 500 has 10,005 bytes/],
	['a long record', recordOf([...Array.from({length: 9}, () => note(9999)), note(9863)]), /record has 100,000 bytes/],
	['a terminator in data', recordOf(['500  ǂaa\u001Eb']), /field 500 holds a field or record terminator/],
	['a wide indicator', recordOf(['500é ǂax']), /indicator of field 500 holds "é"/],
	['a wide subfield code', recordOf(['500  ǂéx']), /subfield code of field 500/],
	['a wide tag', recordOf(['5é0  ǂax']), /tag "5é0"/],
	['a wide leader', recordOf([], '00000ném a2200000 i 4500'), /leader holds "é"/],
]) {
	test(`${name} is refused`, t => {
		t.throws(() => formatRecords([record], 'mrc'), {instanceOf: UnwritableRecordError, message});
	});
}

test('deferring the fields changes nothing that is read, also in a copy of a record', t => {
	const junkAfterIndicators = plain.replace('\u001Fa', 'xx');
	const bytes = bytesOf([plain, accented, accentedMarc8, junkAfterIndicators, ...repairs.map(([, text]) => text)].join(''));
	const readings = options => parseRecords(bytes, 'sample', options).items.map(({record, warnings}) => [linesOf({...record}), warnings]);
	t.deepEqual(readings({defersFields: true}), readings({}));
	t.not(readings({defersFields: true})[3][1].length, 0);
});
