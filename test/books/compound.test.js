import {Buffer} from 'node:buffer';
import test from 'ava';
import fc from 'fast-check';
import {readCompoundFile} from '../../source/books/compound/read.js';
import {writeCompoundFile} from '../../source/books/compound/write.js';
import {foreignBook, streamsIn} from './compound-file.js';

const write = streams => writeCompoundFile(Object.entries(streams).map(([name, text]) => ({name, bytes: Buffer.from(text, 'latin1')})), '');
const read = bytes => Object.fromEntries(readCompoundFile(bytes).streams.filter(({name}) => !name.startsWith('\u0001')).map(({name, bytes}) => [name, bytes.toString('latin1')]));
const filler = (length, seed) => Array.from({length: Math.ceil(length / 4)}, (_, index) => `${seed}.${index},`).join('').slice(0, length);

test('our reader and writer agree with the cfb package', t => {
	const sizes = fc.array(fc.constantFrom(0, 1, 63, 64, 65, 512, 4095, 4096, 4097, 70_000), {maxLength: 12});
	fc.assert(fc.property(sizes, lengths => {
		const streams = Object.fromEntries(lengths.map((length, index) => [`M${index}.SRC`, filler(length, index)]));
		t.deepEqual(streamsIn(write(streams)), streams);
		t.deepEqual(read(write(streams)), streams);
		t.deepEqual(read(foreignBook(streams)), streams);
	}), {seed: 1, numRuns: 40});
});

test('a book too large for the header to list its table', t => {
	const streams = {'Big.SRC': 'abcdefg'.repeat(2_400_000), 'Big.DES': 'x'};
	const bytes = write(streams);
	t.true(streamsIn(bytes)['Big.SRC'] === streams['Big.SRC']);
	t.true(read(bytes)['Big.SRC'] === streams['Big.SRC']);
});

test('the directory is a red-black tree in the order that Windows searches', t => {
	for (let count = 1; count <= 20; count++) {
		const names = Array.from({length: count}, (_, index) => `${'aBcD'[index % 4]}${index}`);
		const bytes = write(Object.fromEntries(names.map(name => [name, ''])));
		const entry = index => bytes.subarray((512 * (bytes.readInt32LE(48) + 1)) + (index * 128));
		const visited = [];
		const blackDepths = new Set();
		const visit = (index, blacks, isBelowRed) => {
			if (index === -1) {
				blackDepths.add(blacks);
				return;
			}

			const isRed = entry(index)[67] === 0;
			t.false(isRed && isBelowRed);
			visit(entry(index).readInt32LE(68), blacks + Number(!isRed), isRed);
			visited.push(names[index - 1]);
			visit(entry(index).readInt32LE(72), blacks + Number(!isRed), isRed);
		};

		visit(entry(0).readInt32LE(76), 0, true);
		t.deepEqual(visited, names.toSorted((first, second) => first.length - second.length || first.localeCompare(second, 'en')));
		t.is(blackDepths.size, 1);
	}
});

test('damage costs only the streams that it touches', t => {
	const streams = {First: filler(5000, 1), Second: filler(5000, 2), Small: 'small'};
	const damaged = change => {
		const bytes = write(streams);
		change(bytes, bytes.indexOf(Buffer.from('First', 'utf16le')));
		return readCompoundFile(bytes);
	};

	const changes = {
		'a loop': bytes => bytes.writeInt32LE(4, 512 + (6 * 4)),
		'a stray into the next stream': bytes => bytes.writeInt32LE(15, 512 + (6 * 4)),
		'a start beyond the file': (bytes, entry) => bytes.writeInt32LE(1e9, entry + 116),
		'a huge size': (bytes, entry) => bytes.writeUInt32LE(4e9, entry + 120),
	};
	for (const [name, change] of Object.entries(changes)) {
		const file = damaged(change);
		t.deepEqual([file.lost, file.streams.map(stream => stream.bytes.toString())], [['First'], [streams.Second, 'small']], `after ${name}`);
	}

	const wiped = damaged((bytes, entry) => bytes.fill(0, entry, entry + 128));
	t.deepEqual([wiped.faults, wiped.streams.length], [['its list of macros is damaged, so some may be missing'], 2]);
});

test('a book that is cut short gives what comes before the cut', t => {
	const streams = {Early: filler(5000, 1), Late: filler(50_000, 2)};
	const bytes = write(streams);
	const file = readCompoundFile(bytes.subarray(0, -20_000));
	t.deepEqual([file.lost, file.streams.map(({name}) => name)], [['Late'], ['Early']]);
});
