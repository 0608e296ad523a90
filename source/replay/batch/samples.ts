// The runs of a batch that are worth keeping as cases for `cnx test`.
import type {Client} from '../../client/state/client.js';
import type {MarcRecord} from '../../marc/record.js';
import type {MacroSource} from '../../oml/index.js';
import type {SavedRun} from '../regression/save-case.js';
import type {RecordRun} from './record-runner.js';
import type {BatchReview} from './review.js';

/** The first few records are all kept, and after those the first of each group. */
export const sampleLimits = {first: 10, all: 50};

export class RunSamples {
	private readonly runs = new Map<number, SavedRun>();

	constructor(private readonly client: Client, readonly macro: MacroSource, private readonly review: BatchReview) {}

	/** A rejected result is not one to expect. */
	get cases(): SavedRun[] {
		return [...this.runs].filter(([id]) => !this.review.rejected.has(id)).map(([, run]) => run);
	}

	add(id: number, record: MarcRecord, run: RecordRun, startsGroup: boolean): void {
		if (this.runs.size >= (startsGroup ? sampleLimits.all : sampleLimits.first) || run.failure?.status === 'timeout' || !run.record) {
			return;
		}

		const {failure, messages, effects} = run;
		this.runs.set(id, {
			name: `record ${id}`,
			macro: this.macro,
			records: [record],
			window: run.itemType,
			clipboard: this.client.clipboard.text,
			precomposed: this.client.options.keepsPrecomposed,
			now: new Date(run.started),
			answers: run.answers.answers,
			result: {
				failure, messages, effects, records: [run.record], topRecord: run.topRecord(),
			},
		});
	}
}
