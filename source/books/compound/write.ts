// Our own writer, since the cfb package adds a stream of its own and sorts names by case, which Windows does not.
import {Buffer} from 'node:buffer';
import {compareNames} from '../../system/file-name.js';
import {
	entry, entrySize, entryTypes, header, headerSize, headerTableSectors, marks, miniSectorSize, miniStreamCutoff, signature, type Stream,
} from './layout.js';

const sectorSize = 512;
const perSector = sectorSize / 4;
const noEntry = -1;

type DirectoryNode = {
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
function linkTree(entries: DirectoryNode[]): number {
	const sorted = [...entries.entries()].slice(1).toSorted(([, first], [, second]) => first.name.length - second.name.length || compareNames(first.name, second.name));
	const fullLevels = Math.floor(Math.log2(sorted.length + 1));
	function link(from: number, to: number, level: number): number {
		const middle = (from + to) >> 1;
		const [index, node] = (from < to ? sorted[middle] : undefined) ?? [noEntry];
		if (node) {
			node.isRed = level >= fullLevels;
			node.left = link(from, middle, level + 1);
			node.right = link(middle + 1, to, level + 1);
		}

		return index;
	}

	return link(0, sorted.length, 0);
}

function fillDirectory(bytes: Buffer, entries: DirectoryNode[], classId: string): void {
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
	const isSmall = (bytes: Buffer) => bytes.length < miniStreamCutoff;
	const miniChains = new Chains(miniSectorSize);
	const miniStarts = streams.map(({bytes}) => isSmall(bytes) ? miniChains.add(bytes) : undefined);
	const miniTable = tableBytes(miniChains.table);
	const miniStream = Buffer.concat(miniChains.pieces);
	const directory = Buffer.alloc(Math.ceil((streams.length + 1) * entrySize / sectorSize) * sectorSize);
	const contents = [directory, miniTable, miniStream, ...streams.map(({bytes}) => bytes).filter(bytes => !isSmall(bytes))];
	const {tableCount, indexCount} = tableSizes(contents.reduce((sum, bytes) => sum + Math.ceil(bytes.length / sectorSize), 0));

	// The tables and the directory come first, so that a book that is cut short still gives its first macros.
	const tableSectors = Array.from({length: tableCount}, (_, index) => index);
	const indexStart = tableCount;
	const chains = new Chains(sectorSize);
	chains.table.push(...tableSectors.map(() => marks.table), ...Array.from({length: indexCount}, () => marks.tableIndex));
	const directoryStart = chains.add(directory);
	const miniTableStart = chains.add(miniTable);
	const node = (name: string, type: number, bytes: Buffer, start = chains.add(bytes)): DirectoryNode => ({
		name, type, start, size: bytes.length, left: noEntry, right: noEntry, child: noEntry, isRed: false,
	});
	const root = node('Root Entry', entryTypes.root, miniStream);
	const entries = [root, ...streams.map(({name, bytes}, index) => node(name, entryTypes.stream, bytes, miniStarts[index]))];
	root.child = linkTree(entries);
	fillDirectory(directory, entries, classId);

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
	return Buffer.concat([head, tableBytes(chains.table), ...indexes, ...chains.pieces]);
}
