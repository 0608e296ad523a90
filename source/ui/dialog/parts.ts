// Where each control stands in the author's units, and how many cells it needs.
import {
	isButton, isDropList, isList, isShown,
} from '../../oml/dialog/controls.js';
import type {Box, ControlState, DialogState} from '../../oml/dialog/types.js';
import {lineWidth, widest, type Size} from '../draw/line.js';
import {textWidth} from '../draw/text.js';
import {clusterer} from './axis.js';
import {captionOf, itemsWidth, labelLines} from './label.js';

/** How freely a form spreads. */
export type Spacing = {
	readonly unitsPerColumn: number;
	/** Lists widen towards their longest item. */
	readonly widensLists?: boolean;
	/** The author's gaps become blank lines. */
	readonly keepsGaps?: boolean;
	/** Labels that the dialog function fills keep their lines while empty, so that the form holds still. */
	readonly reservesText?: boolean;
	/** Lines taken from each list. */
	readonly listCut?: number;
};

export type Part = {
	readonly control: ControlState;
	/** A frame stretches round its contents. A rule is a frame that is flat in one direction. */
	readonly isFrame: boolean;
	readonly left: number;
	readonly right: number;
	readonly top: number;
	readonly bottom: number;
	/** The stop of its first line, shared by the controls of one row. */
	readonly row: number;
};

/** In dialog units. */
export const lineHeight = 8;
const boxHeight = 12;
const ruleThickness = 4;

const isBlank = (control: ControlState) => control.kind === 'Picture' || (control.kind === 'Text' && control.text.trim() === '');
export const hasRows = ({kind}: ControlState) => kind === 'ListBox' || kind === 'ComboBox';

function boxOf(control: ControlState): Box {
	return isDropList(control) ? {...control.box, height: boxHeight} : control.box;
}

function overlaps(a: Box, b: Box): boolean {
	return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** Controls of different heights form a row when the middles of their first lines agree. */
function firstLineOf(control: ControlState): number {
	const {y, height} = control.box;
	const isLabel = control.kind === 'Text' || control.kind === 'GroupBox';
	return y + (Math.min(height, isLabel ? lineHeight : (isButton(control) ? 2 * lineHeight : boxHeight)) / 2);
}

export function partsOf(dialog: DialogState, {reservesText}: Spacing): Part[] {
	const shown = dialog.controls.filter(control => isShown(dialog, control));
	const controls = shown.filter(control => !isBlank(control));
	for (const blank of shown.filter(control => reservesText && isBlank(control) && control.id !== '' && control.box.height >= lineHeight)) {
		if (!controls.some(other => other.kind !== 'GroupBox' && overlaps(boxOf(other), blank.box))) {
			controls.push(blank);
		}
	}

	const rowOf = clusterer(controls.map(control => firstLineOf(control)), 4);
	const leftOf = clusterer(controls.filter(({kind}) => kind !== 'GroupBox').map(({box}) => box.x), 2);
	const taken = new Set<string>();
	return controls.map(control => {
		const {x, y, width, height} = boxOf(control);
		const row = rowOf(firstLineOf(control));
		if (control.kind === 'GroupBox') {
			// Half a unit keeps a frame's edges apart from the stops of the controls.
			const left = x - 0.5;
			return {
				control, isFrame: true, row, left, right: width > ruleThickness ? left + width : left, top: y, bottom: height > ruleThickness ? y + height : row,
			};
		}

		let left = leftOf(x);
		while (taken.has(`${left},${row}`)) {
			left += 0.001;
		}

		taken.add(`${left},${row}`);
		return {
			control, isFrame: false, row, left, right: x + width, top: y, bottom: y + height,
		};
	});
}

/** A proportional font fits more letters than the units suggest, so a label may outgrow its box by this much before it wraps. */
const labelStretch = 1.4;
const listStretch = 1.3;

function textSize(dialog: DialogState, control: ControlState, columns: number, spacing: Spacing): Size {
	const lines = Math.floor(control.box.height / lineHeight);
	const unwrapped = widest(labelLines(control));
	const longestWord = Math.min(Math.max(...control.text.split(/\s+/, 200).map(word => textWidth(word))), 24);
	const stretched = Math.max(Math.ceil(columns * labelStretch), longestWord, lines > 1 ? 0 : 16);
	const wrapped = labelLines(control, unwrapped <= stretched && (lines < 2 || unwrapped <= longestWord + 16) ? stretched : wrapWidth(control, Math.max(columns, longestWord), stretched));
	const isReserved = spacing.reservesText && dialog.hasFunction && control.id !== '';
	return {width: widest(wrapped), height: Math.max(wrapped.length, isReserved ? Math.floor(lines * 0.8) : 0)};
}

/** The least width at which the text takes no more lines than its author allowed. */
function wrapWidth(control: ControlState, least: number, most: number): number {
	const allowed = Math.max(Math.floor(control.box.height / lineHeight), 1);
	const isBrokenByAuthor = /\S[\r\n]+\s*\S/.test(control.text) && widest(labelLines(control)) <= most;
	let width = isBrokenByAuthor ? most : Math.max(least, 1);
	while (width < most && labelLines(control, width).length > allowed) {
		width = Math.min(width + Math.ceil(most / 20), most);
	}

	return width;
}

/** Controls that the author made alike, one under another, stay alike. */
function alikeOf(dialog: DialogState, {box}: ControlState): ControlState[] {
	return dialog.controls.filter(other => other.box.x === box.x && other.box.width === box.width);
}

function buttonSize(dialog: DialogState, control: ControlState, {unitsPerColumn}: Spacing): Size {
	const caption = widest(alikeOf(dialog, control).filter(other => isButton(other) && other.isVisible).map(button => captionOf(button)));
	const brackets = caption > 1 && unitsPerColumn <= 4 ? 4 : 2;
	return {width: Math.max(caption + brackets, Math.floor(control.box.width / Math.max(unitsPerColumn, 4))), height: 1};
}

function listSize(dialog: DialogState, control: ControlState, columns: number, {widensLists, keepsGaps, listCut = 0}: Spacing): Size {
	const longest = Math.max(...alikeOf(dialog, control).map(list => itemsWidth(list)));
	const width = Math.max(columns, Math.min(longest, Math.max(widensLists ? Math.ceil(columns * listStretch) : 0, 10)), 6);
	if (!hasRows(control)) {
		return {width, height: 1};
	}

	const drawn = Math.max(Math.floor(control.box.height / lineHeight), 2);
	const rows = keepsGaps ? drawn : Math.min(drawn, Math.max(control.items.length, 2));
	return {width, height: Math.max(rows - listCut, Math.min(rows, 3)) + (control.kind === 'ComboBox' ? 3 : 2)};
}

/** For a frame, the least that its caption needs. */
export function sizeOf(dialog: DialogState, control: ControlState, spacing: Spacing): Size {
	const columns = Math.round(control.box.width / spacing.unitsPerColumn);
	if (control.kind === 'Text') {
		return textSize(dialog, control, columns, spacing);
	}

	if (isList(control)) {
		return listSize(dialog, control, columns, spacing);
	}

	if (isButton(control)) {
		return buttonSize(dialog, control, spacing);
	}

	if (control.kind === 'TextBox') {
		return {width: Math.max(columns, Math.min(Math.ceil(control.box.width / 4) + 2, 10)), height: 1};
	}

	const caption = lineWidth(captionOf(control));
	return {width: caption === 0 ? 3 : caption + (control.kind === 'GroupBox' ? 6 : 4), height: 1};
}
