// Our own writer, since the cfb package adds a stream of its own and sorts names by case, which Windows does not.
import {Buffer} from 'node:buffer';
import {compareNames} from '../../system/file-name.js';
import {
	entry, entrySize, entryTypes, header, headerSize, headerTableSectors, marks, miniSectorSize, miniStreamCutoff, signature, type Stream,
} from './layout.js';

const sectorSize = 512;
const perSector = sectorSize / 4;
const noEntry = -1;

type Entry = {
	name: string; type: number; start: number; size: number; left: number; right: number; child: number; isRed: boolean;
};

/** Numbers as a table, filled up with free marks to a multiple of `unit`. */
function tableBytes(numbers: readonly number[], unit = perSector): Buffer {
	const bytes = Buffer.alloc(Math.ceil(numbers.length / unit) * unit * 4, 0xFF);
	for (const [index, number] of numbers.entries()) {
		bytes.writeInt32LE(number, index * 4);
	}

	return bytes;
}

/** Lays streams end to end in sectors of one size. */
class Chains {
	readonly table: number[] = [];
	readonly pieces: Buffer[] = [];

	constructor(private readonly size: number) {}

	/** Gives the first sector. */
	add(bytes: Buffer): number {
		const start = this.table.length;
		const count = Math.ceil(bytes.length / this.size);
		for (let index = 1; index <= count; index++) {
			this.table.push(index < count ? start + index : marks.endOfChain);
		}

		this.pieces.push(bytes, Buffer.alloc((count * this.size) - bytes.length));
		return count === 0 ? marks.endOfChain : start;
	}
}

/** Links the entries as a red-black tree, and gives its top: a balanced tree, whose last level is red if it is not full. */
function linkTree(entries: Entry[]): number {
	const sorted = [...entries.entries()].slice(1).toSorted(([, first], [, second]) => first.name.length - second.name.length || compareNames(first.name, second.name));
	const fullLevels = Math.floor(Math.log2(sorted.length + 1));
	function link(from: number, to: number, level: number): number {
		const middle = (from + to) >> 1;
		const [index, node] = (from < to && sorted[middle]) || [noEntry];
		if (node) {
			node.isRed = level >= fullLevels;
			node.left = link(from, middle, level + 1);
			node.right = link(middle + 1, to, level + 1);
		}

		return index;
	}

	return link(0, sorted.length, 0);
}

function directoryBytes(entries: Entry[], classId: string): Buffer {
	const bytes = Buffer.alloc(Math.ceil(entries.length * entrySize / sectorSize) * sectorSize);
	for (let at = 0; at < bytes.length; at += entrySize) {
		const node = entries[at / entrySize];
		tableBytes([node?.left ?? noEntry, node?.right ?? noEntry, node?.child ?? noEntry], 3).copy(bytes, at + entry.left);
		if (node) {
			bytes.writeUInt16LE(bytes.write(node.name, at, 'utf16le') + 2, at + entry.nameLength);
			bytes.writeUInt8(node.type, at + entry.type);
			bytes.writeUInt8(Number(!node.isRed), at + entry.color);
			bytes.writeInt32LE(node.start, at + entry.start);
			bytes.writeUInt32LE(node.size, at + entry.size);
		}
	}

	bytes.write(classId, entry.classId, 'hex');
	return bytes;
}

/** The table must have room for its own sectors, and for those that list them once the header is full. */
function tableSizes(dataSectors: number): {tableCount: number; indexCount: number} {
	for (let tableCount = Math.ceil(dataSectors / perSector); ; tableCount++) {
		const indexCount = Math.ceil(Math.max(0, tableCount - headerTableSectors) / (perSector - 1));
		if (tableCount * perSector >= dataSectors + tableCount + indexCount) {
			return {tableCount, indexCount};
		}
	}
}

/** Writes version 3, as Connexion does. Names must fit, and differ in more than case. The same streams give the same bytes. */
export function writeCompoundFile(streams: readonly Stream[], classId: string): Buffer {
	const chains = new Chains(sectorSize);
	const miniChains = new Chains(miniSectorSize);
	// Macros that read books take sector 0 for the end of a chain, so it is kept for the table, as in Connexion's own.
	chains.table.push(marks.table);
	const node = (name: string, type: number, bytes: Buffer, place: Chains): Entry => ({
		name, type, start: place.add(bytes), size: bytes.length, left: noEntry, right: noEntry, child: noEntry, isRed: false,
	});
	const nodes = streams.map(({name, bytes}) => node(name, entryTypes.stream, bytes, bytes.length < miniStreamCutoff ? miniChains : chains));
	const root = node('Root Entry', entryTypes.root, Buffer.concat(miniChains.pieces), chains);
	const entries = [root, ...nodes];
	root.child = linkTree(entries);
	const miniTable = tableBytes(miniChains.table);
	const miniTableStart = chains.add(miniTable);
	const directoryStart = chains.add(directoryBytes(entries, classId));

	const end = chains.table.length;
	const {tableCount, indexCount} = tableSizes(end - 1);
	const tableSectors = Array.from({length: tableCount}, (_, index) => index === 0 ? 0 : end + index - 1);
	const indexStart = end + tableCount - 1;
	const table = tableBytes([...chains.table, ...tableSectors.slice(1).map(() => marks.table), ...Array.from({length: indexCount}, () => marks.tableIndex)]);
	const indexes = Array.from({length: indexCount}, (_, index) => {
		const from = headerTableSectors + (index * (perSector - 1));
		const next = index + 1 < indexCount ? indexStart + index + 1 : marks.endOfChain;
		return Buffer.concat([tableBytes(tableSectors.slice(from, from + perSector - 1), perSector - 1), tableBytes([next], 1)]);
	});

	const head = Buffer.alloc(headerSize);
	head.write(signature, 'hex');
	head.writeUInt16LE(0x3E, header.minorVersion);
	head.writeUInt16LE(3, header.majorVersion);
	head.writeUInt16LE(0xFF_FE, header.byteOrder);
	head.writeUInt16LE(Math.log2(sectorSize), header.sectorShift);
	head.writeUInt16LE(Math.log2(miniSectorSize), header.miniSectorShift);
	head.writeInt32LE(tableCount, header.tableSectorCount);
	head.writeInt32LE(directoryStart, header.directoryStart);
	head.writeInt32LE(miniStreamCutoff, header.miniStreamCutoff);
	head.writeInt32LE(miniTableStart, header.miniTableStart);
	head.writeInt32LE(miniTable.length / sectorSize, header.miniTableSectorCount);
	head.writeInt32LE(indexCount === 0 ? marks.endOfChain : indexStart, header.tableIndexStart);
	head.writeInt32LE(indexCount, header.tableIndexSectorCount);
	tableBytes(tableSectors.slice(0, headerTableSectors), headerTableSectors).copy(head, header.tableSectors);
	return Buffer.concat([head, table.subarray(0, sectorSize), ...chains.pieces, table.subarray(sectorSize), ...indexes]);
}
