import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import process from 'node:process';
import {setImmediate} from 'node:timers/promises';
import {promisify} from 'node:util';
import {onFile, reasonOf, UserError} from '../../system/user-error.js';
import {headSize, startParsing} from './detect.js';
import type {FileTraits, ReadItem, ReadOptions} from './read-item.js';

/** Gives a file's records once, in batches. The file is closed when the loop over them ends. */
export type RecordReader = AsyncIterable<ReadItem[]> & FileTraits & {
	readonly name: string;
	/** In bytes; unknown for a pipe. */
	readonly size: number | undefined;
	/** The bytes read so far. */
	readonly position: number;
};

/** Large enough that reading costs little, and small enough that a batch is gone before the garbage collector would move it. */
const chunkSize = 262_144;
const nothing = Buffer.alloc(0);

/** A file on disk is read directly, which is quicker than through the thread pool. The pause lets signals and keys in. */
async function readDisk(descriptor: number, buffer: Buffer): Promise<number> {
	await setImmediate();
	return fs.readSync(descriptor, buffer);
}

async function readPipe(descriptor: number, buffer: Buffer): Promise<number> {
	const {bytesRead} = await promisify(fs.read)(descriptor, buffer, 0, buffer.length, null);
	return bytesRead;
}

async function * fileChunks(descriptor: number, read: typeof readDisk): AsyncGenerator<Buffer> {
	try {
		for (;;) {
			const buffer = Buffer.allocUnsafe(chunkSize);
			const bytesRead = await read(descriptor, buffer);
			if (bytesRead === 0) {
				return;
			}

			yield buffer.subarray(0, bytesRead);
		}
	} finally {
		fs.closeSync(descriptor);
	}
}

/** The chunks, of which the first is enough to tell the format from. */
async function * withHead(chunks: AsyncIterable<Buffer>, name: string): AsyncGenerator<Buffer, void> {
	let head: Buffer | undefined = nothing;
	try {
		for await (const chunk of chunks) {
			const whole: Buffer = head ? Buffer.concat([head, chunk]) : chunk;
			head = head && whole.length < headSize ? whole : undefined;
			if (!head) {
				yield whole;
			}
		}
	} catch (error) {
		throw new UserError(`Cannot read ${name}: ${reasonOf(error)}`, {cause: error});
	}

	if (head) {
		yield head;
	}
}

function openSource(file: string): {name: string; size?: number; source: AsyncIterable<Buffer>} {
	if (file === '-') {
		return {name: 'standard input', source: process.stdin};
	}

	const descriptor = onFile('open', file, () => fs.openSync(file, 'r'));
	const stats = fs.fstatSync(descriptor);
	return {name: file, size: stats.isFile() ? stats.size : undefined, source: fileChunks(descriptor, stats.isFile() ? readDisk : readPipe)};
}

/** Opens a file of records in any format, or standard input for `-`. A missing file, or one that is not MARC, is a UserError. */
export async function openRecords(file: string, _options: ReadOptions = {}): Promise<RecordReader> {
	const {name, size, source} = openSource(file);
	const chunks = withHead(source, name);
	try {
		const first = await chunks.next();
		const head = first.value ?? nothing;
		const {format, parser, items} = startParsing(head, name);
		const reader = {
			name,
			format,
			notes: [],
			size,
			position: head.length,
			async * [Symbol.asyncIterator]() {
				try {
					yield items.splice(0);
					for await (const chunk of chunks) {
						reader.position += chunk.length;
						yield parser.push(chunk, false);
					}

					yield parser.push(nothing, true);
				} finally {
					await chunks.return();
				}
			},
		};
		return reader;
	} catch (error) {
		await chunks.return();
		throw error;
	}
}

/** Reads a file that is already in memory, a batch at a time. The records keep using `bytes`, so it must not change. */
export function parseBatches(bytes: Uint8Array, name: string, _options: ReadOptions = {}): FileTraits & {batches: Iterable<ReadItem[]>} {
	const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
	const {format, parser, items} = startParsing(buffer.subarray(0, chunkSize), name);
	function * batches() {
		yield items;
		for (let start = chunkSize; start < buffer.length; start += chunkSize) {
			yield parser.push(buffer.subarray(start, start + chunkSize), false);
		}

		yield parser.push(nothing, true);
	}

	return {format, notes: [], batches: batches()};
}

export function parseRecords(bytes: Uint8Array, name: string, options?: ReadOptions): FileTraits & {items: ReadItem[]} {
	const {batches, ...traits} = parseBatches(bytes, name, options);
	return {...traits, items: [...batches].flat()};
}
