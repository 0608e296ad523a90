import {ansiToUnicode} from '../oml/ansi.js';
import type {
	Clock, ComObject, Host, NativeArgument,
} from '../oml/host.js';
import type {Task} from '../task/task.js';
import {clipboardObject} from './clipboard.js';
import {environment} from './environment.js';
import {WindowsFiles} from './files/windows-files.js';
import {memoryAllowance, type Allowance} from './limits.js';
import type {
	HostOptions, Machine, WebReply, WebRequest,
} from './machine.js';
import {Libraries} from './native/libraries.js';
import {createObject} from './objects/create-object.js';

const clientIds = /^(?:connex\.client|connexion\.client|catme\.application)$/i;

/** One is made for every record of a replay, so each part waits until it is used. */
class WindowsHost implements Host, Machine {
	private openedFiles?: WindowsFiles;
	private clipboardObject?: ComObject;
	private libraries?: Libraries;
	private memoryAllowance?: Allowance;

	constructor(private readonly options: HostOptions) {}

	get clock(): Clock {
		return this.options.clock;
	}

	get environment(): readonly string[] {
		return environment;
	}

	get files(): WindowsFiles {
		this.openedFiles ??= new WindowsFiles(this.options);
		return this.openedFiles;
	}

	get clipboard(): ComObject {
		this.clipboardObject ??= clipboardObject(this.options.clipboard);
		return this.clipboardObject;
	}

	get memory(): Allowance {
		this.memoryAllowance ??= memoryAllowance();
		return this.memoryAllowance;
	}

	createObject(progId: string): ComObject {
		return progId === 'Connex.Client' || clientIds.test(progId.trim()) ? this.options.client : createObject(progId, this);
	}

	callLibrary(library: string, entry: string, values: NativeArgument[]): number | Task<number> {
		this.libraries ??= new Libraries(this, this.options.clipboard);
		return this.libraries.call(library, entry, values);
	}

	sendKeys(keys: string): Task {
		return this.options.sendKeys(keys);
	}

	requestWeb(request: WebRequest): Task<WebReply> {
		return this.options.requestWeb(request, this);
	}

	report(kind: string, text: string): void {
		this.options.report({kind, detail: ansiToUnicode(text)});
	}
}

/** The Windows that one run of a macro finds. */
export function createHost(options: HostOptions): Host {
	return new WindowsHost(options);
}
