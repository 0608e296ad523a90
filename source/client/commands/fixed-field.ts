import {controlText} from '../../editor/content.js';
import type {Editor} from '../../editor/editor.js';
import {showFill} from '../../editor/field-text.js';
import {
	elementValue, enteredDate, selectElement, setElement,
} from '../../editor/fixed.js';
import {elementDefinition} from '../../marc/definitions/index.js';
import {findElement, isLabelOfAnyFormat} from '../../marc/fixed-field.js';
import {countOf} from '../../system/counts.js';
import type {Client} from '../state/client.js';
import {Refusal} from '../state/refusal.js';
import type {RecordWindow} from '../state/windows/record-window.js';
import {
	command, editorCommand, give, type CommandGroup,
} from './command.js';

/** Only a superseded authority record has a Timestamp. */
const readOnlyLabels = new Set(['oclc', 'arn', 'entered', 'replaced', 'timestamp']);

const noSuchLabel = (label: string) => `No fixed field has an element with the label "${label}".`;

/** A label that the format lacks reads as empty. While the fixed field is shown as fields, only the number can be read. */
function readLabel(client: Client, window: RecordWindow, label: string): string | undefined {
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
	if (!element && !readOnlyLabels.has(name) && !isLabelOfAnyFormat(name)) {
		client.notify(`GetFixedField: ${noSuchLabel(label)}`, 'problem');
	}

	return element ? showFill(elementValue(editor.content, element).trimEnd()) : '';
}

/** OCLC's own macros clear an element with `""`. Others pass on whatever they read, so it clears only where a blank is a code. */
function mayBeBlank({format}: Editor, label: string): boolean {
	const definition = elementDefinition(format, label);
	return label.trim() === ',' || (definition?.codes.some(({code}) => code.trim() === '') === true && !definition.list);
}

/** Macros set the elements of several formats without looking, so another format's label just fails. */
function writeLabel(client: Client, editor: Editor, label: string, value: string): boolean {
	const element = findElement(editor.format, label);
	if (!element && editor.format === 'holdings') {
		throw new Refusal(`This is a holdings record, and its fixed field has no ${label}.`);
	}

	if (!element && !isLabelOfAnyFormat(label)) {
		throw new Refusal(readOnlyLabels.has(label.trim().toLowerCase()) ? `${label} can be read, but not set.` : noSuchLabel(label));
	}

	if (!element || (value === '' && !mayBeBlank(editor, label))) {
		return false;
	}

	if (editor.showsFixedRows) {
		throw new Refusal(`${element.label} was not set, because the fixed field is shown as fields. Set CS.FixedFieldPosition to 1 first.`);
	}

	if (value.trimEnd().length > element.width) {
		client.notify(`SetFixedField: ${element.label} holds ${countOf(element.width, 'character')}, so "${value}" was cut to "${value.slice(0, element.width)}".`, 'problem');
	}

	return setElement(editor, label, value);
}

export const fixedFieldCommands = {
	title: 'The fixed field',
	commands: [
		command({
			name: 'GetFixedField',
			parameters: ['label: name', 'value: outField'],
			help: 'Reads an element by its label, without trailing blanks; also OCLC, ARN, Entered and Replaced. The second date is `,`.',
			run: (client, label, out) => give(out, client.recordWindow && readLabel(client, client.recordWindow, label)),
		}),
		editorCommand({
			name: 'SetFixedField',
			parameters: ['label: name', 'value: text'],
			help: 'Writes an element, padded or cut to its width; a space clears it, and so does no text where a blank is a code.',
			run: ({client, editor}, label, value) => writeLabel(client, editor, label, value),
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
