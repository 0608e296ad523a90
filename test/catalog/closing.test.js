import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {Connection} from '../../source/catalog/connection.js';
import {temporaryFolder} from '../helpers/command-line.js';
import {catalogIn} from './sample-catalog.js';

test('closing lets go of the file at once', t => {
	const folder = temporaryFolder(t);
	const catalog = catalogIn(folder);
	const logs = () => fs.readdirSync(folder).filter(name => /-(?:wal|shm)$/.test(name));
	catalog.collection('WC').byNumber(1);
	t.is(logs().length, 2);
	catalog.close();
	// SQLite removes these only as it really closes the file.
	t.deepEqual(logs(), []);
});

test('a table cannot be created outside the file', t => {
	const connection = new Connection(path.join(temporaryFolder(t), 'a.db'));
	t.throws(() => connection.execute('CREATE TABLE lost (a)'), {name: 'StorageError'});
	connection.close();
});
