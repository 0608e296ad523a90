import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {
	copyMacro, createBook, deleteBook, deleteMacro, describeMacro, MacroLibrary, moveMacro, renameBook, renameMacro, saveMacro, saveSource,
} from '../../source/books/index.js';
import {temporaryFolder} from '../helpers/command-line.js';
import {readBytes} from '../../source/books/source-text.js';
import {foreignBook, source, streamsIn} from './compound-file.js';

const library = new MacroLibrary();
const listed = book => library.book(book.path).macros.map(({name, description}) => `${name}: ${description}`);
const described = text => `'MacroDescription:${text}\r\n${source()}`;

for (const [kind, otherKind] of [['mbk', 'folder'], ['folder', 'mbk']]) {
	test(`macros in a book of kind ${kind} are saved, described, renamed, copied, moved and deleted`, t => {
		const folder = path.join(temporaryFolder(t), 'new');
		const [book, other] = [createBook(folder, 'Mine', kind), createBook(folder, 'Other', otherKind)];
		t.deepEqual(new MacroLibrary({profileFolder: () => folder}).books().filter(({isWritable}) => isWritable).map(({name}) => name).toSorted(), ['Mine', 'Other']);
		saveMacro(book, 'A', described('first'));
		saveMacro(book, 'a', described('second'));
		t.deepEqual(listed(book), ['A: second']);
		describeMacro(book, 'A', 'Свой');
		saveSource(library.find(`${book.path}!A`), described('третий'));
		renameMacro(book, 'A', 'a');
		renameMacro(book, 'a', 'B');
		copyMacro(book, 'B', book, 'C');
		t.throws(() => renameMacro(book, 'B', 'c'), {message: /already has a macro named c/});
		t.throws(() => saveMacro(book, '../D', ''), {message: /cannot name a macro/});
		t.throws(() => renameMacro(book, 'B', '../D'), {message: /cannot name a macro/});
		moveMacro(book, 'B', other);
		t.deepEqual([listed(book), listed(other)], [['C: Свой'], ['B: Свой']]);
		t.is(library.find(`${other.path}!B`).text, described('третий'));
		t.throws(() => renameBook(book, 'OTHER'), {message: /already a book/});
		const renamed = renameBook(book, 'Renamed');
		deleteMacro(other, 'b');
		t.deepEqual([listed(renamed), listed(other)], [['C: Свой'], []]);
		deleteBook(renamed);
		t.deepEqual(fs.readdirSync(folder), [path.basename(other.path)]);
	});
}

test('saving in a .mbk book drops only that macro\'s compiled form', t => {
	const kept = {'B.SRC': 'b\n', 'B.BIN': 'compiled'};
	const book = {
		path: path.join(temporaryFolder(t, {
			'Mine.mbk': foreignBook({
				'Aa.SRC': '', 'Aa.DES': 'own', 'AA.BIN': 'stale', ...kept,
			}),
		}), 'Mine.mbk'),
	};
	saveMacro(book, 'aa', 'x = "ǂb’"\n');
	t.deepEqual(streamsIn(fs.readFileSync(book.path)), {'Aa.SRC': 'x = "\u00DFb\u0092"\r\n', 'Aa.DES': 'own', ...kept});
	t.throws(() => saveMacro(book, 'N'.repeat(28), ''), {message: /at most 27 characters/});
});

test('a damaged book is not rewritten', t => {
	const bytes = foreignBook({'A.SRC': source(), 'Lost.SRC': source()});
	bytes.writeInt32LE(1e6, bytes.indexOf(Buffer.from('Lost.SRC', 'utf16le')) + 116);
	const book = {path: path.join(temporaryFolder(t, {'Hurt.mbk': bytes}), 'Hurt.mbk')};
	t.throws(() => saveMacro(book, 'A', ''), {message: /is damaged/});
	t.deepEqual(fs.readFileSync(book.path), bytes);
});

test('a source file keeps its encoding and line ends', t => {
	for (const encode of [text => Buffer.from(text, 'latin1'), text => Buffer.from(`\uFEFF${text}`), text => Buffer.from(`\uFEFF${text}`, 'utf16le')]) {
		const file = path.join(temporaryFolder(t, {'a.txt': encode(source('é'))}), 'a.txt');
		saveSource(library.find(file), source('è').replaceAll('\r', ''));
		t.deepEqual(fs.readFileSync(file), encode(source('è')));
	}
});

const main = 'Sub Main\nEnd Sub\n';
const namesIn = book => new MacroLibrary().book(book).macros.map(({name}) => name);

test('four endings are always macros, and other files only if they read like one', t => {
	const folder = temporaryFolder(t, {
		'a.bas': '', 'b.OML': '', 'c.sbl': '', 'd.src': '', 'e.txt': main, 'f.txt': 'A table', 'g.md': main, 'readme.txt': main, '.h.bas': main, 'i.bas~': main, 'j.txt': 'Const A = 1',
	});
	t.deepEqual(namesIn(folder), ['a', 'b', 'c', 'd', 'e', 'j']);
});

test('a name in a .mbk book may have 27 characters', t => {
	const book = createBook(temporaryFolder(t), 'Mine');
	saveMacro(book, 'N'.repeat(27), main);
	t.deepEqual(namesIn(book.path), ['N'.repeat(27)]);
});

test('a source file of over 64 MB is not read', t => {
	const file = path.join(temporaryFolder(t, {'a.bas': ''}), 'a.bas');
	const most = 64 * 1024 * 1024;
	fs.truncateSync(file, most);
	t.is(readBytes(file).length, most);
	fs.truncateSync(file, most + 1);
	t.throws(() => readBytes(file), {message: /at most 64 MB/});
});

test('deleting a folder book spares the other files in it', t => {
	const folder = temporaryFolder(t, {'a.bas': main, 'table.csv': '1,2'});
	deleteBook({path: folder});
	t.deepEqual(fs.readdirSync(folder), ['table.csv']);
});
