import test from 'ava';
import {databaseCodes, databases} from '../../source/catalog/databases.js';
import {bibliographicFormats} from '../../source/marc/fixed-field.js';
import {validateRecord} from '../../source/marc/validation/index.js';
import {sampleCatalog} from './sample-catalog.js';

test('a new profile has every format, authorities and holdings', t => {
	const catalog = sampleCatalog(t);
	const worldCat = catalog.collection('WC');
	t.true(worldCat.ids().length >= 60);
	t.is(new Set(worldCat.values(worldCat.ids(), 'format').map(([, format]) => format)).size, bibliographicFormats.length);
	t.true(catalog.collection('AF').ids().length >= 40);
	t.like(catalog.holdings.of(1), [{symbol: 'OCL', state: 'Ohio'}]);
});

test('every sample record is valid', t => {
	const catalog = sampleCatalog(t);
	for (const code of databaseCodes().filter(code => databases[code].role !== 'constant')) {
		const collection = catalog.collection(code);
		t.deepEqual(collection.ids().flatMap(id => validateRecord(collection.get(id).record).map(({message}) => `${code} ${id}: ${message}`)), []);
	}
});
