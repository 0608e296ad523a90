import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {addBook, booksToAdd, standingOf} from '../../source/books/index.js';
import {foreignBook, source} from '../books/compound-file.js';
import {cnx, temporaryFolder} from '../helpers/command-line.js';

const saying = text => `Sub Main\nMsgBox "${text}"\nEnd Sub\n`;

test('an added book is found by name, and another of its name needs --force', async t => {
	const folder = temporaryFolder(t, {'a/Mine.mbk': foreignBook({'Say.SRC': saying('first')}), 'b/Mine/Say.bas': saying('second')});
	const said = async () => {
		const {stdout} = await cnx(folder, ['run', 'Mine!Say']);
		return stdout.trim();
	};

	const added = await cnx(folder, ['book', 'add', 'a/Mine.mbk']);
	t.regex(added.stdout, /^Added Mine, with 1 macro, as .*Macros.Mine\.mbk\n$/);
	fs.rmSync(path.join(folder, 'a'), {recursive: true});
	const refused = await cnx(folder, ['book', 'add', 'b/Mine']);
	t.deepEqual([refused.status, refused.stderr, await said()], [2, 'cnx: You have another book named Mine. Add --force to replace it with b/Mine.\n', 'first']);
	const forced = await cnx(folder, ['book', 'add', 'b/Mine', '--force']);
	t.regex(forced.stdout, /The old one is kept as .*Mine\.mbk\.bak\n$/);
	t.is(await said(), 'second');
});

test('a folder of books gives them all, a .mbk book keeps its bytes, and a replaced folder is kept', t => {
	const bytes = foreignBook({'Fix.SRC': source(), 'Fix.BIN': 'compiled'});
	const folder = temporaryFolder(t, {'all/One.mbk': bytes, 'all/Two/Say.bas': saying('new'), 'own/two/Old.bas': saying('old')});
	const own = path.join(folder, 'own');
	const books = booksToAdd(path.join(folder, 'all'));
	t.deepEqual(books.map(book => [book.name, standingOf(book, own)]), [['One', 'new'], ['Two', 'different']]);
	const [, {added, backup}] = books.map(book => addBook(book, own));
	t.deepEqual([added.macros.map(({name}) => name), fs.readdirSync(path.join(backup, 'two'))], [['Say'], ['Old.bas']]);
	t.true(fs.readFileSync(path.join(own, 'One.mbk')).equals(bytes));
	t.deepEqual(books.map(book => standingOf(book, own)), ['same', 'same']);
});

for (const [name, message] of Object.entries({
	'gone.mbk': /no such file/, 'Fix.bas': /is not a book/, 'Text.mbk': /not a macro book/, empty: /holds no macros/,
})) {
	test(`${name} cannot be added`, t => {
		const folder = temporaryFolder(t, {'Fix.bas': saying(''), 'Text.mbk': 'text', 'empty/readme.txt': ''});
		t.throws(() => booksToAdd(path.join(folder, name)), {name: 'UserError', message});
	});
}
