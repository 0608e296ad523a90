// Keys that Connexion uses for one thing, and most other programs for another.
import {whyDisabled} from '../../client/actions/action.js';
import {findAction} from '../../client/actions/index.js';
import type {Client} from '../../client/state/client.js';
import {showForm} from '../../client/state/forms.js';
import {bindingFor, isCustomKey, plainKeyFor} from '../../client/actions/keys/keymap.js';
import {pressKey, runAction, runBinding} from '../../client/actions/keys/press-key.js';
import type {Key} from '../../task/key.js';
import type {Task} from '../../task/task.js';

type Habit = {
	/** What the key does here. */
	readonly does: string;
	/** The action that the habit is after, and its name in a sentence or on a button. */
	readonly meant: readonly [actionId: string, name: string];
	/** For a key that edits: the button that lets it. The user chooses while the other action applies too. */
	readonly button?: string;
};

const habits: Record<string, Habit> = {
	'Ctrl+Y': {does: 'applies local constant data', meant: ['edit.redo', 'Redo'], button: '&Apply'},
	'Ctrl+Shift+Z': {does: 'cancels all changes', meant: ['edit.redo', 'Redo'], button: 'Cancel &All'},
	'Ctrl+A': {does: 'applies online constant data', meant: ['list.mark-all', 'Mark All'], button: '&Apply'},
	'Ctrl+N': {does: 'searches constant data', meant: ['create.bks', 'A new book']},
	'Ctrl+O': {does: 'searches the online save file', meant: ['file.open', 'Open MARC File']},
};

/** Presses a person's key. Where habit may have meant something else, it says what happened, or asks before work could be lost. */
export function * pressWithCare(client: Client, key: Key): Task {
	const {chord} = key;
	const habit = isCustomKey(client, chord) ? undefined : habits[chord];
	const meant = habit && findAction(habit.meant[0]);
	const binding = bindingFor(client, chord);
	if (!meant || !binding) {
		return yield * pressKey(client, key);
	}

	client.menuPath = [];
	const {does, meant: [, name], button} = habit;
	const fact = `${chord} ${does}, as in Connexion.`;
	const advice = `${name} is ${plainKeyFor(client, meant)}.`;
	if (button && !whyDisabled(meant, client)) {
		yield * showForm({
			title: `What Should ${chord} Do?`,
			fields: {},
			note: `${fact}\n${advice}`,
			buttons: [`&${name}`, button],
			submit: (_, chosen) => chosen === 0 ? runAction(client, meant) : runBinding(client, binding),
		});
		return;
	}

	const {editor} = client;
	const rows = editor?.rows;
	if (!button) {
		client.notify(`${fact} ${advice}`);
	}

	yield * runBinding(client, binding);
	if (editor && editor.rows !== rows) {
		client.notify(`${fact} Ctrl+Z takes that back.`);
	}
}
