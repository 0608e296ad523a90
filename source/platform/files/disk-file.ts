import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import {OmlError} from '../../oml/errors.js';
import type {OpenFile} from '../../oml/host.js';
import {plainBytes} from '../../oml/typed-letters.js';
import type {Allowance} from '../limits.js';
import {onDisk} from './disk-error.js';

type Writing = {
	readonly allowance: Allowance;
	/** Makes the file ready for its first write, and gives the host path to write to. */
	begin(): string;
};

/** It is opened for reading until the first write, since macros open books and tables `For Binary` only to read them. */
export class DiskFile implements OpenFile {
	private descriptor: number | undefined;
	private isWritable = false;

	constructor(private readonly name: string, hostPath: string, private readonly writing?: Writing) {
		this.descriptor = onDisk(name, () => fs.openSync(hostPath, 'r'));
	}

	size(): number {
		return this.use(descriptor => fs.fstatSync(descriptor).size);
	}

	read(position: number, length: number): string {
		const buffer = Buffer.allocUnsafe(Math.max(0, length > 65_536 ? Math.min(length, this.size() - position) : length));
		return buffer.toString('latin1', 0, this.use(descriptor => fs.readSync(descriptor, buffer, 0, buffer.length, position)));
	}

	write(position: number, bytes: string): void {
		if (!this.writing) {
			throw new OmlError(54, this.name);
		}

		// A write beyond the end fills the gap too.
		this.writing.allowance.spend(bytes.length + Math.max(0, position - this.size()));
		if (!this.isWritable) {
			const hostPath = this.writing.begin();
			const descriptor = onDisk(this.name, () => fs.openSync(hostPath, 'r+'));
			this.close();
			this.descriptor = descriptor;
			this.isWritable = true;
		}

		const buffer = Buffer.from(plainBytes(bytes), 'latin1');
		this.use(descriptor => {
			for (let done = 0; done < buffer.length;) {
				done += fs.writeSync(descriptor, buffer, done, buffer.length - done, position + done);
			}
		});
	}

	close(): void {
		if (this.descriptor !== undefined) {
			this.use(descriptor => {
				this.descriptor = undefined;
				fs.closeSync(descriptor);
			});
		}
	}

	private use<T>(operation: (descriptor: number) => T): T {
		const {descriptor} = this;
		if (descriptor === undefined) {
			throw new OmlError(52, this.name);
		}

		return onDisk(this.name, () => operation(descriptor));
	}
}
