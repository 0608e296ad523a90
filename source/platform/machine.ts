import type {Buffer} from 'node:buffer';
import type {Clock, ComObject} from '../oml/host.js';
import type {Task} from '../task/task.js';
import type {Clipboard} from './clipboard.js';
import type {Drives} from './files/drives.js';
import type {WindowsFiles} from './files/windows-files.js';
import type {Allowance} from './limits.js';

/** Something that a macro did beyond the record. The detail is Unicode, and holds nothing of the host: tests store it. */
export type Effect = {kind: string; detail: string};

/** The address is Unicode, and the names of headers are in small letters. */
export type WebRequest = {
	readonly method: string;
	readonly url: string;
	readonly headers: Readonly<Record<string, string>>;
	readonly body?: Buffer;
	readonly timeoutSeconds: number;
	readonly followsRedirects: boolean;
};

export type WebReply = {
	/** Where it came from, after any redirects. */
	readonly url: string;
	readonly status: number;
	readonly statusText: string;
	readonly headers: Readonly<Record<string, string>>;
	readonly body: Buffer;
	/** As a macro's string. */
	readText(): string;
};

export type HostOptions = {
	/** Called when the macro first uses a file. */
	drives: () => Drives;
	clipboard: Clipboard;
	clock: Clock;
	/** The host folder of the running macro, whose files show in the Macros folder. */
	macroFolder?: string;
	/** What `Connex.Client` gives. */
	client: ComObject;
	/** The keys are the macro's own byte string, in SendKeys notation. */
	sendKeys(keys: string): Task;
	/** `run` stands for this run of the macro. A refusal or a failure is an OmlError. */
	requestWeb(request: WebRequest, run: WeakKey): Task<WebReply>;
	report(effect: Effect): void;
	/** Tells the user of something that may spoil the run. */
	warn?(text: string): void;
};

/** What the simulated objects and DLLs of one run work with. Strings are byte strings. */
export type Machine = {
	readonly clock: Clock;
	readonly files: WindowsFiles;
	readonly memory: Allowance;
	sendKeys(keys: string): Task;
	requestWeb(request: WebRequest): Task<WebReply>;
	report(kind: string, text: string): void;
};
