import {UserError} from '../../system/user-error.js';
import {defineCommand, exitStatus} from '../command.js';
import {stoppingOnInterrupt} from '../interrupt.js';
import {countOf} from '../progress.js';
import {RecordInput} from '../record-input.js';
import {
	outputFlags, outputHelp, planOutput, RecordOutput, rejectsPlace, type OutputPlan,
} from '../record-output.js';

const help = `
	Convert MARC records between file formats.

	Usage
	  $ cnx convert FILE... [--out FILE] [--to FORMAT]

	The format of each FILE is detected from its content; - is standard input.
	A record that cannot be read or written is reported and kept in a rejects
	file beside the output, and the exit status is then 1.

	Options
	  ${outputHelp}

	Examples
	  $ cnx convert vendor.mrc --out vendor.mrk
	  $ cnx convert january.xml february.xml --out load.mrc --to marc8
	  $ cnx convert - --to json < vendor.mrc
`;

async function convert(input: RecordInput, plan: OutputPlan): Promise<void> {
	const output = await RecordOutput.open(plan, input);
	for await (const batch of input) {
		for (const record of batch) {
			output.write(record);
		}

		await output.flush();
		if (output.isClosed) {
			break;
		}
	}

	await output.commit();
	if (plan.path !== undefined && !output.isClosed) {
		input.progress.warn(`Wrote ${countOf(output.written, 'record')} to ${plan.path}.`);
	}
}

export default defineCommand({
	help,
	flags: outputFlags,
	async run(files, flags) {
		const plan = planOutput(flags);
		if (files.length === 0 || !plan) {
			throw new UserError(`convert needs ${files.length === 0 ? 'a file of records' : '--out FILE or --to FORMAT'}. See cnx convert --help.`);
		}

		const input = new RecordInput(files, {rejectsBeside: rejectsPlace(plan, files)});
		const onStop = () => {
			input.progress.warn(plan.path === undefined ? 'Stopped.' : `Stopped. Nothing was written to ${plan.path}.`);
		};

		await stoppingOnInterrupt(onStop, async () => convert(input, plan));
		return input.rejected > 0 ? exitStatus.failed : exitStatus.success;
	},
});
