// What a person pastes into a record. Prose joins the current field, and fields become fields.
import {dataCell, tagCell} from '../../editor/cells.js';
import type {Editor} from '../../editor/editor.js';
import {showField} from '../../editor/field-text.js';
import {dataOf, newRow} from '../../editor/row.js';
import {readPasted, type Pasted} from '../../marc/files/pasted.js';
import {isControlTag, type Field} from '../../marc/record.js';
import {countOf} from '../../system/counts.js';
import type {Task} from '../../task/task.js';
import {perform} from '../commands/dispatch.js';
import type {Client} from '../state/client.js';
import {Refusal} from '../state/refusal.js';
import {refuseIfControlled} from './action.js';

/** A record has one of each, and they belong to its fixed field. */
const hiddenTags = new Set(['001', '003', '005', '008']);

/** Web pages and word processors leave tabs, odd blanks, soft hyphens and zero-width spaces in their text. */
const plainText = (text: string) => text.replaceAll(/[\t\v\f\u0085\u00A0\u2028\u2029]/g, ' ').replaceAll(/[\p{Cc}\u00AD\u200B\uFEFF]/gu, '');

const asParagraph = (lines: readonly string[]) => lines.map(line => plainText(line).trim()).filter(Boolean).join(' ');

/** Blanks at the ends of several lines are mostly layout. They count where the text would otherwise run into a word of the field. */
function joinedProse({currentRow, cursor, selection}: Editor, text: string, lines: readonly string[]): string {
	const paragraph = asParagraph(lines);
	if (!currentRow || cursor.cell !== dataCell || selection !== undefined || paragraph === '') {
		return paragraph;
	}

	const data = dataOf(currentRow);
	const before = text.startsWith(' ') && /\S/.test(data.charAt(cursor.offset - 1)) ? ' ' : '';
	const after = text.endsWith(' ') && /\S/.test(data.charAt(cursor.offset)) ? ' ' : '';
	return before + paragraph + after;
}

/** A tag or an indicator that was copied by itself is typed where the cursor is. */
function isCode({cursor, fixedCursor}: Editor, text: string): boolean {
	return fixedCursor !== undefined || (cursor.cell === tagCell ? /^\d{1,3}(?:[\d ]{2})?$/ : /^[\d ]{1,2}$/).test(text);
}

function * pasteProse(client: Client, editor: Editor, text: string): Task {
	refuseIfControlled(editor, client);
	const {currentRow, cursor, selection} = editor;
	const isInData = (selection?.from ?? cursor).cell === dataCell;
	if (isInData || isCode(editor, text)) {
		yield * perform(client, 'SetSelectedText', text);
		return;
	}

	if (currentRow && (currentRow.traits.fixed ?? isControlTag(currentRow.tag))) {
		throw new Refusal(`Nothing was pasted: the ${currentRow.tag} holds only codes. Move to another field first.`);
	}

	if (!currentRow) {
		yield * perform(client, 'AddFieldLine', 1, '');
	}

	const data = currentRow ? dataOf(currentRow) : '';
	editor.moveTo({row: cursor.row, cell: dataCell, offset: data.length});
	yield * perform(client, 'SetSelectedText', (/\S$/.test(data) ? ' ' : '') + text.trim());
}

/** The fields take the place of a selection or an empty row. Otherwise they go below the cursor's row, or above it from its very start. */
function * pasteFields(client: Client, editor: Editor, fields: readonly Field[]): Task {
	if (editor.selection && (editor.selection.from.row !== editor.selection.to.row || editor.selection.from.cell === dataCell)) {
		refuseIfControlled(editor, client);
		yield * perform(client, 'DeleteKey');
	}

	const {currentRow, cursor, fixedCursor} = editor;
	const isEmpty = currentRow?.text === newRow('').text;
	const isAtStart = cursor.cell === tagCell && cursor.offset === 0;
	const firstRow = cursor.row + (isEmpty || isAtStart ? 1 : 2);
	for (const [index, field] of fields.entries()) {
		const text = field.tag + plainText(showField(field));
		yield * (fixedCursor ? perform(client, 'AddField', editor.rows.length + 1, text) : perform(client, index === 0 && isEmpty ? 'SetFieldLine' : 'AddFieldLine', firstRow + index, text));
	}

	const last = editor.currentRow;
	editor.moveTo({row: editor.cursor.row, cell: dataCell, offset: last ? dataOf(last).length : 0});
}

function report(client: Client, {fields, hasLeader, warnings}: Pasted, count: number): void {
	const leftOut = [...hasLeader ? ['leader'] : [], ...new Set(fields.map(({tag}) => tag).filter(tag => hiddenTags.has(tag)))];
	const remarks = [
		`Pasted ${countOf(count, 'field')}.`,
		...leftOut.length > 0 ? [`The record keeps its own ${leftOut.join(', ')}.`] : [],
		...warnings.slice(0, 1).map(warning => `Note: ${warning}${warnings.length > 1 ? ` (and ${warnings.length - 1} more)` : ''}.`),
	];
	client.notify(remarks.join(' '), warnings.length > 0 || count === 0 ? 'problem' : 'info');
}

export function * pasteText(client: Client, editor: Editor, text: string): Task {
	const isInHead = editor.cursor.cell !== dataCell && !editor.fixedCursor;
	const pasted = readPasted(text, isInHead || /^\s*\n/.test(text));
	const isProse = pasted.fields.length === 0;
	const prose = isProse && !/[\r\n]/.test(text) ? plainText(text) : joinedProse(editor, text, pasted.prose);
	if (prose !== '') {
		yield * pasteProse(client, editor, prose);
	}

	const shown = pasted.fields.filter(({tag}) => !hiddenTags.has(tag));
	if (shown.length > 0) {
		yield * pasteFields(client, editor, shown);
	}

	if (!isProse) {
		report(client, pasted, shown.length);
	}
}

/** Whether text is as the editor copies it, so that `CS.Paste` puts each part of it into the right cell. */
export function isEditorText(editor: Editor, text: string): boolean {
	const isRow = (line: string) => /^(?:\d{3}|[A-Z]{3}|∎{3})[\d ]{2}/.test(line);
	const [first = '', ...rest] = text.replace(/\r?\n$/, '').split(/\r?\n/);
	const startsWell = editor.cursor.cell === dataCell || isCode(editor, first) || isRow(first);
	return startsWell && rest.every((line, index) => isRow(line) || (index === rest.length - 1 && /^[\d ]{0,5}$/.test(line)));
}
