import {ansiToUnicode} from '../../oml/ansi.js';
import {OmlError} from '../../oml/errors.js';
import type {NativeArgument} from '../../oml/host.js';
import type {Task} from '../../task/task.js';
import type {Clipboard} from '../clipboard.js';
import {splitLast} from '../files/windows-path.js';
import type {Machine} from '../machine.js';
import {clipboardCalls} from './clipboard-calls.js';
import {cutterCalls} from './cutter-calls.js';
import type {Entries} from './entries.js';
import {fileCalls} from './file-calls.js';
import {Heap} from './heap.js';
import {memoryCalls} from './memory-calls.js';
import {systemCalls} from './system-calls.js';

/** The DLLs of one run. */
export class Libraries {
	private readonly libraries: Map<string, Entries>;

	constructor(machine: Machine, clipboard: Clipboard) {
		const heap = new Heap(machine.memory);
		const system = systemCalls(heap, machine);
		this.libraries = new Map(Object.entries({
			...system,
			cutter32: cutterCalls(heap, machine),
			kernel32: {...system.kernel32, ...memoryCalls(heap), ...fileCalls(heap, machine)},
			user32: {...system.user32, ...clipboardCalls(heap, clipboard)},
		}));
	}

	call(library: string, entry: string, values: NativeArgument[]): number | Task<number> {
		const entries = this.libraries.get(splitLast(library.trim().toLowerCase())[1].replace(/\.dll$/, ''));
		if (!entries) {
			throw new OmlError(48, ansiToUnicode(`${library} is not simulated, so ${entry} cannot be called`));
		}

		const spellings = new Set([entry.toLowerCase(), `${entry.toLowerCase()}a`]);
		const call = Object.entries(entries).find(([name]) => spellings.has(name.toLowerCase()))?.[1];
		if (!call) {
			throw new OmlError(903, ansiToUnicode(`${entry} in ${library} is not simulated`));
		}

		return call(...values);
	}
}
