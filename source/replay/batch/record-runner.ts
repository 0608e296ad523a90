// Runs a macro on one record after another while a person watches, and can be asked.
import {newRecordsOf} from '../../client/cataloging/new-records.js';
import {runProgram} from '../../client/macros/run-macro.js';
import {Client} from '../../client/state/client.js';
import type {MarcRecord} from '../../marc/record.js';
import type {MacroSource, Program, SourceLine} from '../../oml/index.js';
import type {Effect} from '../../platform/index.js';
import type {DialogEvent, DialogState} from '../../task/dialog-state.js';
import type {Task} from '../../task/task.js';
import {AnswersRecorder} from '../answers-recorder.js';
import {createClock} from '../clock.js';
import {defaultTimeoutSeconds, TimedOut} from '../drive.js';
import {failureOf, type Failure} from '../failure.js';
import type {RunEvents} from '../run-notes.js';
import {StandIn, type EntryStatus, type FileEntry} from './stand-in.js';
import {StandingAnswers, type Remembered} from './standing-answers.js';

export type RecordRun = RunEvents & {
	/** As it last stood, or undefined if it was deleted; after a failure, as it came. */
	readonly record: MarcRecord | undefined;
	readonly status: EntryStatus;
	readonly itemType: number;
	readonly started: number;
	/** The answers that would replay it. */
	readonly answers: Pick<AnswersRecorder, 'answers'>;
	/** Another record that it left on top. */
	readonly topRecord: () => MarcRecord | undefined;
};

export type RunnerOptions = {
	readonly source: MacroSource;
	readonly program: Program;
	readonly reusesAnswers: boolean;
	/** How long the macro may work on one record. The time that a person takes does not count. */
	readonly timeoutSeconds?: number;
	/** What another runner has learned of the person's answers. */
	readonly remembered?: readonly Remembered[];
};

const keptMessages = 1000;
const keptWarnings = 20;

/** Each record gets a client of its own, set up as the person's is, so the macro can change no window that is open. */
export class RecordRunner {
	readonly standing: StandingAnswers;
	/** How often a dialog has had to wait for the person. */
	timesWithPerson = 0;
	/** The client of the run that is under way. */
	private current: Client | undefined;
	private readonly clock = createClock(undefined);
	private readonly batch: {readonly host: Client};
	private stoppedAt: SourceLine | undefined;

	constructor(readonly host: Client, readonly options: RunnerOptions) {
		this.batch = {host};
		this.standing = new StandingAnswers(options.reusesAnswers, milliseconds => {
			this.clock.advance(milliseconds);
		}, options.remembered);
	}

	/** What the macro had done for the record that it was stopped in. */
	get unfinishedEffects(): readonly Effect[] {
		return this.current?.effects ?? [];
	}

	* run(entry: FileEntry): Task<RecordRun> {
		const {source, program} = this.options;
		const warnings: string[] = [];
		const client = this.createClient(warnings);
		const standIn = new StandIn(client, entry);
		const {window} = standIn;
		const started = this.clock.now();
		const answers = new AnswersRecorder();
		const messages = new Set<DialogState>();
		let failure: Failure | undefined;
		try {
			yield * this.drive(runProgram(client, program, source), entry.record, (dialog, event) => {
				answers.observe(dialog, event);
				if (dialog.kind === 'message' && messages.size < keptMessages) {
					messages.add(dialog);
				}
			});
		} catch (error) {
			failure = failureOf(error, this.stoppedAt);
		}

		this.current = undefined;
		return {
			failure,
			warnings,
			itemType: window.itemType,
			started,
			answers,
			record: failure ? entry.record : standIn.record,
			status: standIn.status,
			messages: [...messages].map(({message}) => message),
			// Deleting the record itself waits for the review.
			effects: client.effects.filter(({kind, detail}) => kind !== 'deleted' || detail !== standIn.name),
			newRecords: failure ? [] : newRecordsOf(client),
			topRecord: () => client.recordWindow === window ? undefined : client.editor?.toRecord(),
		};
	}

	private createClient(warnings: string[]): Client {
		const {batch, batch: {host}} = this;
		const onStop = (place: SourceLine) => {
			this.stoppedAt ??= place;
		};

		const client = new Client({
			...host.options, batch, clock: this.clock, runOptions: {onStop},
		});
		client.isOnline = host.isOnline;
		client.fixedFieldPosition = host.fixedFieldPosition;
		client.clipboard.text = host.clipboard.text;
		client.onNotice = ({kind, text}) => {
			if (kind === 'problem' && warnings.length < keptWarnings && !warnings.includes(text)) {
				warnings.push(text);
			}
		};

		this.stoppedAt = undefined;
		this.current = client;
		return client;
	}

	private * drive(task: Task, record: MarcRecord, onEvent: (dialog: DialogState, event: DialogEvent) => void): Task {
		const {timeoutSeconds = defaultTimeoutSeconds} = this.options;
		let deadline = Date.now() + (timeoutSeconds * 1000);
		try {
			for (let step = task.next(); !step.done;) {
				const pause = step.value;
				// A private dialog asks for the person's leave, which no earlier answer may give.
				const dialog = pause.kind === 'dialog' && !pause.isPrivate ? pause.dialog : undefined;
				let event = dialog && this.standing.next(dialog, record);
				if (pause.kind === 'dialog' && !event) {
					this.timesWithPerson++;
					event = yield pause;
					deadline = Date.now() + (timeoutSeconds * 1000);
					if (dialog && event) {
						this.standing.observe(dialog, event);
					}
				} else {
					this.clock.advance(pause.kind === 'sleep' ? pause.milliseconds : 0);
					yield pause.kind === 'wait' ? pause : {kind: 'tick'};
				}

				if (Date.now() > deadline) {
					throw new TimedOut(timeoutSeconds);
				}

				if (dialog && event) {
					onEvent(dialog, event);
				}

				step = task.next(event);
			}
		} finally {
			task.return();
			this.standing.endRecord();
		}
	}
}
