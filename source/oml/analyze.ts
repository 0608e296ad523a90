// Checks a macro as `compile` does, but keeps what an editor needs, and makes no code.
import type {MacroSource} from '../task/macro-source.js';
import {checkModule} from './checker/module.js';
import {NameIndex} from './checker/name-index.js';
import {parseModule} from './parser/module.js';
import type {CompileOptions} from './program.js';

export type Analysis = ReturnType<typeof analyze>;

/** Except in the diagnostics, lines count on through the included macros, and `lineMap` tells them apart. */
export function analyze(source: MacroSource, options: Pick<CompileOptions, 'include' | 'clientMembers'>) {
	const parsed = parseModule(source, options.include);
	const {reporter, blocks, branches, includes} = parsed;
	const names = new NameIndex();
	const {client, dialogs, procedures} = checkModule(parsed, options.clientMembers, names);
	return {
		diagnostics: reporter.diagnostics(), lineMap: reporter.lines, blocks, branches, includes, names, client, dialogs, procedures,
	};
}
