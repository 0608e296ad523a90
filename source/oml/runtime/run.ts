import type {LineMap} from '../diagnostics.js';
import {DialogStack} from '../dialog/index.js';
import {OmlError} from '../errors.js';
import type {Host} from '../host.js';
import type {RunOptions} from '../program.js';
import {FileTable} from './files.js';
import {Keyboard} from './keyboard.js';
import {Random} from './random.js';

const millisecondsBetweenTicks = 4;

/** What `End` and `Stop` throw. */
export class Halt extends Error {
	override name = 'Halt';
}

/** The state of one run, but for the macro's own variables. Parts that many runs never use are made on first use. */
export class Run {
	/** What `Err`, `Erl` and `Error$` tell. */
	errorNumber = 0;
	errorLine = 0;
	errorDescription?: string;
	/** Procedures that can pause and have not returned. */
	depth = 0;
	/** The run is being stopped from outside, and has yet to learn where it was. */
	isStopping = false;
	/** The statement that last offered a tick. */
	tickSite = 0;
	private busySince?: number;
	private fileTable?: FileTable;
	private dialogStack?: DialogStack;
	private usedKeyboard?: Keyboard;
	private randomNumbers?: Random;

	constructor(readonly host: Host, readonly options: RunOptions, readonly lines: LineMap, private readonly siteLines: readonly number[]) {}

	get files(): FileTable {
		this.fileTable ??= new FileTable(this.host.files);
		return this.fileTable;
	}

	get dialogs(): DialogStack {
		this.dialogStack ??= new DialogStack();
		return this.dialogStack;
	}

	get keyboard(): Keyboard {
		this.usedKeyboard ??= new Keyboard(this.options.typing);
		return this.usedKeyboard;
	}

	get random(): Random {
		this.randomNumbers ??= new Random(this.options.seed);
		return this.randomNumbers;
	}

	/** Generated code asks this now and then. The time that the driver spends on a tick does not count toward the next. */
	isTickDue(site: number): boolean {
		// Cheaper than `performance.now`, to load and to call. The clock may be set back, though.
		const now = Date.now();
		this.busySince ??= now;
		if (Math.abs(now - this.busySince) < millisecondsBetweenTicks) {
			return false;
		}

		this.busySince = undefined;
		this.tickSite = site;
		return true;
	}

	/** Gives an error the place of the statement that raised it, unless a procedure further in has done so. */
	locate(thrown: unknown, site: number): unknown {
		const isStackOverflow = thrown instanceof RangeError && thrown.message.includes('call stack');
		const error = isStackOverflow ? new OmlError(28) : thrown;
		if (error instanceof OmlError && error.line === undefined) {
			Object.assign(error, this.lines.resolve(this.siteLines[site] ?? 1));
		}

		return error;
	}

	/** Each procedure that can pause calls this as it ends, so the innermost is the first. */
	leave(site: number): void {
		if (this.isStopping) {
			this.isStopping = false;
			this.options.onStop?.(this.lines.resolve(this.siteLines[site]!));
		}
	}

	recordError(error: OmlError): void {
		this.errorNumber = error.number;
		this.errorLine = error.line ?? 0;
		this.errorDescription = error.description;
		this.options.onTrappedError?.(error);
	}

	clearError(): void {
		this.errorNumber = 0;
		this.errorLine = 0;
		this.errorDescription = undefined;
	}

	closeFiles(): void {
		this.fileTable?.close();
	}
}
