import fs from 'node:fs';
import test from 'ava';
import {keysPage, keyTables} from '../../scripts/key-tables.js';

test('docs/keys.md is current', t => {
	t.is(fs.readFileSync(keysPage, 'utf8'), keyTables(), 'Run: node --import=tsx scripts/key-tables.js');
});
