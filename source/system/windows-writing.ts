// Where writing a file on Windows differs from other systems.
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {isDeviceName} from './file-name.js';
import {pauseThread} from './pause.js';
import {errorCode, inUseReason, UserError} from './user-error.js';

/** Milliseconds between tries. A virus scanner or the indexer lets go of a file within about a second. */
const pauses = [10, 20, 40, 80, 150, 300, 400];

/** Node would make a real file of a name such as `aux.mrc`, which Windows' own programs can then neither open nor delete. */
export function refuseDeviceName(file: string): void {
	if (process.platform === 'win32' && !file.startsWith('\\\\.\\') && isDeviceName(path.basename(file))) {
		throw new UserError(`Cannot write ${file}: Windows keeps that name for a device. Choose another name.`);
	}
}

function isWritableFile(file: string): boolean {
	try {
		fs.accessSync(file, fs.constants.W_OK);
		return fs.statSync(file).isFile();
	} catch {
		return false;
	}
}

/** Windows refuses to rename over an open file in the same words as over a read-only one. */
function isHeldOpen(file: string, error: unknown): boolean {
	const isRenaming = error instanceof Error && 'syscall' in error && error.syscall === 'rename';
	return process.platform === 'win32' && isRenaming && (errorCode(error) === 'EBUSY' || (errorCode(error) === 'EPERM' && isWritableFile(file)));
}

/** Runs work that renames something over `file`, and tries again for a moment while another program has that open. */
export function whenReleased(file: string, replace: () => void): void {
	for (const pause of [...pauses, undefined]) {
		try {
			replace();
			return;
		} catch (error) {
			if (!isHeldOpen(file, error)) {
				throw error;
			}

			if (pause === undefined) {
				throw new UserError(`Cannot write ${file}: ${inUseReason}`, {cause: error});
			}

			pauseThread(pause);
		}
	}
}
