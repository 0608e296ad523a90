import fs from 'node:fs';
import path from 'node:path';
import {parseDrives} from '../../client/profile/profile.js';
import {parseLocalTime} from '../../replay/clock.js';
import {coverageLines, formatLcov} from '../../replay/regression/coverage.js';
import {findTests} from '../../replay/regression/find-tests.js';
import {Suite, type CaseResult, type SuiteOptions} from '../../replay/regression/suite.js';
import {runTestFiles} from '../../replay/regression/suite-jobs.js';
import {printable} from '../../system/printable.js';
import {replaceFile} from '../../system/replace-file.js';
import {onFile, reasonOf, UserError} from '../../system/user-error.js';
import {bookFolders} from '../book-folders.js';
import {defineCommand, exitStatus, warn} from '../command.js';
import {encodingFlag, encodingHelp, encodingOf} from '../encoding-flag.js';
import {stoppingOnInterrupt} from '../interrupt.js';
import {
	parseFlag, parseJobs, parseSeconds, replayFlags,
} from '../replay-flags.js';
import {
	jsonReporter, junitLines, junitReporter, summaryOf, tapReporter, textReporter, type TestReporter,
} from '../test/reporters.js';
import {nextChange} from '../test/watch.js';
import {TextOutput} from '../text-output.js';

const help = `
	Run regression tests for macros.

	Usage
	  $ cnx test [PATH...]

	A PATH is a NAME.test.yaml file, or a folder to search. Default: this folder.
	Write a file like this one, and --update adds the expected result:

	  version: 1
	  macro: fix.bas
	  record: sample.mrk
	  cursor: 245:6
	  answers:
	    - button: "Yes"

	Options
	  --update           Record the present result in each case that differs
	  --watch            Run again whenever a macro, a test or a fixture is saved
	  --match TEXT       Run only the cases whose name holds this text
	  --coverage         Show the macros' lines that never ran
	  --lcov FILE        Write line coverage in the lcov format
	  --junit FILE       Write the results as JUnit XML; - is standard output
	  --tap              Print the results as TAP
	  --json             Print one JSON object a case
	  --now TIME         The clock, for cases that do not set it
	  --timeout SECONDS  Limit for one case. Default: 30
	  --jobs N           Test files to run at once. Default: one for each core
	  --encoding NAME    ${encodingHelp}
	  --drive S=DIR      Let macros use a folder as a drive. May be repeated
	  --macros DIR       Another folder of books. May be repeated
	  --home DIR         The profile to use. Default: a throwaway one for each case

	Examples
	  $ cnx test
	  $ cnx test fix.test.yaml --update
	  $ cnx test my-macros --watch --coverage
	  $ cnx test my-macros --junit results.xml --lcov lcov.info
`;

type Pass = {
	readonly paths: readonly string[];
	readonly options: SuiteOptions;
	readonly reporter: TestReporter;
	readonly jobs: number | undefined;
	readonly showsCoverage: boolean;
	readonly junitFile: string | undefined;
	readonly lcovFile: string | undefined;
};

function writeReport(file: string, text: string): void {
	onFile('write', file, () => fs.mkdirSync(path.dirname(file), {recursive: true}));
	replaceFile(file, text);
}

function statusOf(results: readonly CaseResult[]): number {
	if (results.some(({verdict}) => verdict === 'invalid')) {
		return exitStatus.usage;
	}

	return results.length === 0 || results.some(({verdict}) => verdict === 'failed') ? exitStatus.failed : exitStatus.success;
}

async function runPass({paths, options, reporter, showsCoverage, junitFile, lcovFile, jobs}: Pass): Promise<{status: number; watched: string[]}> {
	const {files, folders} = findTests(paths);
	const suite = new Suite(options);
	const output = new TextOutput();
	const results: CaseResult[] = [];
	const print = async (lines: readonly string[] = []) => {
		output.add(lines);
		await output.flush();
	};

	await print(reporter.start);
	for await (const own of runTestFiles(suite, files, options, jobs)) {
		for (const warning of own[0]?.warnings ?? []) {
			warn(warning);
		}

		await print(own.flatMap(result => reporter.onCase(result, results.push(result))));
	}

	const coverage = showsCoverage ? coverageLines(suite.coverage).map(line => printable(line)) : [];
	const isForPeople = reporter === textReporter;
	if (results.length === 0) {
		warn(files.length === 0 ? `No NAME.test.yaml file was found in ${paths.join(', ')}. See cnx test --help.` : `No case has "${options.match}" in its name.`);
	} else if (isForPeople) {
		await print(coverage.length > 0 ? ['', ...coverage] : []);
	} else {
		warn([...coverage, summaryOf(results)].join('\n'));
	}

	await print(isForPeople && results.length === 0 ? [] : reporter.end?.(results));
	if (junitFile) {
		writeReport(junitFile, `${junitLines(results).join('\n')}\n`);
	}

	if (lcovFile) {
		writeReport(lcovFile, formatLcov(suite.coverage));
	}

	return {status: statusOf(results), watched: [...files, ...folders, ...files.map(file => path.dirname(file)), ...suite.dependencies]};
}

async function watch(pass: Pass): Promise<never> {
	let started = Date.now();
	let {watched} = await runPass(pass);
	for (;;) {
		warn('Watching for changes. Ctrl+C stops.\n');
		await nextChange(watched, started);
		started = Date.now();
		try {
			({watched} = await runPass(pass));
		} catch (error) {
			// Some editors take a file away for a moment as they save it.
			warn(`cnx: ${reasonOf(error)}`);
		}
	}
}

export default defineCommand({
	help,
	flags: {
		...encodingFlag,
		...replayFlags,
		update: {type: 'boolean', shortFlag: 'u'},
		watch: {type: 'boolean', shortFlag: 'w'},
		match: {type: 'string'},
		coverage: {type: 'boolean'},
		lcov: {type: 'string'},
		junit: {type: 'string'},
		tap: {type: 'boolean'},
	},
	async run(paths, flags) {
		const junit = parseFlag('junit', flags.junit, String);
		const lcovFile = parseFlag('lcov', flags.lcov, String);
		const reporters = [flags.json && jsonReporter, flags.tap && tapReporter, junit === '-' && junitReporter].filter(reporter => typeof reporter === 'object');
		if (reporters.length > 1) {
			throw new UserError('Only one of --json, --tap and --junit - can have standard output.');
		}

		if (flags.watch && flags.update) {
			throw new UserError('--update with --watch would record every mistake as it is saved. Use one of them.');
		}

		const jobs = parseFlag('jobs', flags.jobs, parseJobs);
		const pass: Pass = {
			// Watching needs to know every file that the cases read.
			jobs: flags.watch ? 1 : jobs,
			paths: paths.length > 0 ? paths : ['.'],
			reporter: reporters[0] ?? textReporter,
			showsCoverage: Boolean(flags.coverage),
			junitFile: junit === '-' ? undefined : junit,
			lcovFile,
			options: {
				home: parseFlag('home', flags.home, String),
				drives: parseDrives(flags.drive),
				macroFolders: bookFolders({isThrowaway: flags.home === undefined}, flags.macros),
				now: parseFlag('now', flags.now, parseLocalTime),
				timeoutSeconds: parseFlag('timeout', flags.timeout, parseSeconds),
				encoding: encodingOf(flags),
				match: flags.match,
				updates: flags.update,
				countsLines: Boolean(flags.coverage) || lcovFile !== undefined,
			},
		};
		const onStop = () => {
			warn('Stopped.');
		};

		const {status} = await stoppingOnInterrupt(onStop, async () => flags.watch ? watch(pass) : runPass(pass));
		return status;
	},
});
