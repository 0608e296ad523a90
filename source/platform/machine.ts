import type {Clock, ComObject} from '../oml/host.js';
import type {Task} from '../task/task.js';
import type {Clipboard} from './clipboard.js';
import type {Drives} from './files/drives.js';
import type {WindowsFiles} from './files/windows-files.js';
import type {Allowance} from './limits.js';

/** Something that a macro did beyond the record. The detail is Unicode, and holds nothing of the host: tests store it. */
export type Effect = {kind: string; detail: string};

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
	report(effect: Effect): void;
};

/** What the simulated objects and DLLs of one run work with. Strings are byte strings. */
export type Machine = {
	readonly clock: Clock;
	readonly files: WindowsFiles;
	readonly memory: Allowance;
	sendKeys(keys: string): Task;
	report(kind: string, text: string): void;
};
