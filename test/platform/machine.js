import {Buffer} from 'node:buffer';
import path from 'node:path';
import {isTask} from '../../source/task/task.js';
import {
	Clipboard, createHost, Drives, SimulatedClock,
} from '../../source/platform/index.js';
import {temporaryFolder} from '../helpers/command-line.js';

export const documents = String.raw`C:\Users\Cataloger\Documents`;

/** A host in a scratch folder: `share` in it is drive S:, and the running macro lies in `beside`. */
export function machine(t, files = {}) {
	const folder = temporaryFolder(t, {'share/.keep': '', 'beside/.keep': '', ...files});
	const drives = new Drives(path.join(folder, 'drives'), new Map([['S', path.join(folder, 'share')], [String.raw`\\server\cat`, path.join(folder, 'share')]]));
	const effects = [];
	const clipboard = new Clipboard();
	const host = createHost({
		drives: () => drives,
		clipboard,
		clock: new SimulatedClock(new Date(2026, 2, 4, 15, 6, 7)),
		macroFolder: path.join(folder, 'beside'),
		client: {className: 'the client'},
		* sendKeys(keys) {
			effects.push(`keys ${keys}`);
			yield {kind: 'tick'};
		},
		report: ({kind, detail}) => effects.push(`${kind} ${detail}`),
	});
	return {
		folder, drives, host, files: host.files, effects, clipboard,
	};
}

export function finish(result) {
	if (!isTask(result)) {
		return result;
	}

	for (;;) {
		const step = result.next();
		if (step.done) {
			return step.value;
		}
	}
}

export const call = (object, member, ...values) => finish(object.invoke(member, values));

/** The number of the OML error that an action raises, or 0. */
export function errorOf(action) {
	try {
		finish(action());
		return 0;
	} catch (error) {
		if (error.name !== 'OmlError') {
			throw error;
		}

		return error.number;
	}
}

/** A variable as a DLL sees it: a string's bytes, or so many zeros. */
export function variable(content) {
	const bytes = typeof content === 'number' ? Buffer.alloc(content) : Buffer.from(content, 'latin1');
	return {
		bytes, size: bytes.length, read: length => bytes.subarray(0, length), write: source => bytes.set(source),
	};
}
