import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {foreignBook, source, streamsIn} from '../books/compound-file.js';
import {cnx, temporaryFolder} from '../helpers/command-line.js';

const streams = {'Fix.SRC': source(), 'Fix.DES': 'Mends\r\na \u001B[2Jfield', 'Lost.SRC': source()};

test('a book is listed, extracted and packed', async t => {
	const folder = temporaryFolder(t, {'Mine.mbk': foreignBook(streams)});
	t.like(await cnx(folder, ['book', 'list', 'mine']), {status: 0, stdout: 'Mine (Mine.mbk): 2 macros\n  Fix   Mends a ␛[2Jfield\n  Lost\n'});
	t.like(await cnx(folder, ['book', 'extract', 'Mine.mbk']), {status: 0, stdout: 'Extracted 2 macros to Mine\n'});
	t.like(await cnx(folder, ['book', 'pack', 'Mine', '--out', 'New.mbk']), {status: 0, stdout: 'Packed 2 macros to New.mbk\n'});
	t.deepEqual(streamsIn(fs.readFileSync(path.join(folder, 'New.mbk'))), streams);
});

test('a damaged book gives the rest with status 1, and what cannot be opened gives status 2', async t => {
	const bytes = foreignBook(streams);
	bytes.writeInt32LE(1e6, bytes.indexOf(Buffer.from('Lost.SRC', 'utf16le')) + 116);
	const folder = temporaryFolder(t, {'Hurt.mbk': bytes, 'Text.mbk': 'text'});
	const hurt = await cnx(folder, ['book', 'list', 'Hurt.mbk', '--json']);
	t.like(hurt, {status: 1, stderr: 'cnx: Cannot read Lost in Hurt.mbk: its source is damaged\n'});
	t.is(JSON.parse(hurt.stdout).macro, 'Hurt!Fix');
	t.like(await cnx(folder, ['book', 'extract', 'Text.mbk']), {status: 2, stdout: '', stderr: 'cnx: Cannot read Text.mbk: it is not a macro book\n'});
	t.like(await cnx(folder, ['book', 'pack']), {status: 2, stderr: 'cnx: Usage: cnx book pack FOLDER [BOOK]\n'});
});
