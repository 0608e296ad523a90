import type {Editor} from '../../editor/editor.js';
import {selectRange} from '../../editor/motions.js';
import {deleteSelection, insertText, selectedText} from '../../editor/typing.js';
import type {Client} from '../state/client.js';
import {command, editorCommand, type CommandGroup} from './command.js';
import {refusePlaceholder} from './placeholder.js';

function copy(client: Client, text: string | undefined): boolean {
	if (text !== undefined) {
		client.clipboard.text = text;
	}

	return text !== undefined;
}

function rangeCommand<Name extends string>(name: Name, help: string, after: (editor: Editor) => boolean) {
	return editorCommand({
		name,
		help,
		parameters: ['startRow: number', 'startColumn: number', 'endRow: number', 'endColumn: number'],
		run: ({editor, client}, ...[startRow, startColumn, endRow, endColumn]) =>
			selectRange(editor, {row: startRow, column: startColumn}, {row: endRow, column: endColumn}) && copy(client, selectedText(editor)) && after(editor),
	});
}

export const clipboardCommands = {
	title: 'The clipboard',
	commands: [
		rangeCommand('Copy', 'Copies a range, both ends included, and leaves it selected.', () => true),
		rangeCommand('Cut', 'Cuts a range, both ends included.', deleteSelection),
		editorCommand({
			name: 'Paste',
			help: 'Types the clipboard\'s Unicode text at the cursor.',
			run(subject) {
				const {text} = subject.client.clipboard;
				refusePlaceholder(subject, text);
				return text !== '' && insertText(subject.editor, text);
			},
		}),
		editorCommand({name: 'CopySelected', help: 'Copies the selection.', run: ({editor, client}) => copy(client, selectedText(editor))}),
		editorCommand({name: 'CutSelected', help: 'Cuts the selection.', run: ({editor, client}) => copy(client, selectedText(editor)) && deleteSelection(editor)}),
		editorCommand({
			name: 'CopyField',
			help: 'Copies the cursor\'s field in Unicode, and drops the selection.',
			run({editor, client}) {
				if (editor.selection) {
					editor.moveTo(editor.selection.from.row === editor.cursor.row ? editor.selection.from : editor.cursor);
				}

				return copy(client, editor.currentRow?.text);
			},
		}),
		command({
			name: 'CopyControlNumber',
			help: 'Copies the OCLC number or ARN, or `NEW`.',
			run: client => copy(client, client.recordWindow?.controlNumber),
		}),
	],
} satisfies CommandGroup;
