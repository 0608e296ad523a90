import type {Draft} from '../../../client/workbench/drafts/draft.js';
import {
	breakLine, deleteBy, indent, left, lineEnd, lineStart, outdent, right, selectionOrLine, toggleComment, wordLeft, wordRight, type Motion,
} from '../../../client/workbench/drafts/editing.js';
import type {TextBuffer} from '../../../client/workbench/drafts/text-buffer.js';
import {Refusal} from '../../../client/state/refusal.js';
import type {Workbench} from '../workbench.js';
import {CodeView} from './code-view.js';
import type {EditorCommand} from './command.js';
import {completeWord} from './completing.js';

function edit(name: string, keys: string[], change: (buffer: TextBuffer, bench: Workbench) => void): EditorCommand {
	return {
		name,
		keys,
		needs: 'writable',
		run({buffer}, bench) {
			change(buffer, bench);
		},
	};
}

const deleting = (name: string, keys: string[], motion: Motion) => edit(name, keys, buffer => {
	deleteBy(buffer, motion);
});

const travelling = (name: 'Undo' | 'Redo', keys: string[]) => edit(name, keys, buffer => {
	if (!(name === 'Undo' ? buffer.undo() : buffer.redo())) {
		throw new Refusal(`There is nothing to ${name.toLowerCase()}.`);
	}
});

function copy({buffer}: Pick<Draft, 'buffer'>, {client}: Workbench): void {
	client.clipboard.text = buffer.textIn(selectionOrLine(buffer));
}

export const textCommands: readonly EditorCommand[] = [
	travelling('Undo', ['Ctrl+Z']),
	travelling('Redo', ['Ctrl+Y', 'Alt+Z']),
	edit('Cut the selection or the line', ['Ctrl+X', 'Shift+Delete'], (buffer, bench) => {
		copy({buffer}, bench);
		buffer.replace(selectionOrLine(buffer), '');
	}),
	{name: 'Copy the selection or the line', keys: ['Ctrl+C', 'Ctrl+Insert'], run: copy},
	edit('Paste', ['Ctrl+V', 'Shift+Insert'], (buffer, {client}) => {
		buffer.replace(buffer.selection, client.clipboard.text);
	}),
	{
		name: 'Select all',
		keys: ['Ctrl+A'],
		run({buffer}) {
			buffer.select(buffer.whole);
		},
	},
	{
		name: 'Complete the word', keys: ['Ctrl+Space'], needs: 'writable', help: 'Choose a CS command, a built-in, or one of the macro\'s own names.', run: completeWord,
	},
	edit('Insert the delimiter, Chr(223)', ['Ctrl+D'], buffer => {
		const isInString = buffer.currentLine.slice(0, buffer.selection.from.column).split('"').length % 2 === 0;
		buffer.replace(buffer.selection, isInString ? '" & Chr(223) & "' : 'Chr(223)');
	}),
	edit('Comment or uncomment the lines', ['Ctrl+T'], toggleComment),
	edit('Indent', ['Tab'], indent),
	edit('Outdent', ['Shift+Tab', 'Ctrl+U'], outdent),
	edit('New line, indented', ['Enter'], breakLine),
	deleting('Delete', ['Delete'], right),
	deleting('Delete backwards', ['Backspace'], left),
	deleting('Delete the word after', ['Ctrl+Delete'], wordRight),
	deleting('Delete the word before', ['Ctrl+Backspace', 'Alt+Backspace'], wordLeft),
];

const moves: Record<string, Motion> = {
	Left: left,
	Right: right,
	'Ctrl+Left': wordLeft,
	'Ctrl+Right': wordRight,
	'Alt+Left': wordLeft,
	'Alt+Right': wordRight,
	Home: lineStart,
	End: lineEnd,
	'Ctrl+Home': ({whole}) => whole.from,
	'Ctrl+End': ({whole}) => whole.to,
};

/** The usual keys move the cursor, and with Shift select. Returns whether this was one. */
export function moveByKey(buffer: TextBuffer, chord: string): boolean {
	const view = CodeView.of(buffer);
	const key = chord.replace('Shift+', '');
	const extend = key !== chord;
	const lines = ({
		Up: -1, Down: 1, PageUp: 1 - view.height, PageDown: view.height - 1,
	})[key];
	const motion = moves[key];
	if (buffer.hasSelection && (chord === 'Left' || chord === 'Right')) {
		buffer.moveTo(buffer.selection[chord === 'Left' ? 'from' : 'to']);
	} else if (motion) {
		buffer.moveTo(motion(buffer), extend);
	} else if (lines !== undefined) {
		view.moveByLines(lines, extend);
	}

	return motion !== undefined || lines !== undefined;
}
