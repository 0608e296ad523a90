import {Buffer} from 'node:buffer';

/** A buffer that grows. Encoders fill `bytes` past `length`, and move `length` only when a record is whole. */
export class ByteSink {
	bytes = Buffer.allocUnsafe(4096);
	length = 0;

	/** Makes room for this many bytes after `length`. */
	reserve(count: number): Buffer {
		if (this.length + count > this.bytes.length) {
			const larger = Buffer.allocUnsafe(2 * (this.length + count));
			this.bytes.copy(larger, 0, 0, this.length);
			this.bytes = larger;
		}

		return this.bytes;
	}

	addBytes(bytes: Uint8Array): void {
		this.reserve(bytes.length).set(bytes, this.length);
		this.length += bytes.length;
	}

	addText(text: string): void {
		const written = this.reserve(3 * text.length).write(text, this.length);
		this.length += written;
	}

	/** Empties the sink. The result is good only until more is added. */
	take(): Buffer {
		const taken = this.bytes.subarray(0, this.length);
		this.length = 0;
		return taken;
	}
}
