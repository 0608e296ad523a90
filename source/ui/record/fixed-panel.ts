import type {RecordWindow} from '../../client/state/windows/record-window.js';
import {controlText, type Content} from '../../editor/content.js';
import type {Editor} from '../../editor/editor.js';
import {showFill} from '../../editor/field-text.js';
import {elementValue, enteredDate} from '../../editor/fixed.js';
import {fixedLayout, type FixedElement} from '../../marc/fixed-field.js';
import {
	blank, fitLine, lineWidth, restyle, span, type Line,
} from '../draw/line.js';

type Options = {
	readonly hasFocus: boolean;
	/** The record before the last macro, so that what it changed can be marked. */
	readonly before: Content;
	readonly onPick: (element: FixedElement, isDouble: boolean) => void;
};

const widestGap = 6;

/** A blank is drawn as a dot, so that an element shows its width. */
function drawValue(editor: Editor, element: FixedElement, {hasFocus, before}: Options): Line {
	const value = elementValue(editor.content, element);
	const cursor = editor.fixedCursor?.element.label === element.label ? editor.fixedCursor : undefined;
	const role = elementValue(before, element) === value ? 'strong' : 'changed';
	return [...showFill(value)].map((character, offset) => {
		const isCursor = hasFocus && !cursor?.isSelected && offset === Math.min(cursor?.offset ?? -1, element.width - 1);
		const usual = character === ' ' && role === 'strong' ? 'muted' : role;
		return span(character === ' ' ? '·' : character, isCursor ? 'cursor' : (cursor?.isSelected ? 'selection' : usual));
	});
}

function drawElement(editor: Editor, element: FixedElement, labelWidth: number, options: Options): Line {
	const isCurrent = editor.fixedCursor?.element.label === element.label;
	return restyle([span(`${element.label.padEnd(labelWidth)} `, isCurrent ? 'tag' : 'muted'), ...drawValue(editor, element, options)], {
		click(_, isDouble) {
			options.onPick(element, isDouble);
		},
	});
}

/** The number, status and dates, to be set into an edge of the frame. What does not fit is left out from the end. */
export function drawFixedHeading(window: RecordWindow, width: number, options: Options): Line {
	const {editor} = window;
	const [status] = fixedLayout(editor.format).elements;
	const item = (label: string, value: string): Line => value === '' ? [] : [span(`${label} `, 'muted'), span(value, 'strong')];
	const number = item(window.isAuthority ? 'ARN' : 'OCLC', window.controlNumber);
	const items = editor.showsFixedRows || !status
		? [number]
		: [number, drawElement(editor, status, 0, options), item('Entered', enteredDate(editor.content)), item('Replaced', controlText(editor.content, '005').slice(0, 8))];
	let line: Line = [];
	for (const next of items.filter(({length}) => length > 0)) {
		const longer = [...line, span(line.length > 0 ? '──' : '', 'border'), blank(1), ...next, blank(1)];
		line = lineWidth(longer) <= width ? longer : line;
	}

	return line;
}

/** The elements in Connexion's rows and columns. The second date shares the column of the first. */
export function drawFixedRows(editor: Editor, width: number, options: Options): Line[] {
	const {rows} = fixedLayout(editor.format);
	const columns = Array.from({length: Math.max(...rows.map(({length}) => length))}, (_, column) => column);
	const labelWidths = columns.map(column => Math.max(...rows.map(row => row[column]?.label.length ?? 0)));
	const grid = rows.map(row => row.map((element, column): Line => {
		const second = row[column + 1]?.label === ',' ? row[column + 1] : undefined;
		if (!element || element.label === ',') {
			return [];
		}

		return [...drawElement(editor, element, labelWidths[column] ?? 0, options), ...second ? [blank(1), ...drawElement(editor, second, 0, options)] : []];
	}));
	// The last element of a row may run on under the next column.
	const isLast = (row: Line[], column: number) => row.slice(column + 1).every(({length}) => length === 0);
	const widths = columns.map(column => Math.max(0, ...grid.map(row => isLast(row, column) ? 0 : lineWidth(row[column] ?? []))));
	const draw = (gap: number) => grid.map(row =>
		[blank(1), ...row.flatMap((cell, column) => isLast(row, column) ? cell : fitLine(cell, (widths[column] ?? 0) + gap))]);
	const spare = width - 1 - Math.max(...draw(0).map(line => lineWidth(line)));
	return draw(Math.max(1, Math.min(widestGap, Math.floor(spare / (columns.length - 1)))));
}
