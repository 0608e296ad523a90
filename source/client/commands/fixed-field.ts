import {controlText} from '../../editor/content.js';
import type {Editor} from '../../editor/editor.js';
import {showFill} from '../../editor/field-text.js';
import {
	elementValue, enteredDate, selectElement, setElement,
} from '../../editor/fixed.js';
import {elementDefinition} from '../../marc/definitions/index.js';
import {findElement} from '../../marc/fixed-field.js';
import {Refusal} from '../state/refusal.js';
import type {RecordWindow} from '../state/windows/record-window.js';
import {
	command, editorCommand, give, type CommandGroup,
} from './command.js';

/** A label that the format lacks reads as empty. While the fixed field is shown as fields, only the number can be read. */
function readLabel(window: RecordWindow, label: string): string | undefined {
	const {editor, isAuthority} = window;
	const name = label.trim().toLowerCase();
	if (name === 'oclc' || name === 'arn') {
		return isAuthority === (name === 'arn') ? window.controlNumber : '';
	}

	if (editor.showsFixedRows) {
		return undefined;
	}

	if (name === 'entered' || name === 'replaced') {
		return name === 'entered' ? enteredDate(editor.content) : controlText(editor.content, '005') || enteredDate(editor.content);
	}

	const element = findElement(editor.format, name);
	return element ? showFill(elementValue(editor.content, element).trimEnd()) : '';
}

/** OCLC's own macros clear an element with `""`. Others pass on whatever they read, so it clears only where a blank is a code. */
function mayBeBlank({format}: Editor, label: string): boolean {
	const definition = elementDefinition(format, label);
	return label.trim() === ',' || (definition?.codes.some(({code}) => code.trim() === '') === true && !definition.list);
}

export const fixedFieldCommands = {
	title: 'The fixed field',
	commands: [
		command({
			name: 'GetFixedField',
			parameters: ['label: name', 'value: outField'],
			help: 'Reads an element by its label, without trailing blanks; also OCLC, ARN, Entered and Replaced. The second date is `,`.',
			run: ({recordWindow}, label, out) => give(out, recordWindow && readLabel(recordWindow, label)),
		}),
		editorCommand({
			name: 'SetFixedField',
			parameters: ['label: name', 'value: text'],
			help: 'Writes an element, padded or cut to its width; a space clears it, and so does no text where a blank is a code.',
			run({editor}, label, value) {
				if (editor.format === 'holdings' && !findElement(editor.format, label)) {
					throw new Refusal(`This is a holdings record, and its fixed field has no ${label}.`);
				}

				return (value !== '' || mayBeBlank(editor, label)) && !editor.showsFixedRows && setElement(editor, label, value);
			},
		}),
		editorCommand({
			name: 'SetCursorFixedField',
			parameters: ['label: name'],
			help: 'Puts the cursor on an element and selects it.',
			run: ({editor}, label) => selectElement(editor, label),
		}),
		command({
			name: 'FixedFieldPosition',
			help: 'Where the fixed field is shown. As fields, it adds four rows, and its labels cannot be read or written.',
			returns: '0 as fields, 1 on top, 2 at the bottom',
			run: client => client.fixedFieldPosition,
			write(client, position) {
				if (position === 0 || position === 1 || position === 2) {
					client.fixedFieldPosition = position;
				}
			},
		}),
	],
} satisfies CommandGroup;
