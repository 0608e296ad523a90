// Our own reader, since the cfb package cannot tell which streams of a damaged file are lost. Version 1.2.2 gives up on a whole
// book that is cut short, and hands back wrong bytes, with no error, for a stream whose chain of sectors loops.
import {Buffer} from 'node:buffer';
import {
	entry, entrySize, entryTypes, hasSignature, header, headerSize, headerTableSectors, marks, miniSectorSize, miniStreamCutoff, type Stream,
} from './layout.js';

type CompoundFile = {
	readonly streams: Stream[];
	/** The names of streams whose bytes are lost. */
	readonly lost: string[];
	/** What is wrong with the file as a whole. */
	readonly faults: string[];
};

type DirectoryRecord = {name: string; type: number; start: number; size: number; links: number[]};

const numbersIn = (bytes: Buffer) => Array.from({length: bytes.length >> 2}, (_, index) => bytes.readInt32LE(index * 4));

/** Sectors of one size, and the table that chains them. */
class Sectors {
	/** Sound chains share no sector, so damaged ones that do cannot cost much more than the file's size. */
	private visitsLeft: number;

	constructor(private readonly bytes: Buffer, private readonly size: number, private readonly table: readonly number[]) {
		this.visitsLeft = 8 * Math.ceil(bytes.length / size);
	}

	/** What there is of a chain, up to the point where it leaves the file or comes round to itself. */
	follow(start: number): {bytes: Buffer; isWhole: boolean} {
		const visited = new Set<number>();
		let sector = start;
		while (sector >= 0 && sector * this.size < this.bytes.length && !visited.has(sector) && this.visitsLeft-- > 0) {
			visited.add(sector);
			sector = this.table[sector] ?? marks.free;
		}

		const pieces = [...visited].map(sector => this.bytes.subarray(sector * this.size, (sector + 1) * this.size));
		// A file that is cut short ends in part of a sector, and nothing after that is in its place.
		const short = pieces.findIndex(piece => piece.length < this.size);
		return {bytes: Buffer.concat(short === -1 ? pieces : pieces.slice(0, short + 1)), isWhole: sector === marks.endOfChain};
	}

	/** A chain of the wrong length has strayed into another, so its bytes cannot be trusted. */
	stream(start: number, length: number): Buffer | undefined {
		const {bytes, isWhole} = this.follow(length === 0 ? marks.endOfChain : start);
		return isWhole && bytes.length >= length && bytes.length - length < this.size ? bytes.subarray(0, length) : undefined;
	}
}

function readTable(file: Buffer, body: Buffer, size: number): number[] {
	const sectorAt = (sector: number) => sector < 0 ? Buffer.alloc(0) : body.subarray(sector * size, (sector + 1) * size);
	const needed = Math.ceil(body.length / size / (size / 4));
	const sectors = numbersIn(file.subarray(header.tableSectors, headerSize));
	for (let next = file.readInt32LE(header.tableIndexStart); next >= 0 && sectors.length < Math.max(needed, headerTableSectors);) {
		const index = numbersIn(sectorAt(next));
		next = index.length === size / 4 ? index.pop() ?? marks.free : marks.free;
		sectors.push(...index);
	}

	return sectors.slice(0, needed).flatMap(sector => numbersIn(Buffer.concat([sectorAt(sector), Buffer.alloc(size, 0xFF)], size)));
}

function readEntry(bytes: Buffer): DirectoryRecord {
	return {
		name: bytes.toString('utf16le', 0, entry.nameLength).split('\0', 1).join(''),
		type: bytes.readUInt8(entry.type),
		start: bytes.readInt32LE(entry.start),
		size: bytes.readUInt32LE(entry.size),
		links: numbersIn(bytes.subarray(entry.left, entry.classId)),
	};
}

/** A link to an entry that is not in use shows that the entry was wiped out. */
function isSound(entries: DirectoryRecord[]): boolean {
	const isStream = (index: number) => entries[index]?.type === entryTypes.stream;
	return entries.every(({type, links}, index) => type === entryTypes.unused || ((index === 0 || isStream(index)) && links.every(link => link < 0 || isStream(link))));
}

/** Reads all that can be read. Entries are taken in order, not by their tree, so that a broken link hides none. */
export function readCompoundFile(file: Buffer): CompoundFile {
	const unreadable = (fault: string) => ({streams: [], lost: [], faults: [fault]});
	if (!hasSignature(file)) {
		return unreadable(file.length === 0 ? 'it is empty' : 'it is not a macro book');
	}

	const size = file.length < headerSize ? 0 : 2 ** file.readUInt16LE(header.sectorShift);
	if (size !== 512 && size !== 4096) {
		return unreadable('its header is damaged');
	}

	const body = file.subarray(size);
	const sectors = new Sectors(body, size, readTable(file, body, size));
	const directory = sectors.follow(file.readInt32LE(header.directoryStart));
	const entries = Array.from({length: Math.floor(directory.bytes.length / entrySize)}, (_, index) => readEntry(directory.bytes.subarray(index * entrySize)));
	const [root] = entries;
	if (root?.type !== entryTypes.root) {
		return unreadable('its list of macros is lost');
	}

	const miniTable = numbersIn(sectors.follow(file.readInt32LE(header.miniTableStart)).bytes);
	const miniSectors = new Sectors(sectors.follow(root.start).bytes, miniSectorSize, miniTable);
	const result: CompoundFile = {streams: [], lost: [], faults: directory.isWhole && isSound(entries) ? [] : ['its list of macros is damaged, so some may be missing']};
	for (const {name, start, size} of entries.filter(({type}) => type === entryTypes.stream)) {
		const bytes = (size < miniStreamCutoff ? miniSectors : sectors).stream(start, size);
		if (bytes) {
			result.streams.push({name, bytes});
		} else {
			result.lost.push(name);
		}
	}

	return result;
}
