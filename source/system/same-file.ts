import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {foldName} from './file-name.js';

/** A text that all spellings of one whole path share. It knows nothing of links, but unlike an identity it may be kept. */
export function pathKey(file: string): string {
	return process.platform === 'win32' || process.platform === 'darwin' ? foldName(file) : file;
}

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
	return pathKey(base === '' ? whole : `${fileIdentity(dir)}/${base}`);
}

export function isSameFile(first: string, second: string): boolean {
	return first === second || fileIdentity(first) === fileIdentity(second);
}

/** Keeps the first path to each file. */
export function withoutRepeats(files: readonly string[]): string[] {
	const seen = new Set<string>();
	return files.filter(file => {
		const identity = fileIdentity(file);
		return !seen.has(identity) && seen.add(identity);
	});
}
