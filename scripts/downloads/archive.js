import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import AdmZip from 'adm-zip';
import {layOut} from './layout.js';
import {nodeBinary, nodeLicense, targets} from './node-binary.js';
import {checkout, manifestOf} from './packages.js';

const mostBytes = 55e6;

export function buildProgram() {
	execFileSync(process.execPath, ['scripts/build.js'], {cwd: checkout, stdio: 'inherit'});
}

function addNode(folder, target) {
	const node = path.join(folder, 'runtime', target.binary);
	fs.writeFileSync(node, nodeBinary(target), {mode: 0o755});
	fs.writeFileSync(path.join(folder, 'runtime', 'LICENSE.txt'), nodeLicense());
	// Only the very Node that will use it can make the compiled code which shortens the start of `cnx run`.
	if (target.system === `${process.platform}-${process.arch}`) {
		execFileSync(node, [path.join(checkout, 'scripts/build/warm-up.js'), path.join(folder, 'dist/run.js')], {stdio: 'pipe'});
	}
}

function pack(folder, archive) {
	if (archive.endsWith('.zip')) {
		const zip = new AdmZip();
		zip.addLocalFolder(folder, path.basename(folder));
		fs.writeFileSync(archive, zip.toBuffer());
	} else {
		// Without the variable, the tar of macOS adds a hidden file beside each one.
		execFileSync('tar', ['-czf', archive, path.basename(folder)], {cwd: path.dirname(folder), env: {...process.env, COPYFILE_DISABLE: '1'}});
	}
}

/** Packs the built program for a target, and gives the archive's path. */
export function makeDownload(targetName, destination) {
	const {name, version} = manifestOf('.');
	const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-download-'));
	const folder = path.join(scratch, `${name}-${version}-${targetName}`);
	const archive = path.join(destination, path.basename(folder) + (targetName.startsWith('win') ? '.zip' : '.tar.gz'));
	try {
		layOut(folder, targets[targetName].system);
		addNode(folder, targets[targetName]);
		fs.mkdirSync(destination, {recursive: true});
		pack(folder, archive);
	} finally {
		fs.rmSync(scratch, {recursive: true});
	}

	const {size} = fs.statSync(archive);
	if (size >= mostBytes) {
		throw new Error(`${archive} has ${size} bytes, and a download must stay under ${mostBytes}.`);
	}

	return archive;
}
