import {Client, type Engine} from '../client/state/client.js';
import {givenShelf} from '../client/cataloging/files/record-file.js';
import {createEngine} from '../client/engine.js';
import {CompileError, type MacroLoader} from '../client/macros/macro-loader.js';
import {runProgram} from '../client/macros/run-macro.js';
import type {Profile} from '../client/profile/profile.js';
import {describeMalformed, newMalformedParts} from '../editor/malformed.js';
import type {OpenedRecords} from '../client/state/windows/record-versions.js';
import type {MarcRecord} from '../marc/record.js';
import type {
	Compilation, MacroSource, RunOptions, SourceLine,
} from '../oml/index.js';
import {Answerer, type Answer} from './answers.js';
import {createClock, seedOf} from './clock.js';
import {defaultTimeoutSeconds, drive} from './drive.js';
import {failureOf, type Failure} from './failure.js';
import {setStage, type Scene} from './stage.js';

export type ReplayOptions = Scene & {
	readonly answers?: readonly Answer[];
	/** Where the answers run out, press the default button. */
	readonly defaults?: boolean;
	readonly keepsPrecomposed?: boolean;
	/** Where the simulated clock starts in each run. Without it the clock is the real one. */
	readonly now?: Date;
	readonly timeoutSeconds?: number;
	readonly watchers?: Pick<RunOptions, 'onObjectCall' | 'onTrappedError' | 'coverage'>;
};

/** One run, ended. */
export type Outcome = {
	readonly failure: Failure | undefined;
	/** The records that were given, as they last stood; after a failure, as they came. One that is unchanged is the same object. */
	readonly records: readonly MarcRecord[];
	readonly client: Client;
	readonly answerer: Answerer;
	/** What the client complained of, such as a command that it refused, each once. */
	readonly problems: readonly string[];
};

/** How many messages and effects a run keeps. An endless macro would otherwise fill the memory, and then the terminal. */
const keptItems = {running: 1_000_000, timedOut: 1000};
const keptProblems = 20;

function keepFirst(count: number, {client, answerer}: Pick<Outcome, 'client' | 'answerer'>): void {
	for (const [name, items] of Object.entries({messages: answerer.messages, effects: client.effects})) {
		if (items.length > count) {
			items.length = count;
			client.notify(`There were too many ${name}; only the first were kept.`, 'problem');
		}
	}
}

function warnOfMalformed(client: Client, given: readonly MarcRecord[], results: readonly MarcRecord[]): void {
	const warn = (before: MarcRecord, after = before) => {
		for (const fault of newMalformedParts(before, after)) {
			client.notify(describeMalformed(fault), 'problem');
		}
	};

	const versions = givenShelf(client)?.versions;
	if (versions) {
		for (const id of versions.unsaved) {
			warn(versions.baseOf(id), versions.record(id));
		}
	} else if (given[0]) {
		warn(given[0], results[0]);
	}
}

/** A macro, compiled once, and the conditions to run it in. Runs share the profile and nothing else. */
export class Replay {
	readonly compilation: Compilation;
	private readonly engine: Engine;
	private readonly runOptions: RunOptions;
	private stoppedAt: SourceLine | undefined;

	constructor(readonly source: MacroSource, readonly macros: MacroLoader, readonly profile: Profile, readonly options: ReplayOptions) {
		this.compilation = macros.check(source);
		const engine = createEngine(macros);
		this.engine = {
			...engine,
			findMacro(reference, from) {
				// An earlier run may have copied a book into place.
				profile.gate.read();
				return engine.findMacro(reference, from);
			},
		};
		this.runOptions = {
			...options.watchers,
			seed: options.now && seedOf(options.now),
			onStop: place => {
				this.stoppedAt ??= place;
			},
		};
	}

	get compileError(): CompileError | undefined {
		const {program, diagnostics} = this.compilation;
		return program ? undefined : new CompileError(diagnostics.filter(({severity}) => severity === 'error'));
	}

	/** Runs the macro once on a fresh client: on one record, on none, or on a list. A long list is given as `list`, and read back from `givenShelf`. */
	async run(records: readonly MarcRecord[], list?: OpenedRecords): Promise<Outcome> {
		const {options, profile, source, compilation: {program}} = this;
		const clock = createClock(options.now);
		const client = new Client({
			profile, clock, engine: this.engine, keepsPrecomposed: options.keepsPrecomposed, runOptions: this.runOptions,
		});
		const answerer = new Answerer({
			answers: options.answers,
			defaults: options.defaults,
			advanceClock(milliseconds) {
				clock.advance(milliseconds);
			},
		});
		const problems: string[] = [];
		client.onNotice = ({kind, text}) => {
			if (kind === 'problem' && problems.length < keptProblems && !problems.includes(text)) {
				problems.push(text);
			}
		};

		let failure: Failure | undefined;
		let results = records;
		this.stoppedAt = undefined;
		try {
			const readBack = setStage(client, records, options, list);
			if (program) {
				await drive(runProgram(client, program, source), {
					clock,
					answerer,
					timeoutSeconds: options.timeoutSeconds ?? defaultTimeoutSeconds,
					onBreath() {
						keepFirst(keptItems.running, {client, answerer});
					},
				});
				results = readBack();
				warnOfMalformed(client, records, results);
			} else {
				failure = failureOf(this.compileError);
			}
		} catch (error) {
			failure = failureOf(error, this.stoppedAt);
			keepFirst(failure.status === 'timeout' ? keptItems.timedOut : keptItems.running, {client, answerer});
		}

		return {
			failure, records: results, client, answerer, problems,
		};
	}
}
