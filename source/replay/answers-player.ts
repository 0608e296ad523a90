import {isNotice} from '../oml/dialog/controls.js';
import type {DialogEvent, DialogState} from '../task/dialog-state.js';
import {
	eventsOf, idle, idleMilliseconds, Misfit, patienceSeconds, press, type Events,
} from './answers-events.js';
import {
	describeControls, summarize, titleOf, type DialogSummary,
} from './answers-summary.js';
import type {Answer} from './public-types.js';

/** Ends a run that waits for a person. It is not an OmlError, so `On Error` cannot hide it. */
export class NeedsAnswer extends Error {
	override name = 'NeedsAnswer';

	constructor(problem: string, dialog: DialogState) {
		super(`${problem}\n${describeControls(dialog)}`);
	}
}

type AnswererOptions = {
	readonly answers?: readonly Answer[];
	/** Where the answers run out, press the default button. */
	readonly defaults?: boolean;
	/** Called as a dialog is left idle. */
	readonly advanceClock: (milliseconds: number) => void;
};

/** How often the defaults answer a dialog that looks the same each time, and one that only keeps its caption. */
const repeatLimits = {sameText: 100, sameCaption: 2000};

const mostKeptWhole = 20;

/** Plays a person's part in one run of a macro. */
export class Answerer {
	/** The text of every `MsgBox`, in order. */
	readonly messages: string[] = [];
	/** Few callers ask what they showed, so the latest are summed up only then. */
	private readonly justClosed: DialogState[] = [];
	private readonly closed: DialogSummary[] = [];
	/** Innermost first, each with the events still to come. */
	private open: Array<{dialog: DialogState; events: Events}> = [];
	private readonly repeats = new Map<string, number>();
	private used = 0;

	constructor(private readonly options: AnswererOptions) {}

	/** Each form and input box as it closed, in the order of closing. */
	get dialogs(): DialogSummary[] {
		return [...this.closed, ...summaries([...this.justClosed, ...this.open.map(({dialog}) => dialog)])];
	}

	/** The next thing that the person does to this dialog. */
	next(dialog: DialogState): DialogEvent {
		const step = this.eventsFor(dialog).next();
		if (step.done) {
			const problem = this.options.defaults ? 'The default button did not close' : 'No answer is left for';
			throw new NeedsAnswer(`${problem} ${titleOf(dialog)}`, dialog);
		}

		if (step.value.kind === 'idle') {
			this.options.advanceClock(idleMilliseconds);
		}

		return step.value;
	}

	private eventsFor(dialog: DialogState): Events {
		if (this.open.some(entry => entry.dialog.isClosed)) {
			this.justClosed.push(...this.open.map(entry => entry.dialog).filter(({isClosed}) => isClosed));
			this.open = this.open.filter(entry => !entry.dialog.isClosed);
			this.closed.push(...summaries(this.justClosed.splice(0, this.justClosed.length - mostKeptWhole)));
		}

		let events = this.open.find(entry => entry.dialog === dialog)?.events;
		if (!events) {
			events = this.play(dialog);
			this.open.unshift({dialog, events});
		}

		return events;
	}

	private * play(dialog: DialogState): Events {
		const {answers = [], defaults} = this.options;
		if (dialog.kind === 'message') {
			this.messages.push(dialog.message);
		}

		if (isNotice(dialog)) {
			yield press('Enter');
		}

		for (let answer = answers[this.used]; answer; answer = answers[this.used]) {
			const number = ++this.used;
			try {
				yield * eventsOf(dialog, answer);
			} catch (error) {
				throw error instanceof Misfit ? new NeedsAnswer(`Answer ${number} does not fit ${titleOf(dialog)}: ${error.message}`, dialog) : error;
			}
		}

		if (defaults) {
			this.countRepeat(dialog, [dialog.caption, ...summarize(dialog).text, ''].join('\0'), repeatLimits.sameText);
			this.countRepeat(dialog, dialog.caption, repeatLimits.sameCaption);
			yield press('Enter');
		}

		yield * idle(patienceSeconds, () => dialog.hasFunction);
	}

	private countRepeat(dialog: DialogState, likeness: string, limit: number): void {
		const count = (this.repeats.get(likeness) ?? 0) + 1;
		this.repeats.set(likeness, count);
		if (count > limit) {
			throw new NeedsAnswer(`After its default button, ${titleOf(dialog)} keeps coming back`, dialog);
		}
	}
}

function summaries(dialogs: readonly DialogState[]): DialogSummary[] {
	return dialogs.filter(({kind}) => kind !== 'message').map(dialog => summarize(dialog));
}
