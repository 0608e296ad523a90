import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {MacroLibrary} from '../../source/books/macro-library.js';
import {createBook, deleteBook, saveMacro} from '../../source/books/organizer.js';
import {readBytes} from '../../source/books/source-text.js';
import {temporaryFolder} from '../helpers/command-line.js';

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
