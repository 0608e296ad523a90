import {
	isCombo, isNotice, membersOf, shownText,
} from '../oml/dialog/controls.js';
import {intentOf} from '../oml/dialog/intent.js';
import type {ControlState, DialogEvent, DialogState} from '../task/dialog-state.js';
import {patienceSeconds} from './answers-events.js';
import {
	choicesOf, findButton, findChoice, findControl, meansEscape, tidy,
} from './answers-lookup.js';
import type {Answer, AnswerValue} from './public-types.js';

type RecordedAnswer = {
	readonly dialog: DialogState;
	readonly values: Map<string, AnswerValue>;
	/** Undefined while the entry is being written. */
	button?: string | null;
	/** The control that is being typed in. */
	typing?: string;
	endsIdle?: boolean;
};

const nameOf = (dialog: DialogState, control: ControlState) => findControl(dialog, control.id) === control ? control.id : `#${control.number}`;

function buttonName(dialog: DialogState, button: ControlState): string {
	const caption = tidy(shownText(button));
	const names = [caption, button.id].filter(name => name !== '' && !meansEscape(name));
	return button.kind === 'CancelButton' ? 'Cancel' : names.find(name => findButton(dialog, name) === button) ?? `#${button.number}`;
}

/** An item's text reads better than its index, where it names that item alone. */
function choiceName(dialog: DialogState, control: ControlState, index: number): AnswerValue {
	const choice = choicesOf(dialog, control)[index] ?? '';
	const text = isCombo(control) ? choice : tidy(choice);
	return text !== '' && findChoice(dialog, control, text) === index ? text : index;
}

function toAnswer({dialog, values, button, endsIdle}: RecordedAnswer): Answer {
	const text = dialog.kind === 'input' ? values.get('Text') : undefined;
	return {
		...(text === undefined ? values.size > 0 && {set: Object.fromEntries(values)} : {text: String(text)}),
		...(button === undefined && endsIdle && {wait: patienceSeconds}),
		button: button ?? null,
	};
}

/** Watches what a person does to a run's dialogs, and writes the answers that replay it. */
export class AnswersRecorder {
	private readonly entries: RecordedAnswer[] = [];

	get answers(): Answer[] {
		return this.entries.map(entry => toAnswer(entry));
	}

	/** Call it with each event before the dialog gets the event. */
	observe(dialog: DialogState, event: DialogEvent): void {
		if (isNotice(dialog)) {
			return;
		}

		const entry = this.entryFor(dialog);
		entry.endsIdle = event.kind === 'idle';
		const intent = intentOf(dialog, event);
		switch (intent?.kind) {
			case 'press': {
				entry.button = buttonName(dialog, intent.control);
				break;
			}

			case 'dismiss': {
				entry.button = 'Cancel';
				break;
			}

			case 'choose': {
				this.recordChoice(entry, intent.control, intent.value);
				break;
			}

			case 'edit': {
				this.recordText(entry, intent.control, intent.state.text);
				break;
			}

			default:
		}
	}

	/** An entry takes its place when its dialog first waits, as a replay takes it; a nested dialog's entries follow. */
	private entryFor(dialog: DialogState): RecordedAnswer {
		let entry = this.entries.findLast(candidate => candidate.dialog === dialog);
		if (!entry || entry.button !== undefined) {
			entry = {dialog, values: new Map()};
			this.entries.push(entry);
		}

		return entry;
	}

	/** A dialog function sees each value that a control passes through, so a second one starts another entry. */
	private record(entry: RecordedAnswer, name: string, value: AnswerValue): RecordedAnswer {
		if (entry.values.has(name) && entry.dialog.hasFunction) {
			entry.button = null;
			return this.record(this.entryFor(entry.dialog), name, value);
		}

		entry.values.set(name, value);
		entry.typing = undefined;
		return entry;
	}

	private recordChoice(entry: RecordedAnswer, control: ControlState, value: number): void {
		const {dialog} = entry;
		const group = dialog.controls[control.group ?? -1];
		if (group) {
			this.record(entry, nameOf(dialog, group), choiceName(dialog, group, membersOf(dialog.controls, group.number).indexOf(control)));
		} else {
			this.record(entry, nameOf(dialog, control), control.items.length > 0 ? choiceName(dialog, control, value) : value === 1);
		}
	}

	private recordText(entry: RecordedAnswer, control: ControlState, text: string): void {
		const name = nameOf(entry.dialog, control);
		if (text === control.text) {
			return;
		}

		if (entry.typing === name) {
			// The dialog function may have rewritten the box, and will again: keep the keys, not their outcome.
			const isAppended = control.text !== '' && text.startsWith(control.text);
			entry.values.set(name, isAppended ? String(entry.values.get(name)) + text.slice(control.text.length) : text);
		} else {
			this.record(entry, name, text).typing = name;
		}
	}
}
