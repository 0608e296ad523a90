import {OmlError} from '../oml/errors.js';

/** Bytes that one run may use up. */
export class Allowance {
	private left: number;

	constructor(private readonly megabytes: number, private readonly errorNumber: number, private readonly use: string) {
		this.left = megabytes * 1024 * 1024;
	}

	/** A negative amount gives bytes back. */
	spend(bytes: number): void {
		if (bytes > this.left) {
			throw new OmlError(this.errorNumber, `a macro may ${this.use} ${this.megabytes} MB in one run`);
		}

		this.left -= bytes;
	}
}

export const memoryAllowance = () => new Allowance(256, 7, 'fill objects and memory blocks with');

export const diskAllowance = () => new Allowance(1024, 61, 'write');
