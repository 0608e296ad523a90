// Mutates a target's seeds and runs it on each. A target is `{seeds, run(input)}`, and `run` must neither throw nor hang.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import {
	Worker, isMainThread, parentPort, workerData,
} from 'node:worker_threads';

const targetsFolder = new URL('targets/', import.meta.url);

export const targetNames = fs.readdirSync(targetsFolder).map(file => file.replace(/\.js$/, ''));

/** Mulberry32: small, and the same everywhere. Gives whole numbers below a limit. */
function randomFrom(seed) {
	let state = seed;
	return limit => {
		state = (state + 0x6D_2B_79_F5) | 0;
		let mixed = Math.imul(state ^ (state >>> 15), state | 1);
		mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
		return ((mixed ^ (mixed >>> 14)) >>> 0) % Math.max(1, limit);
	};
}

const telling = [...'\0\t\n\r\u001B\u001D\u001E\u001F"\'#$%&()*+-:<=>?[\\]^_{|}~ 09\u00FF\u00C3\u00E2', '99999', '-1', '1e999', '__proto__', 'constructor', '\u00FF\u00FF\u00FF\u007F'];

function mutate(bytes, seeds, random) {
	const at = random(bytes.length + 1);
	const end = at + 1 + random(2 ** random(8));
	const splice = (to, ...middle) => Buffer.concat([bytes.subarray(0, at), ...middle, bytes.subarray(to)]);
	const token = Buffer.from(telling[random(telling.length)], 'latin1');
	const other = seeds[random(seeds.length)];
	const from = random(other.length);
	const mutations = [
		() => splice(at + 1, Buffer.of(random(256))),
		() => splice(at + 1, Buffer.of(bytes[at] ^ (1 << random(8)))),
		() => splice(at + token.length, token),
		() => splice(at, token),
		() => splice(end),
		() => splice(at, other.subarray(from, from + end - at)),
		() => splice(at, ...Array.from({length: 2 ** random(7)}, () => bytes.subarray(at, end))),
		() => random(4) === 0 ? bytes.subarray(0, at) : splice(at + 1),
	];
	return mutations[random(mutations.length)]();
}

/** A round's input depends only on the seed and the round's number, so any failure can be made again. */
function inputFor(seeds, seed, round) {
	const random = randomFrom(Math.imul(seed, 1_000_003) + round);
	let bytes = seeds[random(seeds.length)];
	for (let count = 1 + random(4); count > 0; count--) {
		bytes = mutate(bytes, seeds, random);
	}

	return bytes;
}

/** Gives the first failure, or undefined. The target runs in a worker, so that a hang can be caught. */
export async function fuzz(name, {seed, rounds, hangSeconds = 60}) {
	const worker = new Worker(new URL(import.meta.url), {workerData: {name, seed, rounds}, resourceLimits: {maxOldGenerationSizeMb: 2048}});
	let latest;
	let timer;
	const fault = await new Promise(resolve => {
		timer = setTimeout(resolve, hangSeconds * 1000, 'it hangs');
		worker.on('message', message => {
			latest = message;
			timer.refresh();
		});
		worker.on('error', error => resolve(error.stack));
		worker.on('exit', () => resolve(latest?.round === rounds - 1 ? undefined : 'it stopped early'));
	});
	clearTimeout(timer);
	await worker.terminate();
	return fault && {
		name, seed, round: latest?.round, input: Buffer.from(latest?.input ?? []).toString('base64'), fault,
	};
}

if (!isMainThread && workerData?.rounds) {
	const {name, seed, rounds} = workerData;
	const {register} = await import('tsx/esm/api');
	register();
	const {default: target} = await import(new URL(`${name}.js`, targetsFolder));
	for (let round = 0; round < rounds; round++) {
		const input = inputFor(target.seeds, seed, round);
		parentPort.postMessage({round, input: new Uint8Array(input)});
		await target.run(input);
	}
}
