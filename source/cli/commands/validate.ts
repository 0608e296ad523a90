import {parseIgnored} from '../../review/problems.js';
import {countOf} from '../../system/counts.js';
import {UserError} from '../../system/user-error.js';
import {defineCommand, exitStatus} from '../command.js';
import {stoppingOnInterrupt} from '../interrupt.js';
import {RecordInput} from '../record-input.js';
import {encodingFlag, encodingHelp, encodingOf} from '../encoding-flag.js';
import {parseFlag} from '../replay-flags.js';
import {openReport, reportFlags, reportHelp} from '../report-output.js';
import {Validation} from '../validate/validation.js';

const help = `
	Check MARC records against the rules of MARC 21 and OCLC.

	Usage
	  $ cnx validate FILE...

	The problems are grouped by kind, with the numbers of their records. No file
	is changed; - is standard input. The exit status is 1 if there are problems.

	Options
	  --ignore WHAT  Leave out a tag (035, 9XX, LDR), a kind, or a kind in one tag
	                 (035:subfield). May be repeated, or be a list with commas
	  --encoding NAME  ${encodingHelp}
	  --json         One JSON object a record
	  ${reportHelp}

	Kinds
	  tag        A tag is not defined        character   A character is not allowed
	  indicator  An indicator is wrong       length      Too long or too short
	  subfield   A subfield is not defined   code        A code is not valid
	  repeated   It may occur only once      obsolete    A code is obsolete
	  missing    It is required              number      An ISBN or the like is wrong
	  empty      It holds nothing            main-entry  The 1XX or 240 is wrong
	  damaged    A record cannot be read

	Examples
	  $ cnx validate vendor.mrc
	  $ cnx validate vendor.mrc --ignore 035 --ignore obsolete
	  $ cnx validate vendor.mrc --report problems.html
`;

export default defineCommand({
	help,
	flags: {
		...reportFlags, ...encodingFlag, json: {type: 'boolean'}, ignore: {type: 'string', isMultiple: true},
	},
	async run(files, flags) {
		if (files.length === 0) {
			throw new UserError('validate needs a file of records. See cnx validate --help.');
		}

		const tests = (flags.ignore ?? []).map(text => parseFlag('ignore', text, parseIgnored));
		const input = new RecordInput(files, {encoding: encodingOf(flags)});
		const report = openReport(flags.report, {job: 'validate', lead: 'Validation of', files});
		const validation = new Validation({
			input, report, isJson: flags.json ?? false, hasSeveralFiles: files.length > 1, isIgnored: problem => tests.some(test => test?.(problem)),
		});
		const onStop = () => {
			input.progress.warn(`Stopped.${report ? ` Nothing was written to ${report.file}.` : ''}`);
		};

		await stoppingOnInterrupt(onStop, async () => validation.run());
		const {tally, ignored, isCutShort} = validation;
		const remarks = ignored > 0 ? [`Ignored ${countOf(ignored, 'problem')} (${flags.ignore?.join(', ')}).`] : [];
		report?.commit(remarks);
		if (!isCutShort) {
			input.progress.warn([tally.summary, ...remarks, ...report ? [`Wrote ${report.file}.`] : []].join(' '));
		}

		return tally.problems > 0 ? exitStatus.failed : exitStatus.success;
	},
});
