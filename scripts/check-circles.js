// Part of `npm run lint`: fails if folders of source/ import one another.
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import {findCircles} from './lint/folder-circles.js';

for (const imports of findCircles(fileURLToPath(new URL('../source', import.meta.url)))) {
	console.error(`These folders form a circle:\n  ${imports.join('\n  ')}`);
	process.exitCode = 1;
}
