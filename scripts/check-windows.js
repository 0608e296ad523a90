#!/usr/bin/env node
// Usage: npm run check-windows. Builds the Windows download, and tries it under Wine. It is a check before a release.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {buildProgram, makeDownload} from './downloads/archive.js';
import {commandChecks} from './wine/commands.js';
import {screenChecks} from './wine/screen.js';
import {WineMachine} from './wine/wine.js';

const checks = Object.entries({...commandChecks, ...screenChecks});
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-wine-'));
process.on('exit', () => {
	fs.rmSync(scratch, {recursive: true, force: true});
});
process.on('SIGINT', () => process.exit(130));

buildProgram();
const machine = new WineMachine(scratch, makeDownload('win-x64', scratch));
// Wine's server would outlive us.
process.prependListener('exit', () => {
	machine.stop();
});
machine.start();

let failed = 0;
for (const [name, check] of checks) {
	try {
		await check(machine);
		console.log(`ok    ${name}`);
	} catch (error) {
		failed++;
		console.log(`FAIL  ${name}\n${error.message}`);
	}
}

console.log(`${checks.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
