import type {Buffer} from 'node:buffer';
import process from 'node:process';
import {errorCode, UserError} from '../../../system/user-error.js';
import {
	damagedPacking, limitInMemory, tooLargeUnpacked, unpackedLimit,
} from './limit.js';

/** Loaded only for a packed file. */
const zlib = () => process.getBuiltinModule('node:zlib');

export const isGzip = (head: Buffer): boolean => head[0] === 0x1F && head[1] === 0x8B;

export function gunzip(bytes: Buffer, name: string): Buffer {
	const limit = limitInMemory(bytes.length);
	try {
		return zlib().gunzipSync(bytes, {maxOutputLength: limit});
	} catch (error) {
		throw errorCode(error) === 'ERR_BUFFER_TOO_LARGE' ? tooLargeUnpacked(name, limit) : damagedPacking(name, error);
	}
}

/** Unpacks as it reads, so memory stays flat. */
export async function * gunzipChunks(chunks: AsyncIterable<Buffer>, name: string, chunkSize: number): AsyncGenerator<Buffer, void> {
	const stream = zlib().createGunzip({chunkSize});
	// A failure on either side ends the loop below, with its error.
	const unpacked: AsyncIterable<Buffer> = process.getBuiltinModule('node:stream').pipeline(chunks, stream, () => undefined);
	let size = 0;
	try {
		for await (const chunk of unpacked) {
			size += chunk.length;
			if (size > unpackedLimit(stream.bytesWritten)) {
				throw tooLargeUnpacked(name, 0);
			}

			yield chunk;
		}
	} catch (error) {
		throw error instanceof UserError ? error : damagedPacking(name, error);
	}
}
