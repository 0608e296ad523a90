import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {foldName} from './file-name.js';

const ignoresCase = process.platform === 'win32' || process.platform === 'darwin';

/** Windows numbers its files with 64 bits, of which a plain number would keep only 53. */
function statsOf(file: string): fs.BigIntStats | undefined {
	try {
		return fs.statSync(file, {bigint: true, throwIfNoEntry: false});
	} catch {
		return undefined;
	}
}

/**
A text that two paths share only if they lead to one file, through links or in any spelling. A file that is not there
yet is known by its folder and its name. Replacing a file changes its identity, so compare these at once, and never keep one.
*/
export function fileIdentity(file: string): string {
	const stats = statsOf(file);
	// Some network drives number no file.
	if (stats && stats.ino !== 0n) {
		return `${stats.dev}:${stats.ino}`;
	}

	const whole = path.resolve(file);
	const {dir, base} = path.parse(whole);
	const name = base === '' ? whole : `${fileIdentity(dir)}/${base}`;
	return ignoresCase ? foldName(name) : name;
}

export function isSameFile(first: string, second: string): boolean {
	return first === second || fileIdentity(first) === fileIdentity(second);
}
