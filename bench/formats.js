// Times cnx convert beside yaz-marcdump, on a file and on ten times as much: node bench/formats.js FILE.mrc
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';

const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const reportMemory = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-formats-'));

function time(program, argv, stdout) {
	const start = performance.now();
	const result = spawnSync(program, argv, {cwd: folder, stdio: ['ignore', stdout, 'pipe']});
	if (result.status !== 0) {
		throw new Error(`${program} failed: ${result.error ?? result.stderr}`);
	}

	return {seconds: (performance.now() - start) / 1000, printed: result.stdout};
}

function convert(from, to) {
	const {seconds, printed} = time(process.execPath, ['--import', reportMemory, cli, 'convert', from, '--out', to], 'pipe');
	return {seconds, megabytes: Math.round(Number(printed) / 1024)};
}

function measure(bytes, copies) {
	for (let copy = 0; copy < copies; copy++) {
		fs.appendFileSync(path.join(folder, 'in.mrc'), bytes);
	}

	const descriptor = fs.openSync(path.join(folder, 'yaz.mrc'), 'w');
	const peer = time('yaz-marcdump', ['-i', 'marc', '-o', 'marc', 'in.mrc'], descriptor).seconds;
	fs.closeSync(descriptor);
	const describe = ({seconds, megabytes}) => `${seconds.toFixed(2)} s (${(seconds / peer).toFixed(1)} x yaz), ${megabytes} MB`;
	console.log(`${Math.round(bytes.length * copies / 1e6)} MB; yaz-marcdump copies it in ${peer.toFixed(2)} s`);
	for (const format of ['mrc', 'marc8', 'xml', 'mrk', 'json', 'line']) {
		console.log(`  ${format.padEnd(6)} to: ${describe(convert('in.mrc', `out.${format}`))}; from: ${describe(convert(`out.${format}`, 'back.mrc'))}`);
		fs.rmSync(path.join(folder, `out.${format}`));
		fs.rmSync(path.join(folder, 'back.mrc'));
	}

	fs.rmSync(path.join(folder, 'in.mrc'));
}

try {
	const bytes = fs.readFileSync(process.argv[2]);
	measure(bytes, 1);
	measure(bytes, 10);
} finally {
	fs.rmSync(folder, {recursive: true, force: true});
}
