/* eslint-disable ava/no-ignored-test-files, ava/no-skip-test -- These declare tests for the files that import them. */
// For tests that depend on the operating system.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import test from 'ava';

function canLink() {
	const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-test-'));
	try {
		fs.symlinkSync('target', path.join(folder, 'link'), 'file');
		// Wine reports success and makes nothing.
		return fs.lstatSync(path.join(folder, 'link')).isSymbolicLink();
	} catch {
		return false;
	} finally {
		fs.rmSync(folder, {recursive: true, force: true});
	}
}

/** A test that is skipped, with the reason in its title, where it cannot run. */
const testWhere = (canRun, reason) => (title, implementation) => canRun() ? test(title, implementation) : test.skip(`${title} (${reason})`, implementation);

export const testWithLinks = testWhere(canLink, 'making symbolic links needs Developer Mode or an administrator on Windows');
export const testOnUnix = testWhere(() => process.platform !== 'win32', 'Windows has no such thing');

/** Makes the program believe that it runs on another system. The test must be serial. */
export function pretendSystem(t, platform) {
	const real = Object.getOwnPropertyDescriptor(process, 'platform');
	t.teardown(() => Object.defineProperty(process, 'platform', real));
	Object.defineProperty(process, 'platform', {...real, value: platform});
}
