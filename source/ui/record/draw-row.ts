import {
	cellStarts, cellText, cellWidths, dataCell, indexOf, tagCell,
} from '../../editor/cells.js';
import type {Editor} from '../../editor/editor.js';
import {dataStart, delimiter} from '../../editor/field-text.js';
import {arePaired, type Row} from '../../editor/row.js';
import {
	blank, span, type Line, type Span,
} from '../draw/line.js';
import {sliceText} from '../draw/text.js';
import type {Role} from '../draw/theme.js';
import {cellColumns, type RowLine} from './record-layout.js';

/** One character's place on a line, with its index in the row's text. A gap between cells has none. */
type Slot = {readonly shown: string; readonly width: number; readonly role: Role; readonly at?: number};

const gap: Slot = {shown: ' ', width: 1, role: 'plain'};
const gaps = (length: number) => Array.from({length}, () => gap);

/** The mark for a macro's change, the row's number, and the brace of a linked pair. */
export const gutterWidth = ({rows}: Editor): number => Math.max(2, String(rows.length).length) + 2;

function linkBrace(rows: readonly Row[], {row, index, part}: RowLine): string {
	const [hasAbove, hasBelow] = [arePaired(rows[index - 1], row), arePaired(row, rows[index + 1])];
	if (hasBelow) {
		return part === 0 && !hasAbove ? '┌' : '│';
	}

	return hasAbove && part === 0 ? '└' : ' ';
}

function gutter(editor: Editor, line: RowLine, isChanged: boolean): Line {
	const isFirst = line.part === 0;
	const isCurrent = line.row === editor.currentRow;
	return [
		isChanged && isFirst ? span('+', 'changed') : blank(1),
		span((isFirst ? String(line.index + 1) : '').padStart(gutterWidth(editor) - 2), isCurrent ? 'currentRow' : 'muted'),
		span(linkBrace(editor.rows, line), 'activeBorder'),
	];
}

function headSlots(row: Row): Slot[] {
	return ([0, 1, 2] as const).flatMap(cell => {
		const text = cellText(row, cell);
		const slots = Array.from({length: cellWidths[cell]}, (_, offset): Slot => {
			const isPrompt = cell === tagCell && offset >= text.length;
			return {
				shown: isPrompt ? '_' : sliceText(text.charAt(offset), 0, 1) || ' ',
				width: 1,
				role: isPrompt ? 'muted' : (cell === tagCell ? 'tag' : 'indicator'),
				at: cellStarts[cell] + offset,
			};
		});
		return [...slots, gap];
	});
}

function dataSlots({row, glyphs}: RowLine): Slot[] {
	const textRole = row.traits.control === undefined ? 'plain' : 'controlled';
	return glyphs.map(({shown, width, start}) => {
		const at = dataStart + start;
		return {
			shown, width, at, role: row.text[at] === delimiter || (start > 0 && row.text[at - 1] === delimiter) ? 'delimiter' : textRole,
		};
	});
}

/** The part of a row's text that is selected. */
function selectedRange({selection}: Editor, index: number): [number, number] {
	if (!selection || index < selection.from.row || index > selection.to.row) {
		return [0, 0];
	}

	return [index === selection.from.row ? indexOf(selection.from) : 0, index === selection.to.row ? indexOf(selection.to) : Infinity];
}

/** One screen line of a row. */
export function drawRowLine(editor: Editor, line: RowLine, {isChanged, cursorX}: {isChanged: boolean; cursorX: number | undefined}): Line {
	const head = line.part === 0 ? headSlots(line.row) : gaps(cellColumns[dataCell]);
	const [from, to] = selectedRange(editor, line.index);
	const spans: Span[] = [];
	let x = 0;
	for (const {shown, width, role: ownRole, at = -1} of [...head, ...gaps(line.indent), ...dataSlots(line), gap]) {
		const isCursor = x === cursorX && !editor.selection;
		const role = at >= from && at < to ? 'selection' : (isCursor ? 'cursor' : ownRole);
		const joined = spans.at(-1)?.role === role ? spans.pop()?.text ?? '' : '';
		spans.push(span(joined + shown, role));
		x += width;
	}

	return [...gutter(editor, line, isChanged), ...spans];
}
