import type {ComObject, HostValue} from '../../oml/host.js';
import type {Task} from '../../task/task.js';
import {ansiToUnicode} from '../../oml/ansi.js';
import {OmlError} from '../../oml/errors.js';
import {
	computerName, environment, expandVariables, userName, variable, windowsFolders,
} from '../environment.js';
import {checkString} from '../../oml/runtime/strings.js';
import type {Machine} from '../machine.js';
import {comObject, indexed, textOf} from './com-object.js';

const specialFolders = new Map<string, string>([
	['allusersdesktop', windowsFolders.publicDesktop],
	['appdata', windowsFolders.appData],
	['desktop', windowsFolders.desktop],
	['mydocuments', windowsFolders.documents],
]);

/** A collection of texts by name, which gives an empty text for a name that it lacks. */
function lookup(className: string, count: number, find: (name: string) => string | undefined): ComObject {
	const item = (name: HostValue) => find(textOf(name)) ?? '';
	return comObject(className, {'': item, Item: item, Count: () => count});
}

const registryRoots = new Map([['hkcu', 'hkey_current_user'], ['hklm', 'hkey_local_machine'], ['hkcr', 'hkey_classes_root']]);

const keyOf = (name: HostValue) => textOf(name).toLowerCase().replace(/^\w+/, root => registryRoots.get(root) ?? root);

/** `WScript.Shell`. A program is reported and never started, so `Exec`, which would read its output, is left out. */
export function scriptShell(machine: Machine): ComObject {
	// The registry starts empty and lasts as long as the object.
	const registry = new Map<string, HostValue>();
	return comObject('WScript.Shell', {
		AppActivate(title) {
			machine.report('app-activate', textOf(title));
			return true;
		},
		CurrentDirectory: {
			get: () => machine.files.currentFolder(),
			set(path) {
				const folder = machine.files.fullPath(textOf(path));
				machine.files.changeFolder(folder);
				machine.files.changeDrive(folder);
			},
		},
		Environment: () => lookup('WshEnvironment', environment.length, variable),
		ExpandEnvironmentStrings: text => checkString(expandVariables(textOf(text))),
		RegDelete(name) {
			registry.delete(keyOf(name));
		},
		RegRead(name) {
			if (!registry.has(keyOf(name))) {
				throw new OmlError(440, `the simulated registry has no ${ansiToUnicode(textOf(name))}`);
			}

			return registry.get(keyOf(name));
		},
		RegWrite(name, value) {
			machine.memory.spend(keyOf(name).length + textOf(value).length + 64);
			registry.set(keyOf(name), value);
		},
		Run(command) {
			machine.report('shell', textOf(command));
			return 0;
		},
		* SendKeys(keys: HostValue): Task<HostValue> {
			yield * machine.sendKeys(textOf(keys));
			return undefined;
		},
		SpecialFolders: indexed(() => lookup('WshSpecialFolders', specialFolders.size, name => specialFolders.get(name.toLowerCase()))),
	});
}

export function scriptNetwork(): ComObject {
	return comObject('WScript.Network', {
		ComputerName: () => computerName,
		UserDomain: () => computerName,
		UserName: () => userName,
	});
}

/** `Shell.Application`, which macros use to open a link or a file. */
export function windowsShell(machine: Machine): ComObject {
	const open = (target: HostValue, parameters: HostValue) => {
		machine.report('shell', `${textOf(target)} ${textOf(parameters)}`.trim());
	};

	return comObject('Shell.Application', {Explore: open, Open: open, ShellExecute: open});
}
