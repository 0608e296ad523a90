// Bash expands `*.mrc` and `~` before we see them. The Command Prompt and PowerShell leave that to the program.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {compareNames} from '../system/file-name.js';
import {expandHome} from '../system/home-path.js';
import {hasWildcard, matchesWildcard} from '../system/wildcard.js';

/** The flags whose value is a path, by their keys. In other flags a `~` is just text. */
const pathFlags = new Set(['alsoOpen', 'answers', 'home', 'junit', 'keys', 'lcov', 'macros', 'new', 'out', 'report']);

function namesIn(folder: string): string[] {
	try {
		return fs.readdirSync(folder || '.');
	} catch {
		return [];
	}
}

/** Capitals do not count, and as in bash a hidden name is matched only by its dot. */
function matchingNames(folder: string, pattern: string): string[] {
	return namesIn(folder).filter(name => matchesWildcard(pattern, name) && (pattern.startsWith('.') || !name.startsWith('.'))).toSorted(compareNames);
}

function matchingPaths(pattern: string): string[] {
	const {root, dir, base} = path.parse(pattern);
	const folders = dir !== root && hasWildcard(dir) ? matchingPaths(dir) : [dir];
	const paths = folders.flatMap(folder => (hasWildcard(base) ? matchingNames(folder, base) : [base]).map(name => path.format({root, dir: folder, base: name})));
	return paths.filter(file => fs.existsSync(file));
}

/** A pattern that matches nothing stays as it is, so that the command can name it in its error. */
export function expandPaths(typed: readonly string[]): string[] {
	return typed.flatMap(argument => {
		const file = expandHome(argument);
		const matches = hasWildcard(file) && !fs.existsSync(file) ? matchingPaths(file) : [];
		return matches.length > 0 ? matches : file;
	});
}

/** Windows' `nul` and `con` are what `/dev/null` and `-` are elsewhere. */
function outputNamed(file: string): string {
	const device = process.platform === 'win32' ? /^(nul|con):?$/i.exec(file)?.[1]?.toLowerCase() : undefined;
	if (device === undefined) {
		return file;
	}

	return device === 'nul' ? os.devNull : '-';
}

function expandValue(key: string, value: unknown): unknown {
	if (Array.isArray(value)) {
		return value.map(item => expandValue(key, item));
	}

	if (typeof value !== 'string') {
		return value;
	}

	if (key === 'bind') {
		return value.replace(/(?<==)~[\\/].*/s, file => expandHome(file));
	}

	return pathFlags.has(key) ? expandHome(key === 'out' ? outputNamed(value) : value) : value;
}

export function expandFlags<Flags extends Record<string, unknown>>(flags: Flags): Flags {
	return {...flags, ...Object.fromEntries(Object.entries(flags).map(([key, value]) => [key, expandValue(key, value)]))};
}
