// Generates the tables that bundled macros read, from the folder that build-marc-tables.js takes.
import fs from 'node:fs';
import process from 'node:process';
import {geographicAreas} from './macro-tables/geographic-areas.js';
import {physicalDescription} from './macro-tables/physical-description.js';

const folder = process.argv[2];
if (!folder) {
	throw new Error('Usage: node scripts/build-macro-tables.js FOLDER');
}

for (const [name, lines] of Object.entries({GeographicAreas: geographicAreas(folder), PhysicalDescription: physicalDescription(folder)})) {
	fs.writeFileSync(new URL(`../macros/OCLC/${name}.tsv`, import.meta.url), `${lines.join('\n')}\n`);
}
