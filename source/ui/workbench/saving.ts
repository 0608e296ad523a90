// Saving and closing macros, with the questions that keep edits from being lost.
import type {Draft} from '../../client/workbench/drafts/draft.js';
import {askYesNo, showForm} from '../../client/state/forms.js';
import type {Task} from '../../task/task.js';
import {shortMacroName} from '../status/action-hints.js';
import {MacroDestination} from './destination.js';
import type {Workbench} from './workbench.js';

/** The draft goes on as the new macro, with its cursor and breakpoints. Each of these returns false if the user chose not to go on. */
export function saveDraftAs(bench: Workbench, draft: Draft): Task<boolean> {
	const destination = new MacroDestination(bench.workspace);
	return showForm({
		title: draft.isReadOnly ? 'Copy to Your Own Book' : 'Save Macro As',
		fields: {name: {kind: 'text', label: '&Name', value: destination.freeName(shortMacroName(draft.saved.name))}, book: destination.field},
		note: draft.isReadOnly ? 'A bundled macro cannot be changed, but a copy of it can.' : undefined,
		buttons: [draft.isReadOnly ? 'Copy' : 'Save'],
		submit({name, book}) {
			draft.saved = destination.create(book, name, draft.buffer.text);
			draft.reload(draft.saved.text);
			bench.client.notify(`Saved as ${draft.saved.name}.`);
		},
	});
}

export function * saveDraft(bench: Workbench, draft: Draft): Task<boolean> {
	const {saved: {name, path}, isReadOnly} = draft;
	if (path === undefined || isReadOnly) {
		return yield * saveDraftAs(bench, draft);
	}

	bench.pickUpChanges(draft);
	const {newerText} = draft;
	const overwrites = newerText === undefined
		|| (yield * askYesNo('Macro Changed on Disk', `Another program has changed ${name}. Write over it?\n\nNo reads that version instead; Undo then brings yours back.`, {isRisky: true}));
	bench.client.notice = undefined;
	if (overwrites) {
		draft.save();
		bench.client.notify(`Saved ${name}.`);
	} else if (overwrites === false && newerText !== undefined) {
		draft.reload(newerText);
	}

	return overwrites === true;
}

function * offerToSave(bench: Workbench, draft: Draft): Task<boolean> {
	if (!draft.isEdited) {
		return true;
	}

	bench.show(draft);
	const saves = yield * askYesNo('Unsaved Macro', `Save your edits to ${draft.saved.name}?`);
	return saves ? yield * saveDraft(bench, draft) : saves === false;
}

export function * closeDraft(bench: Workbench, draft: Draft): Task {
	if (yield * offerToSave(bench, draft)) {
		bench.close(draft);
	}
}

export function * settleDrafts(bench: Workbench): Task<boolean> {
	for (const draft of bench.drafts) {
		if (!(yield * offerToSave(bench, draft))) {
			return false;
		}
	}

	return true;
}
