// Times whole processes against one another.
import {spawnSync} from 'node:child_process';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';

const here = path.dirname(fileURLToPath(import.meta.url));

// Extra certificates add the same long wait to every start of Node, which would flatter the ratios.
const {NODE_EXTRA_CA_CERTS, NODE_OPTIONS, ...plainEnvironment} = process.env;
const environment = {...plainEnvironment, NODE_PATH: path.join(here, '../../node_modules')};

export const node = (...argv) => [process.execPath, ...argv];
export const cnx = (...argv) => node(path.join(here, '../../dist/cli.js'), ...argv);

export const isInstalled = program => spawnSync(program, ['-V']).error === undefined;

/** Runs a command to its end. `output` is a file descriptor for its standard output. */
export function run([program, ...argv], output = 'pipe') {
	const started = performance.now();
	const {status, error, output: [, stdout, stderr, report] = []} = spawnSync(program, argv, {env: environment, encoding: 'utf8', stdio: ['ignore', output, 'pipe', 'pipe']});
	if (status !== 0) {
		throw new Error(`${[program, ...argv].join(' ')} failed: ${error?.message ?? stderr}`);
	}

	return {seconds: (performance.now() - started) / 1000, stdout, report};
}

/** The peak resident memory of a Node command, in megabytes. */
export function peakMegabytes([program, ...argv]) {
	return Number(run([program, '--require', path.join(here, 'report-memory.cjs'), ...argv]).report) * 1024 / 1e6;
}

const median = values => values.toSorted((first, second) => first - second)[values.length >> 1];

/** Gives each contestant's median time. They take turns, so that a busy moment slows them alike. */
export function contest(rounds, contestants) {
	const times = contestants.map(() => []);
	for (let round = 0; round < rounds; round++) {
		for (const [index, contestant] of contestants.entries()) {
			times[index].push(contestant().seconds);
		}
	}

	return times.map(seconds => median(seconds));
}
