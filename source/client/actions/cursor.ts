// Moving, selecting and deleting in a record. These have keys, and are in no menu.
import {dataCell, tagCell} from '../../editor/cells.js';
import type {Editor} from '../../editor/editor.js';
import {selectElement, selectElementByLine} from '../../editor/fixed.js';
import {
	byRows, cellEnd, cellStart, enterCell, move, recordEnd, recordStart, stopLeft, stopRight, wordLeft, wordRight, type Motion,
} from '../../editor/motions.js';
import {deleteBy} from '../../editor/typing.js';
import {fixedLayout} from '../../marc/fixed-field.js';
import type {Client} from '../state/client.js';
import {perform} from '../commands/dispatch.js';
import {
	pageSize, recordAction, refuseIfControlled, type Action,
} from './action.js';
import {commandAction} from './command-action.js';

const describe = (id: string, label: string, ...keys: string[]) => ({
	id, path: label, help: `${label}.`, keys,
});

/** The direction in which the fixed-field panel lies from the fields. */
const towardPanel = ({fixedFieldPosition}: Client) => fixedFieldPosition === 2 ? 1 : -1;

function enterPanel(editor: Editor, client: Client): boolean {
	const {elements, rows} = fixedLayout(editor.format);
	const nearest = towardPanel(client) < 0 ? rows.at(-1)?.[0] : elements[0];
	return selectElement(editor, nearest?.label ?? '');
}

function leavePanel(editor: Editor, client: Client): void {
	enterCell(editor, towardPanel(client) < 0 ? 0 : editor.rows.length - 1, tagCell);
}

/** A person moves by screen lines; keys that a macro sends move by rows, as in a replay. */
function moveLines(editor: Editor, client: Client, count: number, extend: boolean): boolean {
	return client.screen && client.runningMacros.length === 0 ? client.screen.moveByLines(count, extend) : move(editor, byRows(count), extend);
}

/** Up or down, on into the fixed field and out of it. */
function moveVertically(editor: Editor, client: Client, step: -1 | 1): void {
	if (!editor.fixedCursor) {
		if (!moveLines(editor, client, step, false) && step === towardPanel(client)) {
			enterPanel(editor, client);
		}
	} else if (!selectElementByLine(editor, step) && step !== towardPanel(client)) {
		leavePanel(editor, client);
	}
}

function * tabOn(editor: Editor, client: Client, step: -1 | 1) {
	if (yield * perform(client, 'TabKey', step > 0)) {
		return;
	}

	if (editor.fixedCursor && step !== towardPanel(client)) {
		leavePanel(editor, client);
	} else if (!editor.fixedCursor && step === towardPanel(client)) {
		enterPanel(editor, client);
	}
}

function selecting(id: string, label: string, key: string | string[], motion: Motion): Action {
	return recordAction(describe(`select.${id}`, `Select ${label}`, ...[key].flat()), editor => !editor.fixedCursor && move(editor, motion, true));
}

function deleting(description: ReturnType<typeof describe>, remove: (editor: Editor, client: Client) => unknown): Action {
	return recordAction(description, (editor, client) => {
		refuseIfControlled(editor, client);
		return remove(editor, client);
	});
}

export const cursorActions: readonly Action[] = [
	commandAction(describe('cursor.left', 'Cursor left', 'Left'), 'KeyLeft'),
	commandAction(describe('cursor.right', 'Cursor right', 'Right'), 'KeyRight'),
	recordAction(describe('cursor.up', 'Cursor up', 'Up'), (editor, client) => {
		moveVertically(editor, client, -1);
	}),
	recordAction(describe('cursor.down', 'Cursor down', 'Down'), (editor, client) => {
		moveVertically(editor, client, 1);
	}),
	recordAction(describe('cursor.page-up', 'Page up', 'PageUp'), (editor, client) => moveLines(editor, client, -pageSize(client), false)),
	recordAction(describe('cursor.page-down', 'Page down', 'PageDown'), (editor, client) => moveLines(editor, client, pageSize(client), false)),
	commandAction(describe('cursor.cell-start', 'Start of the cell', 'Home'), 'HomeCell'),
	commandAction(describe('cursor.cell-end', 'End of the cell', 'End'), 'EndCell'),
	commandAction(describe('cursor.record-start', 'Start of the record', 'Ctrl+Home'), 'HomeRecord'),
	commandAction(describe('cursor.record-end', 'End of the record', 'Ctrl+End'), 'EndRecord'),
	recordAction(describe('cursor.word-left', 'Word left', 'Ctrl+Left'), editor => move(editor, wordLeft)),
	recordAction(describe('cursor.word-right', 'Word right', 'Ctrl+Right'), editor => move(editor, wordRight)),
	commandAction(describe('cursor.previous-subfield', 'Previous subfield', 'Alt+Left', 'Alt+,'), 'PrevSubfield'),
	commandAction(describe('cursor.next-subfield', 'Next subfield', 'Alt+Right', 'Alt+.'), 'NextSubfield'),
	recordAction(describe('cursor.next-cell', 'Next cell', 'Tab'), (editor, client) => tabOn(editor, client, 1)),
	recordAction(describe('cursor.previous-cell', 'Previous cell', 'Shift+Tab', 'Ctrl+Up'), (editor, client) => tabOn(editor, client, -1)),
	recordAction(describe('cursor.other-area', 'Between the fixed field and the fields', 'F6', 'Shift+F6'), editor =>
		editor.fixedCursor ? move(editor, (_, place) => place) : selectElement(editor, 'Type')),
	selecting('left', 'left', 'Shift+Left', stopLeft),
	selecting('right', 'right', 'Shift+Right', stopRight),
	recordAction(describe('select.up', 'Select up', 'Shift+Up'), (editor, client) => !editor.fixedCursor && moveLines(editor, client, -1, true)),
	recordAction(describe('select.down', 'Select down', 'Shift+Down'), (editor, client) => !editor.fixedCursor && moveLines(editor, client, 1, true)),
	selecting('word-left', 'a word left', 'Ctrl+Shift+Left', wordLeft),
	selecting('word-right', 'a word right', 'Ctrl+Shift+Right', wordRight),
	selecting('cell-start', 'to the start of the cell', 'Shift+Home', cellStart),
	selecting('cell-end', 'to the end of the cell', 'Shift+End', cellEnd),
	selecting('record-start', 'to the start of the record', ['Ctrl+Shift+Home', 'Alt+Shift+Home'], recordStart),
	selecting('record-end', 'to the end of the record', ['Ctrl+Shift+End', 'Alt+Shift+End'], recordEnd),
	recordAction(describe('select.none', 'Drop the selection', 'Esc'), editor => !editor.fixedCursor && move(editor, (_, place) => place)),
	deleting(describe('delete.forward', 'Delete', 'Delete'), (_, client) => perform(client, 'DeleteKey')),
	deleting(describe('delete.backward', 'Delete backward', 'Backspace'), (_, client) => perform(client, 'Backspace')),
	deleting(describe('delete.word', 'Delete the word before', 'Ctrl+Backspace', 'Alt+Backspace'), editor => editor.cursor.cell === dataCell && deleteBy(editor, wordLeft)),
	deleting(describe('delete.rest', 'Delete to the end of the cell', 'Ctrl+Delete'), (_, client) => perform(client, 'DeleteToEndOfCell')),
];
