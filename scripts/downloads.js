#!/usr/bin/env node
// Usage: npm run downloads -- DIR [TARGET...]. Makes an archive for each system, or for those named, and their checksums.
import {createHash} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {buildProgram, makeDownload} from './downloads/archive.js';
import {targets} from './downloads/node-binary.js';

const [given, ...named] = process.argv.slice(2);
if (given === undefined || named.some(name => !Object.hasOwn(targets, name))) {
	console.error(`Usage: npm run downloads -- DIR [${Object.keys(targets).join('] [')}]`);
	process.exit(2);
}

// Npm runs a script in the package's folder, wherever it was called from.
const folder = path.resolve(process.env.INIT_CWD ?? '.', given);
buildProgram();
const checksums = [];
for (const target of named.length > 0 ? named : Object.keys(targets)) {
	const archive = makeDownload(target, folder);
	const bytes = fs.readFileSync(archive);
	checksums.push(`${createHash('sha256').update(bytes).digest('hex')}  ${path.basename(archive)}\n`);
	console.log(`${archive}  ${(bytes.length / 1e6).toFixed(1)} MB`);
}

fs.writeFileSync(path.join(folder, 'SHA256SUMS.txt'), checksums.join(''));
