import {backUp} from '../../system/backup.js';
import {countOf, withCommas} from '../../system/counts.js';
import {isSameFile} from '../../system/same-file.js';
import {UserError} from '../../system/user-error.js';
import {defineCommand, exitStatus} from '../command.js';
import {encodingFlag, encodingHelp, encodingOf} from '../encoding-flag.js';
import {stoppingOnInterrupt} from '../interrupt.js';
import {RecordInput} from '../record-input.js';
import {
	outputFlags, outputHelp, planOutput, RecordOutput, rejectsPlace, type OutputPlan,
} from '../record-output.js';
import {parseWhere, whereFlags, type Where} from '../where-flag.js';

const help = `
	Convert MARC records between file formats.

	Usage
	  $ cnx convert FILE... [--out FILE] [--to FORMAT]

	The format of each FILE is detected from its content; - is standard input.
	A record that cannot be read or written is reported and kept in a rejects
	file beside the output, and the exit status is then 1.

	Options
	  ${outputHelp}
	  --encoding NAME  ${encodingHelp}
	  --where SEARCH  Write only the records that a search finds, such as has:856,
	                650:dogs, 040b:fre or ti:whaling, joined with and, or, not

	Examples
	  $ cnx convert vendor.mrc --out vendor.mrk
	  $ cnx convert january.xml february.xml --out load.mrc --to marc8
	  $ cnx convert vendor.mrc --where "has:856 not has:504" --out online.mrc
	  $ cnx convert *.mrc --to json
`;

async function convert(input: RecordInput, plan: OutputPlan, files: readonly string[], where: Where | undefined): Promise<void> {
	const output = await RecordOutput.open(plan, input);
	for await (const batch of input) {
		for (const record of where ? batch.filter(each => where(each)) : batch) {
			output.write(record);
		}

		await output.flush();
		if (output.isClosed) {
			break;
		}
	}

	// The records that were not picked would be gone for good.
	const original = where && files.find(file => plan.path !== undefined && isSameFile(file, plan.path));
	if (original) {
		input.progress.warn(`The original is kept as ${backUp(original)}.`);
	}

	await output.commit();
	if ((plan.path !== undefined || where) && !output.isClosed) {
		const count = where ? `${withCommas(output.written)} of ${countOf(input.count, 'record')}` : countOf(output.written, 'record');
		input.progress.warn(`Wrote ${count} to ${plan.path ?? 'standard output'}.`);
	}
}

export default defineCommand({
	help,
	flags: {...outputFlags, ...whereFlags, ...encodingFlag},
	async run(files, flags) {
		const plan = planOutput(flags);
		if (files.length === 0 || !plan) {
			throw new UserError(`convert needs ${files.length === 0 ? 'a file of records' : '--out FILE or --to FORMAT'}. See cnx convert --help.`);
		}

		const where = parseWhere(flags.where, files);
		const input = new RecordInput(files, {rejectsBeside: rejectsPlace(plan, files), encoding: encodingOf(flags)});
		const onStop = () => {
			input.progress.warn(plan.path === undefined ? 'Stopped.' : `Stopped. Nothing was written to ${plan.path}.`);
		};

		await stoppingOnInterrupt(onStop, async () => convert(input, plan, files, where));
		return input.rejected > 0 ? exitStatus.failed : exitStatus.success;
	},
});
