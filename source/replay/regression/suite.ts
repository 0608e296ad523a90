import {libraryOptions} from '../../client/engine.js';
import {Profile} from '../../client/profile/profile.js';
import type {ReadOptions} from '../../marc/files/index.js';
import type {Coverage} from '../../oml/index.js';
import {UserError} from '../../system/user-error.js';
import {readText} from '../fixtures.js';
import {CaseDocument} from './case-document.js';
import {expectationKeys, type Expectation} from './case-schema.js';
import {WatchedLoader, type MacroCoverage} from './coverage.js';
import {differencesOf, type Difference} from './expectation.js';
import {LibraryWithCopies} from './macro-copies.js';
import {recordText} from './record-text.js';
import {runCase, type RunSettings} from './run-case.js';
import {readCases, type TestCase} from './test-case.js';

export type SuiteOptions = RunSettings & ReadOptions & {
	readonly macroFolders?: readonly string[];
	/** Run only the cases whose name holds this text, in any case. */
	readonly match?: string;
	readonly updates?: boolean;
	readonly countsLines?: boolean;
};

export type CaseResult = {
	readonly file: string;
	readonly line: number;
	readonly name: string;
	/** A case is `invalid` when its file, or something that it names, cannot be read. */
	readonly verdict: 'passed' | 'updated' | 'failed' | 'invalid';
	readonly differences: readonly Difference[];
	readonly notes: readonly string[];
	readonly milliseconds: number;
	/** What had to be repaired in the files of records. The first case of a test file has them all. */
	readonly warnings?: readonly string[];
};

function invalid(error: unknown, place: Pick<CaseResult, 'file' | 'line' | 'name'>): CaseResult {
	if (!(error instanceof UserError)) {
		throw error;
	}

	return {
		...place, verdict: 'invalid', differences: [], notes: [error.message], milliseconds: 0,
	};
}

/** A run that did not reach its end is recorded only if the case already expects that. It would wipe out the rest of what is expected. */
function isWorthRecording({status}: Expectation, expected: Expectation | undefined): boolean {
	return status === 'ok' || status === 'error' || status === expected?.status;
}

function record(document: CaseDocument, {keys, expected}: TestCase, actual: Expectation, differences: readonly Difference[]): void {
	const differs = (wanted: string) => differences.some(({key}) => key === wanted);
	for (const key of expectationKeys.filter(key => !expected || differs(key) || (key === 'error' && differs('status')))) {
		document.set([...keys, 'expect', key], actual[key]);
	}
}

/** One pass over test files. */
export class Suite {
	private readonly library: LibraryWithCopies;
	private readonly macros: WatchedLoader;
	private readonly counts: Coverage = new Map();
	private readonly read = new Set<string>();

	constructor(private readonly options: SuiteOptions) {
		this.library = new LibraryWithCopies(libraryOptions(new Profile(options), options.macroFolders));
		this.macros = new WatchedLoader(this.library, {coverage: options.countsLines});
	}

	get coverage(): MacroCoverage[] {
		return this.macros.summarize(this.counts);
	}

	/** The macros and the records files that the cases have used. */
	get dependencies(): string[] {
		return [...this.read, ...this.macros.paths];
	}

	async run(file: string): Promise<CaseResult[]> {
		const onRead = (other: string) => {
			this.read.add(other);
		};

		// Each case reads its records anew.
		const warnings = new Set<string>();
		const onWarning = (warning: string) => {
			warnings.add(warning);
		};

		try {
			const document = new CaseDocument(file, readText(file));
			const cases = readCases(document, {
				library: this.library, onRead, encoding: this.options.encoding, onWarning,
			});
			const results: CaseResult[] = [];
			for (const test of cases.filter(({name}) => name.toLowerCase().includes(this.options.match?.toLowerCase() ?? ''))) {
				const place = {file, line: document.lineOf(test.keys), name: test.name};
				results.push(await this.judge(document, test).then(result => ({...place, ...result}), (error: unknown) => invalid(error, place)));
			}

			if (results.some(({verdict}) => verdict === 'updated')) {
				document.save();
			}

			const copyNotes = [...this.library.usedCopies].map(name => `note: ${name} was not found, so the copy in the test file ran.`);
			return results.map((result, index) => index === 0 ? {...result, notes: [...result.notes, ...copyNotes], ...warnings.size > 0 && {warnings: [...warnings]}} : result);
		} catch (error) {
			return [invalid(error, {file, line: 1, name: 'the file cannot be used'})];
		}
	}

	private async judge(document: CaseDocument, test: TestCase): Promise<Omit<CaseResult, 'file' | 'line' | 'name'>> {
		const started = Date.now();
		const {expected} = test;
		const {actual, notes} = await runCase(test, this.macros, this.options, this.counts);
		const differences = differencesOf(expected ?? {}, actual, recordText(test.records));
		const milliseconds = Date.now() - started;
		if (expected && differences.length === 0) {
			return {
				verdict: 'passed', differences, notes: [], milliseconds,
			};
		}

		const isUpdated = Boolean(this.options.updates) && isWorthRecording(actual, expected);
		if (isUpdated) {
			record(document, test, actual, differences);
		}

		const advice = this.options.updates ? `Not recorded. If this is the right result, write "status: ${actual.status}" under expect.` : 'It has no expect yet; --update records this result.';
		return {
			verdict: isUpdated ? 'updated' : 'failed', differences, notes: isUpdated || (expected && !this.options.updates) ? notes : [...notes, advice], milliseconds,
		};
	}
}
