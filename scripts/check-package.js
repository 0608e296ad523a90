// Installs the package outside the checkout, as a user would, and tries the screen, a bundled macro and the library.
// Usage: npm run check-package -- [local] [global] [git]. With no way named, it tries all three.
import assert from 'node:assert/strict';
import {execFileSync, execSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {TestTerminal} from '../test/helpers/terminal.js';

const checkout = fileURLToPath(new URL('..', import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-package-'));
const isWindows = process.platform === 'win32';

// With this, a worker thread that cannot start is an error, where it would otherwise only cost time.
const env = {...process.env, CNX_WAIT_FOR_WORKERS: '1'};

const shell = (command, cwd) => execSync(command, {
	cwd, env, encoding: 'utf8', stdio: 'pipe',
});
const install = (what, folder) => shell(`npm install --no-audit --no-fund --prefer-offline ${what}`, folder);

let tarballName;

function pack() {
	tarballName ??= shell(`npm pack --silent --pack-destination "${scratch}"`, checkout).trim().split('\n').at(-1);
	return path.join(scratch, tarballName);
}

function installInProject(source, folder) {
	fs.writeFileSync(path.join(folder, 'package.json'), '{"private": true}');
	install(`"${source}"`, folder);
	const exported = execFileSync(process.execPath, ['--input-type=module', '-e', 'console.log(Object.keys(await import("connexion-sim")).join())'], {cwd: folder, encoding: 'utf8'});
	assert.match(exported, /compileMacro/);
	return {bin: path.join(folder, 'node_modules', '.bin'), modules: path.join(folder, 'node_modules')};
}

const ways = {
	local: folder => installInProject(pack(), folder),
	global(folder) {
		install(`--global --prefix "${folder}" "${pack()}"`, folder);
		return {bin: path.join(folder, isWindows ? '' : 'bin'), modules: path.join(folder, isWindows ? '' : 'lib', 'node_modules')};
	},
	git: folder => installInProject(`git+${pathToFileURL(checkout)}`, folder),
};

async function tryInstalled({bin, modules}, folder) {
	fs.writeFileSync(path.join(folder, 'book.mrk'), '=LDR  00000nam a2200000 i 4500\n=008  260304s2026    meu           000 0 eng d\n=245  00$aTides.\n');
	const replayed = shell(`"${path.join(bin, 'cnx')}" run "OCLC!Add33x" book.mrk --defaults --to mrk --jobs 2`, folder);
	assert.match(replayed, /^=336 .*\$atext/m);
	const tested = shell(`"${path.join(bin, 'cnx')}" test "${path.join(modules, 'connexion-sim', 'macros', 'Learn')}" --jobs 2`, folder);
	assert.match(tested, /(\d+) tests: \1 passed/);

	const screen = new TestTerminal([], {folder, cli: path.join(modules, 'connexion-sim', 'dist', 'cli.js')});
	try {
		await screen.see('WorldCat');
		screen.press('Enter');
		await screen.see('Row 1  Col 1');
		screen.press('Ctrl+Q');
		assert.equal(await screen.exit(), 0);
	} finally {
		screen.kill();
	}
}

try {
	for (const way of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ways)) {
		const folder = path.join(scratch, way);
		fs.mkdirSync(folder);
		await tryInstalled(ways[way](folder), folder);
		console.log(`Installed (${way}): the screen opens and a bundled macro replays.`);
	}
} finally {
	fs.rmSync(scratch, {recursive: true, force: true});
}
