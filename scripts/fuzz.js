// The long fuzzing run. Usage: npm run fuzz -- [--rounds N] [--seed N] [TARGET...]
import process from 'node:process';
import {parseArgs} from 'node:util';
import {fuzz, targetNames} from '../test/fuzz/run-target.js';

const {values, positionals} = parseArgs({
	allowPositionals: true,
	options: {rounds: {type: 'string', default: '50000'}, seed: {type: 'string', default: String(Date.now() % 1_000_000)}},
});

for (const name of positionals.length > 0 ? positionals : targetNames) {
	const failure = await fuzz(name, {seed: Number(values.seed), rounds: Number(values.rounds), hangSeconds: 20});
	console.log(failure ?? `${name}: ${values.rounds} inputs from seed ${values.seed}, no fault`);
	process.exitCode ||= failure ? 1 : 0;
}
