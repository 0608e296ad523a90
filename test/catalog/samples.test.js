import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {Collection} from '../../source/catalog/collection.js';
import {databaseCodes, databases} from '../../source/catalog/databases.js';
import {copySeededFile} from '../../source/catalog/samples.js';
import {openStore} from '../../source/catalog/schema.js';
import {bibliographicFormats} from '../../source/marc/fixed-field.js';
import {validateRecord} from '../../source/marc/validation/index.js';
import {temporaryFolder} from '../helpers/command-line.js';
import {hasParts} from '../helpers/parts.js';
import {catalogIn, sampleCatalog} from './sample-catalog.js';

test('a new profile has every format, authorities and holdings', t => {
	const catalog = sampleCatalog(t);
	const worldCat = catalog.collection('WC');
	t.true(worldCat.ids().length >= 60);
	t.is(new Set(worldCat.values(worldCat.ids(), 'format').map(([, format]) => format)).size, bibliographicFormats.length);
	t.true(catalog.collection('AF').ids().length >= 40);
	hasParts(t, catalog.holdings.of(1), [{symbol: 'OCL', state: 'Ohio'}, {symbol: 'ZZA', state: 'Ohio'}, {symbol: 'ZZC', state: 'Nebraska'}]);
});

test('every sample record is valid', t => {
	const catalog = sampleCatalog(t);
	for (const code of databaseCodes().filter(code => databases[code].role !== 'constant')) {
		const collection = catalog.collection(code);
		t.deepEqual(collection.ids().flatMap(id => validateRecord(collection.get(id).record).map(({message}) => `${code} ${id}: ${message}`)), []);
	}
});

test('a seeded file is copied only where there is no database and no journal', t => {
	const folder = temporaryFolder(t);
	const [seeded, first, second] = ['online.db', 'first.db', 'second.db'].map(name => path.join(folder, name));
	const catalog = catalogIn(folder);
	const ids = catalog.collection('WC').ids();
	catalog.close();
	fs.writeFileSync(`${second}-wal`, '');
	t.deepEqual([first, first, second].map(file => copySeededFile(file, true, seeded)), [true, false, false]);
	t.false(copySeededFile(path.join(folder, 'third.db'), true, path.join(folder, 'missing.db')));
	t.deepEqual(fs.readdirSync(folder).filter(name => !name.startsWith('online')).toSorted(), ['first.db', 'second.db-wal']);
	const connection = openStore(first, {journal: 'shared'});
	t.deepEqual(new Collection(connection, 'WC').ids(), ids);
	connection.close();
});
