import type {Editor} from '../../editor/editor.js';
import {selectedText} from '../../editor/typing.js';
import type {Task} from '../../task/task.js';
import type {Client} from '../state/client.js';
import {perform} from '../commands/dispatch.js';
import {showForm} from '../state/forms.js';
import {Refusal} from '../state/refusal.js';
import {recordAction, type Action} from './action.js';

type Search = {text: string; replacement: string; matchCase: boolean};

const lastSearches = new WeakMap<Client, Search>();

/** A person's search goes on from the top; a macro's does not. */
function * findRound(editor: Editor, client: Client, {text, matchCase}: Search): Task {
	if (yield * perform(client, 'FindText', text, matchCase)) {
		return;
	}

	const {cursor, anchor} = editor;
	yield * perform(client, 'HomeRecord');
	if (!(yield * perform(client, 'FindText', text, matchCase))) {
		editor.moveTo(cursor, anchor);
		throw new Refusal(`"${text}" is not in this record.`);
	}

	client.notify('Went on from the top.');
}

function * findOrReplace(editor: Editor, client: Client): Task {
	const last = lastSearches.get(client);
	const selected = selectedText(editor);
	yield * showForm({
		title: 'Find and Replace',
		fields: {
			text: {kind: 'text', label: 'Fi&nd', value: selected && !selected.includes('\n') ? selected : last?.text},
			replacement: {kind: 'text', label: 'Replace &with', value: last?.replacement},
			matchCase: {kind: 'check', label: 'Match &case', value: last?.matchCase},
		},
		buttons: ['&Find Next', '&Replace', 'Replace &All'],
		* submit(search, button) {
			const {text, replacement, matchCase} = search;
			if (text === '') {
				throw new Refusal('Type the text to find.');
			}

			lastSearches.set(client, search);
			if (button === 2) {
				const count = yield * perform(client, 'ReplaceTextAll', text, replacement, matchCase);
				client.notify(`Replaced ${count} ${count === 1 ? 'match' : 'matches'}.`);
			} else if (button === 0) {
				yield * findRound(editor, client, search);
			} else if (!(yield * perform(client, 'ReplaceText', text, replacement, matchCase))) {
				yield * findRound(editor, client, search);
				yield * perform(client, 'ReplaceText', text, replacement, matchCase);
			}
		},
	});
}

export const findActions: readonly Action[] = [
	recordAction({
		id: 'edit.find', path: 'Edit > &Find/Replace…', keys: ['Ctrl+F'], help: 'Find text in the record, or replace it.',
	}, findOrReplace),
	recordAction({
		id: 'edit.find-next', path: 'Edit > Find &Next', keys: ['Alt+G'], help: 'Find the same text again.',
	}, (editor, client) => {
		const search = lastSearches.get(client);
		return search ? findRound(editor, client, search) : findOrReplace(editor, client);
	}),
];
