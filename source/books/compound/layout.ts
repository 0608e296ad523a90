// The Compound File Binary format (Microsoft's MS-CFB): a small file system in a file, which is what a .mbk book is.
import {Buffer} from 'node:buffer';

export const signature = 'd0cf11e0a1b11ae1';

export const hasSignature = (bytes: Uint8Array) => Buffer.from(bytes.subarray(0, 8)).toString('hex') === signature;

export const headerSize = 512;
export const entrySize = 128;
export const miniSectorSize = 64;
/** Streams shorter than this lie in the mini stream. */
export const miniStreamCutoff = 4096;
/** How many sectors of the allocation table the header can list. */
export const headerTableSectors = 109;

/** What an allocation table holds in place of a next sector. */
export const marks = {
	free: -1, endOfChain: -2, table: -3, tableIndex: -4,
} as const;

/** Offsets in the header. */
export const header = {
	minorVersion: 24,
	majorVersion: 26,
	byteOrder: 28,
	sectorShift: 30,
	miniSectorShift: 32,
	tableSectorCount: 44,
	directoryStart: 48,
	miniStreamCutoff: 56,
	miniTableStart: 60,
	miniTableSectorCount: 64,
	tableIndexStart: 68,
	tableIndexSectorCount: 72,
	tableSectors: 76,
} as const;

/** Offsets in a directory entry. */
export const entry = {
	nameLength: 64, type: 66, color: 67, left: 68, right: 72, child: 76, classId: 80, start: 116, size: 120,
} as const;

export const entryTypes = {
	unused: 0, stream: 2, root: 5,
} as const;

export const longestStreamName = 31;

export type Stream = {readonly name: string; readonly bytes: Buffer};
