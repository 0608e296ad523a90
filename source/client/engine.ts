import {MacroLibrary} from '../books/index.js';
import type {Engine} from './client.js';
import {bindingFor} from './keys/keymap.js';
import {sendKeys} from './keys/send-keys.js';
import {MacroLoader} from './macros/macro-loader.js';
import {runProgram} from './macros/run-macro.js';
import type {Profile} from './profile/profile.js';

/** Looks for books in the given folders, then in the profile, then among the bundled ones. */
export function createMacroLoader(profile: Profile, folders: readonly string[] = []): MacroLoader {
	return new MacroLoader(new MacroLibrary({folders: [...folders], profileFolder: () => profile.isThrowaway ? undefined : profile.macrosFolder}));
}

/** One engine, and so one set of compiled macros, can serve any number of clients. */
export function createEngine(macros: MacroLoader): Engine {
	return {
		findMacro: (reference, from) => macros.library.find(reference, from),
		* runMacro(client, source) {
			yield * runProgram(client, macros.load(source), source);
		},
		sendKeys,
		bindingFor,
	};
}
