// The library: compile a macro, and run it on a marc-record-js record. docs/library.md describes it.
import {createMacroLoader} from './client/engine.js';
import {Profile} from './client/profile/profile.js';
import {fromMarcRecordJs, toMarcRecordJs, type MarcRecordJs} from './marc/marc-record-js.js';
import type {MacroSource} from './oml/index.js';
import {checkAnswers} from './replay/answers.js';
import {parseCursor, parseSelection} from './replay/placement.js';
import {Replay} from './replay/replay.js';
import {reportOf} from './replay/report.js';
import type {Answer, RunReport} from './replay/public-types.js';
import {parseItemType} from './replay/stage.js';

export type {MarcRecordJs, MarcRecordJsField} from './marc/marc-record-js.js';
export type {Answer, RunReport} from './replay/public-types.js';

export type MacroOptions = {
	/** More folders of books, for `$Include` and `RunMacro`. */
	readonly macros?: readonly string[];
	/** The profile folder. Without it each run has a throwaway profile with the sample data. */
	readonly home?: string;
};

/** Each has the meaning of the `cnx run` flag of its name. */
export type RunOptions = {
	readonly answers?: readonly Answer[];
	readonly defaults?: boolean;
	/** `ROW,COLUMN`, `TAG:COLUMN` or a fixed-field label. */
	readonly cursor?: string;
	/** `ROW,COLUMN-ROW,COLUMN`. */
	readonly select?: string;
	readonly window?: number;
	readonly clipboard?: string;
	readonly precomposed?: boolean;
	readonly now?: Date;
	/** In seconds. */
	readonly timeout?: number;
};

export type Diagnostic = {
	readonly severity: 'error' | 'warning';
	readonly macro: string;
	readonly line: number;
	readonly column: number;
	readonly message: string;
};

export type RunResult<Record = MarcRecordJs> = RunReport & {
	/** A new marc-record-js `Record`: the given one as it last stood, or a copy of it if the status is not `ok`. */
	readonly record: Record;
	readonly changed: boolean;
};

export type Macro = {
	/** False if the macro has errors. Its runs then have the status `compile-error`. */
	readonly ok: boolean;
	readonly diagnostics: readonly Diagnostic[];
	/** Runs the macro on a fresh client, and leaves the given record as it is. */
	run(record: MarcRecordJs, options?: RunOptions): Promise<RunResult>;
	/** Runs it with no window open. */
	run(record?: undefined, options?: RunOptions): Promise<RunResult<undefined>>;
};

const parsed = <Value>(given: string | number | undefined, parse: (text: string) => Value) => given === undefined ? undefined : parse(String(given));

function macroOf(find: (library: {find(reference: string): MacroSource}) => MacroSource, {home, macros: folders}: MacroOptions): Macro {
	const macros = createMacroLoader(new Profile({home}), folders);
	const source = find(macros.library);
	const {program, diagnostics} = macros.check(source);

	async function run(record: MarcRecordJs, options?: RunOptions): Promise<RunResult>;
	async function run(record?: undefined, options?: RunOptions): Promise<RunResult<undefined>>;
	async function run(record?: MarcRecordJs, options: RunOptions = {}): Promise<RunResult<MarcRecordJs | undefined>> {
		const given = record ? [fromMarcRecordJs(record)] : [];
		const profile = new Profile({home});
		try {
			const outcome = await new Replay(source, macros, profile, {
				answers: checkAnswers(options.answers ?? [], 'answers'),
				defaults: options.defaults,
				cursor: parsed(options.cursor, parseCursor),
				selection: parsed(options.select, parseSelection),
				itemType: parsed(options.window, parseItemType),
				clipboard: options.clipboard,
				keepsPrecomposed: options.precomposed,
				now: options.now,
				timeoutSeconds: options.timeout,
			}).run(given);
			const [result] = outcome.records;
			return {...reportOf(outcome), record: result && toMarcRecordJs(result), changed: result !== given[0]};
		} finally {
			profile.dispose();
		}
	}

	return {
		ok: program !== undefined,
		diagnostics: diagnostics.map(({source: {name}, ...rest}) => ({macro: name, ...rest})),
		run,
	};
}

/** Compiles a macro from its text. The name is what diagnostics call it. */
export function compileMacro(text: string, options: MacroOptions & {readonly name?: string} = {}): Macro {
	return macroOf(() => ({name: options.name ?? 'macro', text}), options);
}

/** Compiles a source file or `Book!Macro`. Throws if there is no such macro. */
export function loadMacro(reference: string, options: MacroOptions = {}): Macro {
	return macroOf(library => library.find(reference), options);
}
