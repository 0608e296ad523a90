import process from 'node:process';
import {OmlError} from '../errors.js';
import {limits} from '../limits.js';

const surelySafe = 128 * 1024 * 1024;

/** Raises Out of memory well before the JavaScript engine would abort the process. */
export function checkMemory(): void {
	if (process.memoryUsage.rss() < surelySafe) {
		return;
	}

	// Loaded here because most runs never get this far.
	const v8 = process.getBuiltinModule('node:v8');
	const {used_heap_size: used, heap_size_limit: available} = v8.getHeapStatistics();
	const ceiling = Math.min(limits.memory, available * 0.6);
	if (used <= ceiling) {
		return;
	}

	// Garbage, such as what the last run left, must not count.
	v8.setFlagsFromString('--expose-gc');
	process.getBuiltinModule('node:vm').runInNewContext('gc()');
	if (v8.getHeapStatistics().used_heap_size > ceiling * 0.9) {
		throw new OmlError(7, `a macro may use about ${Math.round(ceiling / 1024 / 1024)} MB`);
	}
}

const valuesBetweenChecks = 2_000_000;
let unchecked = 0;

/** Called before room is made for values, since declarations can ask for much without ever reaching a tick. */
export function reserve(values: number): void {
	unchecked += values;
	if (unchecked > valuesBetweenChecks) {
		unchecked = 0;
		checkMemory();
	}
}
