// Generates data/ from the Library of Congress's MARC 21 tables. data/README.md names the files that the folder must hold.
import fs from 'node:fs';
import process from 'node:process';
import {characterTables} from './marc-tables/characters.js';
import {codeListTables} from './marc-tables/code-lists.js';
import {schemaTables} from './marc-tables/schemas.js';

const folder = process.argv[2];
if (!folder) {
	throw new Error('Usage: node scripts/build-marc-tables.js FOLDER');
}

/** One entry a line, so that a new edition of a table gives a readable diff. */
function serialize(table) {
	return `{\n${Object.entries(table).map(([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value)}`).join(',\n')}\n}\n`;
}

for (const [name, table] of Object.entries({...characterTables(folder), ...schemaTables(folder), ...codeListTables(folder)})) {
	fs.writeFileSync(new URL(`../data/${name}.json`, import.meta.url), serialize(table));
}
