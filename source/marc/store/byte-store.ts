import {Buffer} from 'node:buffer';

const [smallestBlock, largestBlock] = [16_384, 4_194_304];

/** Many short runs of bytes, numbered from 1. They lie in a few large blocks, outside the heap that macros use. */
export class ByteStore {
	private readonly blocks: Buffer[] = [];
	/** Three numbers for each run: its block, start and end. */
	private readonly runs: number[] = [];
	private open = {block: -1, used: 0, size: 0};

	/** Runs that lie within `backing` are not copied, so it must not change. */
	constructor(backing?: Buffer) {
		this.blocks.push(backing ?? Buffer.alloc(0));
	}

	add(bytes: Uint8Array): number {
		const backing = this.blocks[0];
		const start = bytes.byteOffset - (backing?.byteOffset ?? 0);
		if (backing?.buffer === bytes.buffer && start >= 0 && start + bytes.length <= backing.length) {
			return this.runs.push(0, start, start + bytes.length) / 3;
		}

		if (this.open.used + bytes.length >= this.open.size) {
			const size = Math.max(bytes.length, smallestBlock, Math.min(2 * this.open.size, largestBlock));
			this.open = {block: this.blocks.push(Buffer.allocUnsafeSlow(size)) - 1, used: 0, size};
		}

		const {block, used} = this.open;
		this.blocks[block]?.set(bytes, used);
		this.open.used += bytes.length;
		return this.runs.push(block, used, used + bytes.length) / 3;
	}

	get(number: number): Buffer {
		const index = 3 * (number - 1);
		return this.blocks[this.runs[index] ?? -1]?.subarray(this.runs[index + 1], this.runs[index + 2]) ?? Buffer.alloc(0);
	}

	addText(text: string): number {
		return this.add(Buffer.from(text));
	}

	getText(number: number): string {
		return this.get(number).toString();
	}
}
