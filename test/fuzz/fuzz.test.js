import test from 'ava';
import {fuzz, targetNames} from './run-target.js';

test.serial('every parser survives mutated input', async t => {
	for (const name of targetNames) {
		t.is(await fuzz(name, {seed: 1, rounds: 400}), undefined);
	}
});
