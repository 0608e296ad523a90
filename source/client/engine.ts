import {MacroLibrary, type LibraryOptions} from '../books/index.js';
import type {MacroSource} from '../oml/index.js';
import type {Task} from '../task/task.js';
import type {Client, Engine} from './state/client.js';
import {bindingFor, keyFor} from './actions/keys/keymap.js';
import {runBinding} from './actions/keys/press-key.js';
import {sendKeys} from './actions/keys/send-keys.js';
import {MacroLoader} from './macros/macro-loader.js';
import {runProgram} from './macros/run-macro.js';
import type {Profile} from './profile/profile.js';

/** Looks for books in the given folders, then in the profile, then among the bundled ones. */
export function libraryOptions(profile: Profile, folders: readonly string[] = []): LibraryOptions {
	return {folders: [...folders], profileFolder: () => profile.isThrowaway ? undefined : profile.macrosFolder};
}

export function createMacroLoader(profile: Profile, folders: readonly string[] = []): MacroLoader {
	return new MacroLoader(new MacroLibrary(libraryOptions(profile, folders)));
}

/** One engine, and so one set of compiled macros, can serve any number of clients. */
export function createEngine(macros: MacroLoader): Engine {
	function * loadAndRun(client: Client, source: MacroSource): Task {
		yield * runProgram(client, macros.load(source), source);
	}

	return {
		findMacro: (reference, from) => macros.library.find(reference, from),
		runMacro: (client, source) => client.observed(loadAndRun(client, source), (observer, task) => observer.macro?.(task, source)),
		runBinding,
		sendKeys,
		bindingFor,
		keyFor,
	};
}
