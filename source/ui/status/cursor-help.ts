import {cellText, dataCell, tagCell} from '../../editor/cells.js';
import type {Editor} from '../../editor/editor.js';
import {delimiter} from '../../editor/field-text.js';
import {elementValue} from '../../editor/fixed.js';
import {subfieldCodeAtCursor} from '../../editor/motions.js';
import {noTag, type Row} from '../../editor/row.js';
import {fieldDefinitionIn} from '../../marc/definitions/holdings-fields.js';
import {elementDefinition, type FieldDefinition} from '../../marc/definitions/index.js';
import type {FixedElement} from '../../marc/fixed-field.js';
import {span, type Line} from '../draw/line.js';

const dot = span(' · ', 'muted');

export const definitionOf = (editor: Editor, {tag}: Row): FieldDefinition | undefined => fieldDefinitionIn(editor.format, tag);

function describeElement(editor: Editor, element: FixedElement): Line {
	const definition = elementDefinition(editor.format, element.label);
	const value = elementValue(editor.content, element);
	const codes = definition?.isMultiple ? [...value.trimEnd() || ' '] : [value];
	const meanings = codes.flatMap(wanted => definition?.codes.find(({code}) => code === wanted)?.meaning ?? []);
	return [span(definition?.name ?? element.label, 'tag'), ...meanings.length > 0 ? [dot, span(meanings.join(', '))] : []];
}

function describePart(editor: Editor, row: Row, {indicators, subfields}: FieldDefinition): Line {
	const {cell} = editor.cursor;
	if (cell === dataCell) {
		const code = subfieldCodeAtCursor(editor) ?? '';
		const name = Object.hasOwn(subfields, code) ? subfields[code]?.name : undefined;
		return name ? [dot, span(delimiter + code, 'delimiter'), span(` ${name}`)] : [];
	}

	const indicator = cell === tagCell ? undefined : indicators[cell - 1];
	const meaning = indicator?.values.find(({code}) => code === cellText(row, cell).padEnd(1))?.meaning;
	return indicator ? [dot, span(`Ind ${cell}`, 'indicator'), span(` ${indicator.name}${meaning && meaning !== indicator.name ? `: ${meaning}` : ''}`)] : [];
}

function nameOfUndefined({tag, traits}: Row): string {
	return traits.fixed ? 'Leader' : (/^\w{3}$/.test(tag) ? 'Not a defined tag' : 'Complete the tag');
}

/** The name of what is under the cursor: the field, and then its subfield or indicator. */
export function cursorHelp(editor: Editor): {whole: Line; part: Line} {
	const {fixedCursor, currentRow: row} = editor;
	if (fixedCursor) {
		return {whole: describeElement(editor, fixedCursor.element), part: []};
	}

	if (!row || row.tag === noTag) {
		return {whole: [span('Type a tag, two indicators, then the data', 'muted')], part: []};
	}

	const definition = definitionOf(editor, row);
	const name = definition ? span(` ${definition.name}`) : span(` ${nameOfUndefined(row)}`, 'muted');
	const control = row.traits.control === undefined ? [] : [span(' Controlled', 'success')];
	return {whole: [span(row.tag, 'tag'), ...control, name], part: definition ? describePart(editor, row, definition) : []};
}
