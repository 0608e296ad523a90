import {Buffer} from 'node:buffer';
import type {NativeArgument} from '../../oml/host.js';
import type {Task} from '../../task/task.js';

/** A DLL's functions by name. A function that takes text is listed under its `A` name. */
export type Entries = Record<string, (...values: NativeArgument[]) => number | Task<number>>;

/** A number, also where a `Declare` forgot `ByVal`. */
export function integerOf(value: NativeArgument): number {
	if (typeof value === 'number') {
		return Math.trunc(value);
	}

	const bytes = Buffer.from(value.read(Math.min(4, value.size)));
	return bytes.length === 0 ? 0 : bytes.readIntLE(0, bytes.length);
}

export function longBytes(value: number): Buffer {
	const bytes = Buffer.alloc(4);
	bytes.writeInt32LE(value);
	return bytes;
}
