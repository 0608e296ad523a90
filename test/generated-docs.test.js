import fs from 'node:fs';
import test from 'ava';
import {generatedPages, pagePath} from '../scripts/generated-docs.js';

for (const [name, generate] of Object.entries(generatedPages)) {
	test(`docs/${name} is current`, t => {
		t.is(fs.readFileSync(pagePath(name), 'utf8'), generate(), 'Run: npm run docs');
	});
}
