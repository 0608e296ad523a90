import {execFile} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';

export const cliPath = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** A folder that holds the given files, by relative path, and goes when the test ends. */
export function temporaryFolder(t, files = {}) {
	const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-test-')));
	t.teardown(() => fs.rmSync(folder, {recursive: true, force: true}));
	for (const [name, content] of Object.entries(files)) {
		fs.mkdirSync(path.dirname(path.join(folder, name)), {recursive: true});
		fs.writeFileSync(path.join(folder, name), content);
	}

	return folder;
}

/** Runs the built command in a folder, with a profile inside that folder, so that the user's own is never touched. */
export async function cnx(folder, argv, {input = '', encoding = 'utf8'} = {}) {
	return new Promise(resolve => {
		const options = {
			cwd: folder, encoding, maxBuffer: 1e8, env: {...process.env, CNX_HOME: path.join(folder, 'home')},
		};
		const child = execFile(process.execPath, [cliPath, ...argv], options, (error, stdout, stderr) => {
			resolve({status: error?.code ?? 0, stdout, stderr: String(stderr)});
		});
		child.stdin.end(input);
	});
}
