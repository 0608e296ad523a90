// Fills out/ with all that the extension needs: its own code, the grammar, and a copy of the built cnx.
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
// eslint-disable-next-line import-x/no-extraneous-dependencies, n/no-extraneous-import -- It comes with the main program, which must be installed and built first.
import {build} from 'esbuild';
import {grammar} from './grammar.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
fs.rmSync('out', {recursive: true, force: true});

await build({
	entryPoints: ['source/host/extension.ts'],
	outfile: 'out/extension.cjs',
	bundle: true,
	format: 'cjs',
	platform: 'node',
	target: 'node20.19',
	external: ['vscode'],
	logLevel: 'warning',
});
fs.writeFileSync('out/oml.tmLanguage.json', JSON.stringify(grammar(), undefined, '\t'));

const root = '../..';
const {packages} = JSON.parse(fs.readFileSync(`${root}/package-lock.json`, 'utf8'));

/** The folder in which Node would find a package, when it is asked from another's. */
function locate(name, from) {
	const folder = path.posix.join(from, 'node_modules', name);
	return folder in packages || from === '' ? folder : locate(name, from.replace(/\/?node_modules\/(?:@[^/]+\/)?[^/]+$/, ''));
}

/** Most packages are bundled into dist/. These are the ones that it loads by name, with all that they need. */
function loosePackages() {
	const scripts = fs.readdirSync(`${root}/dist`).filter(file => /\.c?js$/.test(file));
	const code = scripts.map(file => fs.readFileSync(`${root}/dist/${file}`, 'utf8')).join('\n');
	const isLoaded = name => new RegExp(String.raw`(?:\(|from )"${name}["/]`).test(code);
	const folders = new Set(Object.keys(packages[''].dependencies).filter(name => isLoaded(name)).map(name => locate(name, '')));
	for (const folder of folders) {
		for (const name of Object.keys(packages[folder].dependencies ?? {})) {
			folders.add(locate(name, folder));
		}
	}

	return folders;
}

/** Types, C sources, and code that V8 saved for this very Node are of no use in VS Code. */
const isNeeded = file => !/\.(?:d\.[cm]?ts|map|cache|c|cpp|h)$/.test(file);

for (const part of ['package.json', 'LICENSE', 'dist', 'data', 'macros', 'records', ...loosePackages()]) {
	fs.cpSync(path.join(root, part), path.join('out/cnx', part), {recursive: true, filter: isNeeded});
}
