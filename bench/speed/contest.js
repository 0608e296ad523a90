// Times whole processes against one another.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';

export const projectFolder = path.join(import.meta.dirname, '../..');

// Extra certificates add the same long wait to every start of Node, which would flatter the ratios.
const {NODE_EXTRA_CA_CERTS, NODE_OPTIONS, ...environment} = process.env;

export const node = (...argv) => [process.execPath, ...argv];

/** The command of the built checkout in a folder. */
export const cnxIn = folder => (...argv) => node(path.join(folder, 'dist/cli.js'), ...argv);
export const cnx = cnxIn(projectFolder);

export const isInstalled = program => spawnSync(program, ['-V']).error === undefined;

/** Runs a command to its end. `output` is a file descriptor for its standard output, and `statuses` are the exit statuses that are no failure. */
export function run([program, ...argv], {output = 'pipe', statuses = [0]} = {}) {
	const started = performance.now();
	const {status, error, output: [, stdout, stderr, report] = []} = spawnSync(program, argv, {
		env: environment, encoding: 'utf8', maxBuffer: Infinity, stdio: ['ignore', output, 'pipe', 'pipe'],
	});
	if (!statuses.includes(status)) {
		throw new Error(`${[program, ...argv].join(' ')} failed: ${error?.message ?? stderr}`);
	}

	return {
		seconds: (performance.now() - started) / 1000, stdout, stderr, report,
	};
}

/** Replacing a file would add the time to free the old one, and for cnx the time to flush the new one to the disk. */
export function runAnew(command, outputFile, options) {
	fs.rmSync(outputFile, {force: true});
	return run(command, options);
}

export function copyWithYaz(input, outputFile) {
	fs.rmSync(outputFile, {force: true});
	const output = fs.openSync(outputFile, 'w');
	try {
		return run(['yaz-marcdump', '-i', 'marc', '-o', 'marc', input], {output});
	} finally {
		fs.closeSync(output);
	}
}

/** The peak resident memory of a Node command, in megabytes. */
export function peakMegabytes([program, ...argv], options) {
	return Number(run([program, '--require', path.join(import.meta.dirname, 'report-memory.cjs'), ...argv], options).report) * 1024 / 1e6;
}

const median = values => values.toSorted((first, second) => first - second)[values.length >> 1];

/** Gives each contestant's median time, and nothing for one that is absent. They take turns, so that a busy moment slows them alike. */
export function contest(rounds, contestants) {
	const times = contestants.map(() => []);
	for (let round = 0; round < rounds; round++) {
		for (const [index, contestant] of contestants.entries()) {
			if (contestant) {
				times[index].push(contestant().seconds);
			}
		}
	}

	return times.map(seconds => median(seconds));
}

export const time = seconds => seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(2)} s`;
export const count = number => number.toLocaleString('en-US');
export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/** Names the machine, and gives the benchmark a function for the paths of files that are removed afterward. */
export function withScratch(benchmark) {
	const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-bench-'));
	try {
		console.log(`${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores, ${os.type()}, Node ${process.versions.node}\n`);
		benchmark(name => path.join(folder, name));
	} catch (error) {
		console.error(error.message);
		process.exitCode = 1;
	} finally {
		fs.rmSync(folder, {recursive: true});
	}
}
