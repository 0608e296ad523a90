// The text files that a case gives its macro, and those that it expects back.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {ansiToUnicode, unicodeToAnsi} from '../../oml/ansi.js';
import {OmlError} from '../../oml/errors.js';
import {expandVariables} from '../../platform/environment.js';
import type {Drives} from '../../platform/index.js';
import {onFile, UserError} from '../../system/user-error.js';

function hostPathOf(drives: Drives, windowsPath: string): string {
	try {
		return drives.hostPath(expandVariables(windowsPath), 'read');
	} catch (error) {
		throw error instanceof OmlError ? new UserError(`files: ${error.message}`, {cause: error}) : error;
	}
}

const readBytes = (file: string) => fs.existsSync(file) ? onFile('read', file, () => fs.readFileSync(file)) : undefined;

function writeBytes(file: string, bytes: Buffer | undefined): void {
	onFile('write', file, () => {
		if (bytes) {
			fs.mkdirSync(path.dirname(file), {recursive: true});
			fs.writeFileSync(file, bytes);
		} else {
			fs.rmSync(file, {force: true});
		}
	});
}

/** Null if there is no such file. */
export function readCaseFile(drives: Drives, windowsPath: string): string | null {
	const bytes = readBytes(hostPathOf(drives, windowsPath));
	return bytes ? ansiToUnicode(bytes.toString('latin1')).replaceAll('\r\n', '\n') : null;
}

/** Puts files in place as Notepad would have saved them, and can put back what was there, since a drive may be the user's own. */
export class PlacedFiles {
	private readonly originals = new Map<string, Buffer | undefined>();

	place(drives: Drives, windowsPath: string, text: string | null): void {
		const file = hostPathOf(drives, windowsPath);
		if (this.originals.size === 0) {
			// Ctrl+C ends the process in the middle of a case. This must come before a throwaway profile is removed.
			process.prependOnceListener('exit', this.restore);
		}

		if (!this.originals.has(file)) {
			this.originals.set(file, readBytes(file));
		}

		writeBytes(file, text === null ? undefined : Buffer.from(unicodeToAnsi(text.replaceAll(/\r?\n/g, '\r\n')), 'latin1'));
	}

	readonly restore = (): void => {
		process.off('exit', this.restore);
		for (const [file, bytes] of this.originals) {
			writeBytes(file, bytes);
		}
	};
}
