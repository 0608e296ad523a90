// The folder that a download unpacks to: the npm package as it is, with its launcher and its licenses.
import fs from 'node:fs';
import path from 'node:path';
import {
	checkout, manifestOf, packageLicenses, unbundledPackages,
} from './packages.js';

const forDevelopers = /\.(?:map|[cm]?ts)$|^dist\/types$|^dist\/.*\.cache$|^node_modules\/@photostructure\/sqlite\/src$/;

function copy(part, folder, system) {
	const filter = file => {
		const name = path.relative(checkout, file).replaceAll(path.sep, '/');
		const prebuild = /\/prebuilds\/([^/]+)/.exec(name)?.[1] ?? system;
		return prebuild === system && !name.endsWith('.musl.node') && !forDevelopers.test(name);
	};

	fs.cpSync(path.join(checkout, part), path.join(folder, part), {recursive: true, dereference: true, filter});
}

/** Everything but Node itself, which goes in `runtime`. */
export function layOut(folder, system) {
	const {name, version, license, type, files} = manifestOf('.');
	for (const part of [...files, 'README.md', 'LICENSE', ...unbundledPackages()]) {
		copy(part, folder, system);
	}

	const write = (file, text, options) => fs.writeFileSync(path.join(folder, file), text, options);
	const launcher = system.startsWith('win32') ? 'cnx.cmd' : 'cnx';
	const script = fs.readFileSync(new URL(`launchers/${launcher}`, import.meta.url), 'utf8');
	write(launcher, script.replaceAll(/\r?\n/g, launcher === 'cnx' ? '\n' : '\r\n'), {mode: 0o755});
	write('package.json', `${JSON.stringify({
		name, version, license, type,
	}, undefined, '\t')}\n`);
	write('THIRD-PARTY-LICENSES.txt', packageLicenses());
	fs.mkdirSync(path.join(folder, 'runtime'));
}
