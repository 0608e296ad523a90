import {
	addField, deleteRow, findRow, insertRow, moveField, replaceRow, rowAt, setField, textFound, type AddedPlace,
} from '../../editor/fields.js';
import {reformatWindow} from '../cataloging/reformatting.js';
import {topRecord} from '../cataloging/targets.js';
import {
	editorCommand, give, type CommandGroup, type OnRecord,
} from './command.js';
import {warnOfControlText, warnOfPattern} from './field-slips.js';
import {noteRead, refusePlaceholder} from './placeholder.js';

function find(subject: OnRecord, pattern: string, instance: number): number {
	const index = findRow(subject.editor, pattern, instance);
	if (index === -1) {
		warnOfPattern(subject, pattern);
	}

	return index;
}

function checkWritten(subject: OnRecord, text: string, addsAs?: AddedPlace): void {
	refusePlaceholder(subject, text, addsAs);
	warnOfControlText(subject, text);
}

export const fieldCommands = {
	title: 'Fields',
	commands: [
		editorCommand({
			name: 'GetField',
			parameters: ['tagPattern: name', 'instance: number', 'text: outField'],
			help: 'Reads the nth field whose tag fits the pattern: `.` or `#` is any character, `[04]` one of a set.',
			run(subject, pattern, instance, out) {
				const {editor} = subject;
				const row = rowAt(editor, find(subject, pattern, instance));
				noteRead(subject, row);
				return give(out, textFound(editor, row, pattern));
			},
		}),
		editorCommand({
			name: 'GetFieldUnicode',
			parameters: ['tagPattern: name', 'instance: number', 'text: outUnicode'],
			help: 'As GetField, with character references for other scripts.',
			run: (subject, pattern, instance, out) => give(out, textFound(subject.editor, rowAt(subject.editor, find(subject, pattern, instance)), pattern)),
		}),
		editorCommand({
			name: 'GetFieldLine',
			parameters: ['row: number', 'text: outField'],
			help: 'Reads the field in a row.',
			run(subject, number, out) {
				const row = subject.editor.rows[number - 1];
				noteRead(subject, row);
				return give(out, row?.text);
			},
		}),
		editorCommand({
			name: 'GetFieldLineUnicode',
			parameters: ['row: number', 'text: outUnicode'],
			help: 'As GetFieldLine, with character references for other scripts.',
			run: ({editor}, row, out) => give(out, editor.rows[row - 1]?.text),
		}),
		editorCommand({
			name: 'AddField',
			parameters: ['instance: number', 'text: text'],
			help: 'Adds a field as the nth of its tag, or the last; a new tag goes in tag order.',
			run(subject, instance, text) {
				checkWritten(subject, text, {instance});
				return addField(subject.editor, instance, text);
			},
		}),
		editorCommand({
			name: 'AddFieldLine',
			parameters: ['row: number', 'text: text'],
			help: 'Adds a field as that row, or at the end.',
			run(subject, row, text) {
				checkWritten(subject, text, {index: row - 1});
				return insertRow(subject.editor, row - 1, text);
			},
		}),
		editorCommand({
			name: 'SetField',
			parameters: ['instance: number', 'text: text'],
			help: 'Replaces the nth field with the text\'s tag, or adds the field.',
			run(subject, instance, text) {
				checkWritten(subject, text, {instance});
				return setField(subject.editor, instance, text);
			},
		}),
		editorCommand({
			name: 'SetFieldLine',
			parameters: ['row: number', 'text: text'],
			help: 'Replaces a row, tag included; past the last row it adds one.',
			run(subject, row, text) {
				checkWritten(subject, text, row > subject.editor.rows.length ? {index: row - 1} : undefined);
				return replaceRow(subject.editor, row - 1, text);
			},
		}),
		editorCommand({
			name: 'DeleteField',
			parameters: ['tagPattern: name', 'instance: number'],
			help: 'Deletes the nth field whose tag fits the pattern.',
			run: (subject, pattern, instance) => deleteRow(subject.editor, find(subject, pattern, instance)),
		}),
		editorCommand({
			name: 'DeleteFieldLine',
			parameters: ['row: number'],
			help: 'Deletes a row.',
			run: ({editor}, row) => deleteRow(editor, row - 1),
		}),
		editorCommand({
			name: 'DeleteCurrentField',
			help: 'Deletes the cursor\'s field.',
			run: ({editor}) => deleteRow(editor, editor.position.row - 1),
		}),
		editorCommand({name: 'MoveFieldUp', help: 'Moves the cursor\'s field up one row.', run: ({editor}) => moveField(editor, -1)}),
		editorCommand({name: 'MoveFieldDown', help: 'Moves the cursor\'s field down one row.', run: ({editor}) => moveField(editor, 1)}),
		editorCommand({
			name: 'Reformat',
			help: 'Sorts the fields, drops empty ones, tidies subfields and links parallel scripts.',
			run({client}) {
				reformatWindow(topRecord(client));
				return true;
			},
		}),
		editorCommand({
			name: 'CancelChanges',
			help: 'Takes back every change since the record was opened or last saved.',
			run({editor}) {
				editor.cancelChanges();
				return true;
			},
		}),
	],
} satisfies CommandGroup;
