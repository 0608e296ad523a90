import path from 'node:path';
import {createMacroLoader} from '../../client/engine.js';
import {parseDrives, Profile} from '../../client/profile/profile.js';
import type {ObjectCall} from '../../oml/index.js';
import {parseAnswers} from '../../replay/answers.js';
import {parseLocalTime} from '../../replay/clock.js';
import {readSoundRecords, readText} from '../../replay/fixtures.js';
import {parseCursor, parseSelection} from '../../replay/placement.js';
import {Replay} from '../../replay/replay.js';
import {parseItemType} from '../../replay/stage.js';
import {traceLine} from '../../replay/trace.js';
import {UserError} from '../../system/user-error.js';
import {bookFolders} from '../book-folders.js';
import {defineCommand, exitStatus, warn} from '../command.js';
import {encodingFlag, encodingHelp, encodingOf} from '../encoding-flag.js';
import {stoppingOnInterrupt} from '../interrupt.js';
import {networkFlags, parseNetworkGrants} from '../network-flags.js';
import {RecordInput} from '../record-input.js';
import {
	outputFlags, outputHelp, planOutput, RecordOutput, rejectsPlace, type OutputPlan,
} from '../record-output.js';
import {
	parseFlag, parseJobs, parseSeconds, replayFlags,
} from '../replay-flags.js';
import {openReport, reportFlags} from '../report-output.js';
import {Batch} from '../run/batch.js';
import {openNewOutput} from '../run/new-output.js';
import {RunReportOutput} from '../run/run-report.js';
import {parseWhere, whereFlags} from '../where-flag.js';

const help = `
	Replay a macro on each record of a file, with no screen.

	Usage
	  $ cnx run MACRO [RECORDS...]

	MACRO is a source file, or Book:Macro (Book!Macro works too, where the shell
	allows it). As RECORDS, - is standard input.

	With no records the macro runs once, with no window open. A record whose run
	fails is reported and written out unchanged, and the exit status is then 1.

	Which records
	  --where SEARCH  Only those that a search finds, such as "has:856 not has:504"
	                  or 650:dogs. The others are written out unchanged

	Results (by default, each record's messages and a diff)
	  ${outputHelp}
	  --new FILE    Write the records that the macro derived, created or exported
	  --report FILE Write the changes as a page (.html) or a spreadsheet (.csv)
	  --json        One JSON object a record
	  --trace       Show each Connex.Client call, on standard error

	Dialogs
	  --answers FILE     What a person would answer, as JSON
	  --defaults         Where the answers run out, press the default button

	What the macro finds
	  --cursor PLACE     ROW,COLUMN, TAG:COLUMN or a fixed-field label. Default: 1,1
	  --select R,C-R,C   What starts selected, both ends included
	  --window TYPE      The ItemType of the record's window, such as 1 or 17
	  --also-open FILE   Open this file's records in windows beneath the record
	  --list             Run once, with the records as a local save file list
	  --clipboard TEXT   What the clipboard starts with
	  --now TIME         Start the clock at 2026-03-04T15:06:07, say, and seed Rnd
	  --precomposed      Show the macro precomposed letters as they are
	  --encoding NAME    ${encodingHelp}
	  --drive S=DIR      Let the macro use a folder as a drive. May be repeated
	  --source NAME      Let its searches reach a source, such as LC. May be repeated
	  --allow-host HOST  Let its web requests reach a host. May be repeated
	  --macros DIR       Another folder of books. May be repeated
	  --home DIR         The profile to use. Default: a throwaway one
	  --timeout SECONDS  Limit for one run. Default: 30
	  --jobs N           Records to work on at once. Default: one for each core

	Examples
	  $ cnx run fix.bas vendor.mrc
	  $ cnx run fix.bas vendor.mrc --out fixed.mrc
	  $ cnx run MyBook:AddNote one.mrk --cursor 245:6 --answers answers.json --json
	  $ cnx run fix.bas *.mrc --to xml
`;

const flags = {
	...outputFlags,
	...encodingFlag,
	...replayFlags,
	...networkFlags,
	...reportFlags,
	...whereFlags,
	new: {type: 'string'},
	answers: {type: 'string'},
	defaults: {type: 'boolean'},
	cursor: {type: 'string'},
	select: {type: 'string'},
	window: {type: 'string'},
	alsoOpen: {type: 'string', isMultiple: true},
	precomposed: {type: 'boolean'},
	clipboard: {type: 'string'},
	list: {type: 'boolean'},
	trace: {type: 'boolean'},
} as const;

function checkOutput(plan: OutputPlan | undefined, files: readonly string[], isJson: boolean): void {
	if (plan && files.length === 0) {
		throw new UserError('--out and --to write the records that were given, and no file of records was named.');
	}

	if (plan && plan.path === undefined && isJson) {
		throw new UserError('--json and the records cannot share standard output. Add --out FILE.');
	}
}

/** Of all that `cnx check` would warn of, only this makes a macro act here as it would not in Connexion. */
function delimiterWarnings({compilation}: Replay): string[] {
	const found = compilation.diagnostics.find(({severity, message}) => severity === 'warning' && message.includes('ǂ'));
	return found ? [`${found.source.name}:${found.line}: ${found.message}`] : [];
}

async function runBatch(batch: Batch, input: RecordInput, plan: OutputPlan | undefined, hasFiles: boolean): Promise<number> {
	const onStop = () => {
		input.progress.warn(`Stopped${hasFiles ? ` after ${batch.summary}` : '.'}${plan?.path === undefined ? '' : ` Nothing was written to ${plan.path}.`}`);
	};

	await stoppingOnInterrupt(onStop, async () => batch.run());
	if (hasFiles && !batch.isCutShort) {
		input.progress.warn(`${batch.summary}${plan?.path === undefined ? '' : ` Wrote ${plan.path}.`}`);
	}

	return batch.hasFailed ? exitStatus.failed : exitStatus.success;
}

export default defineCommand({
	help,
	flags,
	async run([macro, ...files], flags) {
		if (macro === undefined) {
			throw new UserError('run needs a macro: a source file, or Book!Macro. See cnx run --help.');
		}

		const plan = planOutput(flags);
		const isJson = flags.json ?? false;
		checkOutput(plan, files, isJson);
		const jobs = parseFlag('jobs', flags.jobs, parseJobs);
		const where = parseWhere(flags.where, files);
		const profile = new Profile({home: parseFlag('home', flags.home, String), drives: parseDrives(flags.drive), network: await parseNetworkGrants(flags)});
		const macros = createMacroLoader(profile, bookFolders(profile, flags.macros));
		const source = macros.library.find(macro);
		if (source.text.includes('\u001E\u001D')) {
			throw new UserError(`${macro} holds MARC records. The macro comes first: cnx run MACRO RECORDS.`);
		}

		const encoding = encodingOf(flags);
		const input = new RecordInput(files, {rejectsBeside: rejectsPlace(plan, files), encoding, defersFields: jobs !== 1 && !flags.list});
		const trace = (call: ObjectCall) => {
			const line = traceLine(call);
			if (line !== undefined) {
				input.progress.warn(line);
			}
		};

		const answers = parseFlag('answers', flags.answers, file => parseAnswers(readText(file), file));
		const replay = new Replay(source, macros, profile, {
			answers,
			defaults: flags.defaults,
			cursor: parseFlag('cursor', flags.cursor, parseCursor),
			selection: parseFlag('select', flags.select, parseSelection),
			itemType: parseFlag('window', flags.window, parseItemType),
			alsoOpen: flags.alsoOpen?.flatMap(file => parseFlag('also-open', file, name => readSoundRecords(name, {encoding, onWarning: warn})) ?? []),
			isList: flags.list,
			clipboard: flags.clipboard,
			keepsPrecomposed: flags.precomposed,
			now: parseFlag('now', flags.now, parseLocalTime),
			timeoutSeconds: parseFlag('timeout', flags.timeout, parseSeconds),
			watchers: flags.trace ? {onObjectCall: trace} : undefined,
		});
		const {compileError} = replay;
		const warnings = delimiterWarnings(replay);
		for (const text of compileError ? [compileError.message] : warnings.map(warning => `warning: ${warning}`)) {
			warn(text);
		}

		if (compileError && !isJson) {
			return exitStatus.failed;
		}

		const target = compileError ? undefined : plan;
		const output = target && await RecordOutput.open(target, input, {keepCoding: true});
		const newOutput = await openNewOutput(compileError ? undefined : flags.new, plan, files);
		const reportFile = openReport(compileError ? undefined : flags.report, {job: 'run', lead: `${path.basename(source.name)} on`, files});
		const report = reportFile && new RunReportOutput(reportFile, input);
		const batch = new Batch({
			replay, input, output, newOutput, report, where, jobs, isJson, warnings, isOnce: files.length === 0 || Boolean(flags.list), isTraced: Boolean(flags.trace),
		});
		const status = await runBatch(batch, input, target, files.length > 0);
		for (const remark of [newOutput.summary, reportFile && `Wrote the report ${reportFile.file}.`].filter(text => text !== undefined)) {
			warn(remark);
		}

		return compileError ? exitStatus.failed : status;
	},
});
