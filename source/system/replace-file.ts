import type {Buffer} from 'node:buffer';
import fs from 'node:fs';
import type writeFileAtomic from 'write-file-atomic';
import {lazyModule} from './lazy.js';
import {pauseThread} from './pause.js';
import {errorCode, onFile} from './user-error.js';
import {refuseDeviceName, whenReleased} from './windows-writing.js';

const loadAtomicWriter = lazyModule<typeof writeFileAtomic>('write-file-atomic');

/** A lock is held for one small write, so one this old was left by a copy of the program that died. */
const staleMilliseconds = 3000;

/** Writes a file whole or not at all. Without `fsync` it outlasts the program, but perhaps not a power cut. */
export function replaceFile(file: string, content: string | Buffer, options: {fsync?: boolean} = {}): void {
	const {sync} = loadAtomicWriter();
	refuseDeviceName(file);
	onFile('write', file, () => {
		whenReleased(file, () => {
			sync(file, content, options);
		});
	});
}

function tryLock(lock: string): boolean {
	try {
		fs.mkdirSync(lock);
		return true;
	} catch (error) {
		if (errorCode(error) !== 'EEXIST') {
			throw error;
		}
	}

	const taken = fs.statSync(lock, {throwIfNoEntry: false})?.mtimeMs;
	if (taken !== undefined && Math.abs(Date.now() - taken) > staleMilliseconds) {
		fs.rmSync(lock, {recursive: true, force: true});
	}

	return false;
}

/** Keeps other running copies out while `change` reads a file and writes it back. */
export function withFileLock<T>(file: string, change: () => T): T {
	const lock = `${file}.lock`;
	while (!onFile('write', file, () => tryLock(lock))) {
		pauseThread(5);
	}

	try {
		return change();
	} finally {
		fs.rmSync(lock, {recursive: true, force: true});
	}
}
