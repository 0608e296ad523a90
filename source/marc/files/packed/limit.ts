import {UserError} from '../../../system/user-error.js';

const megabyte = 1024 ** 2;

/** What is unpacked in memory may not outgrow this. */
export const memoryLimit = 1024 * megabyte;

/** MARC packs to a tenth or a thirtieth of its size. A small file that unpacks to far more is made to fill a disk. */
export const unpackedLimit = (packedSize: number): number => Math.max(100 * megabyte, 100 * packedSize);

export const limitInMemory = (packedSize: number): number => Math.min(memoryLimit, unpackedLimit(packedSize));

export function tooLargeUnpacked(name: string, limit: number): UserError {
	const size = limit === memoryLimit ? '1 GB' : '100 MB and over 100 times its size';
	return new UserError(`Cannot read ${name}: unpacked, it is over ${size}. If you trust it, unpack it yourself first.`);
}

export const damagedPacking = (name: string, cause: unknown): UserError => new UserError(`Cannot unpack ${name}: it is damaged or cut off. Download it again.`, {cause});
