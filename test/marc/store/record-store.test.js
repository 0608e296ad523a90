import {Buffer} from 'node:buffer';
import test from 'ava';
import fc from 'fast-check';
import {formatRecords, parseRecords, sourceBytes} from '../../../source/marc/files/index.js';
import {ByteStore} from '../../../source/marc/store/byte-store.js';
import {applyPatch, isPatch, patchBetween} from '../../../source/marc/store/patch.js';
import {RecordStore} from '../../../source/marc/store/record-store.js';
import {book, linesOf, recordOf} from '../../helpers/records.js';

const formats = ['mrc', 'marc8', 'xml', 'mrk', 'json', 'line'];
const records = [book(), recordOf(['245 00$aCafé Øst', '880 00$aДом'])];
const spoiled = (format, from, to) => Buffer.from(formatRecords(records, format).toString('latin1').replaceAll(from, to), 'latin1');
const files = {
	...Object.fromEntries(formats.map(format => [format, formatRecords(records, format)])),
	'a wrong coding in the leader': spoiled('mrc', 'cam a22', 'cam  22'),
	'a wrong directory': spoiled('mrc', '245001', '245009'),
	'bytes that are not UTF-8': spoiled('mrc', 'Caf', 'C\u00FFf'),
	'a short leader': spoiled('mrk', ' i 4500', ''),
};

for (const [kind, bytes] of Object.entries(files)) {
	test(`a stored record is read and written as the one that was added: ${kind}`, t => {
		const given = [...parseRecords(bytes, kind).items.map(({record}) => record), book()];
		const store = new RecordStore();
		for (const record of given) {
			store.add(record);
		}

		const describe = record => [record.leader, linesOf(record), sourceBytes(record), ...formats.map(format => formatRecords([record], format, {keepCoding: true}))];
		t.deepEqual(given.map((_, index) => describe(store.at(index))), given.map(record => describe(record)));
		t.deepEqual([store.length, store.at(3), store.at(-1)], [3, undefined, undefined]);
	});
}

test('runs of any size come back whole, and those of the backing file are not copied', t => {
	const file = Buffer.alloc(20_000, 'file');
	const store = new ByteStore(file);
	const runs = [0, 16_383, 1, 5_000_000, 7].map((size, index) => Buffer.alloc(size, index + 1));
	const numbers = runs.map(run => store.add(run));
	t.true(numbers.every((number, index) => store.get(number).equals(runs[index])));
	t.is(store.get(store.add(file.subarray(4, 8))).buffer, file.buffer);
});

test('a patch makes the record from its base, with the base\'s own fields', t => {
	const record = fc.record({leader: fc.constantFrom('a', 'b'), fields: fc.array(fc.record({tag: fc.constantFrom('245', '500'), content: fc.constantFrom('x', 'y', '"\n\uD800')}))});
	fc.assert(fc.property(record, record, (base, changed) => {
		const patch = patchBetween(base, changed);
		const made = applyPatch(base, Buffer.from(patch).toString());
		t.deepEqual([isPatch(JSON.parse(patch)), made.leader, linesOf(made)], [true, changed.leader, linesOf(changed)]);
		t.true(made.fields.every((field, index) => base.fields.includes(field) === linesOf(base).includes(linesOf(made)[index])));
	}));
});

test('a patch holds only what changed', t => {
	const base = book();
	t.is(patchBetween(base, {...base, fields: base.fields.with(3, {tag: '040', content: 'new'})}), '[null,[0,3],["040","new"],[4,5]]');
});
