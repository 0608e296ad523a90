// The files that are written beside their place and then renamed into it.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {errorCode} from './user-error.js';

/** The process, then the computer if the name has one. */
const namePattern = /^\.cnx-([1-9]\d*)-(?:(\w*)-)?[a-z\d]+\.tmp$/;

/** A process on another computer that shares the folder cannot be asked, but none stops writing for this long. */
const abandonedMilliseconds = 24 * 60 * 60 * 1000;

export const thisComputer = (): string => os.hostname().replaceAll(/\W/g, '_');

export function isRunning(processId: number): boolean {
	try {
		return process.kill(processId, 0);
	} catch (error) {
		return errorCode(error) === 'EPERM';
	}
}

export function temporaryFileIn(folder: string): string {
	return path.join(folder, `.cnx-${process.pid}-${thisComputer()}-${Math.random().toString(36).slice(2)}.tmp`);
}

function isAbandoned(file: string): boolean {
	const [, owner, computer = thisComputer()] = namePattern.exec(path.basename(file)) ?? [];
	if (owner === undefined) {
		return false;
	}

	return computer === thisComputer() ? !isRunning(Number(owner)) : Date.now() - fs.lstatSync(file).mtimeMs > abandonedMilliseconds;
}

/** Removes what a copy of the program left when it was killed while writing. */
export function removeStaleTemporaryFiles(folder: string): void {
	const quietly = (work: () => void) => {
		try {
			work();
		} catch {
			// The folder may not be ours to list, or the file ours to delete. Neither must stop a save.
		}
	};

	quietly(() => {
		for (const name of fs.readdirSync(folder).filter(name => name.startsWith('.cnx-'))) {
			quietly(() => {
				if (isAbandoned(path.join(folder, name))) {
					fs.unlinkSync(path.join(folder, name));
				}
			});
		}
	});
}
