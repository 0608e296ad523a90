import {completionsAt, MacroDocument} from '../../../authoring/index.js';
import {Refusal} from '../../../client/state/refusal.js';
import type {Draft} from '../../../client/workbench/drafts/draft.js';
import {Picker} from '../../panels/picker.js';
import type {Workbench} from '../workbench.js';

/** Lists what could stand at the cursor. The choice takes the place of what has been typed of it. */
export function completeWord({source, buffer}: Draft, {workspace}: Workbench): void {
	const document = new MacroDocument(source, (reference, from) => workspace.macros.library.find(reference, from));
	const {typed: {line, start, end}, choices} = completionsAt(document, buffer.cursor);
	if (choices.length === 0) {
		throw new Refusal('There is nothing to complete here.');
	}

	const typed = {from: {line, column: start}, to: {line, column: end}};
	workspace.open(new Picker(workspace, {
		title: 'Complete the word',
		verb: 'insert',
		query: buffer.textIn(typed),
		choices: choices.map(({text, kind, signature, help}) => ({
			label: text,
			detail: kind,
			help: `${signature}  ${help}`,
			pick() {
				buffer.replace(typed, text);
			},
		})),
	}));
}
