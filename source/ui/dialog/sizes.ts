// How many cells each control needs.
import {isButton, isList} from '../../oml/dialog/controls.js';
import type {ControlState, DialogState} from '../../task/dialog-state.js';
import {lineWidth, widest} from '../draw/line.js';
import {captionOf, labelLines} from './label.js';
import {wantedWidth} from './list-items.js';
import {lineHeight} from './parts.js';

/** How freely a form spreads across. */
export type Scale = {
	readonly unitsPerColumn: number;
	/** How many columns each list may add to its own, toward its longest item. */
	readonly listGrowth?: ReadonlyMap<ControlState, number>;
	/** The captions of check boxes and option buttons may wrap. */
	readonly wrapsCaptions?: boolean;
	/** A control need not hold to the column of those above it. */
	readonly isRagged?: boolean;
	/** Controls touch the sides of their frames. */
	readonly isCramped?: boolean;
};

/** How freely a form spreads down. */
export type Leading = {
	/** The author's gaps become blank lines. */
	readonly keepsGaps?: boolean;
	/** Labels that the dialog function fills keep their lines while empty, so that the form holds still. */
	readonly keepsBlanks?: boolean;
	/** Lines taken from the tallest list, and in proportion from the others. */
	readonly listCut?: number;
};

/** Dialog units to a column, about as the author's font has it. */
export const naturalUnits = 3.5;
/** A proportional font fits more letters than the units suggest, so a label may outgrow its box by this much before it wraps. */
const labelStretch = 1.4;
const shortLabel = 16;
const longestWhole = 24;
/** The mark of a check box or an option button, and a blank. */
export const markWidth = 4;

export const hasRows = ({kind}: ControlState) => kind === 'ListBox' || kind === 'ComboBox';
export const isMarked = ({kind}: ControlState) => kind === 'CheckBox' || kind === 'OptionButton';
const linesIn = ({box}: ControlState) => Math.floor(box.height / lineHeight);

/** Controls that the author made alike, one under another, stay alike. */
export const isAlike = (a: ControlState, b: ControlState) => a.box.x === b.box.x && a.box.width === b.box.width;

function labelWidth(control: ControlState, columns: number): number {
	const whole = widest(labelLines(control));
	const longestWord = Math.min(Math.max(...control.text.split(/\s+/, 200).map(word => word.length)), longestWhole);
	const stretched = Math.max(Math.ceil(columns * labelStretch), longestWord, shortLabel);
	const keepsOwnLines = /[\r\n]/.test(control.text.trim()) && whole <= stretched;
	const isProse = linesIn(control) > 1 && !keepsOwnLines && whole > Math.min(shortLabel, columns * labelStretch);
	return Math.min(whole, isProse ? Math.max(columns, longestWord) : stretched);
}

/** A few short words in a narrow box of two lines are stacked on purpose. */
export const isStacked = (control: ControlState) => linesIn(control) > 1 && control.text.length <= shortLabel;

function listWidth(alike: readonly ControlState[], columns: number, growth = 0): number {
	const longest = Math.max(...alike.map(list => wantedWidth(list)));
	return Math.max(columns, Math.min(longest, Math.max(columns, 10) + growth), 6);
}

function buttonWidth(alike: readonly ControlState[], {box}: ControlState, {unitsPerColumn}: Scale): number {
	const caption = widest(alike.filter(other => isButton(other) && other.isVisible).map(button => captionOf(button)));
	const brackets = caption > 1 && (unitsPerColumn <= 4 || caption < 8) ? 4 : 2;
	return Math.max(caption + brackets, Math.floor(box.width / Math.max(unitsPerColumn, 4)));
}

/** For a frame, the least that its caption needs. */
export function widthOf(dialog: DialogState, control: ControlState, scale: Scale): number {
	const columns = Math.round(control.box.width / scale.unitsPerColumn);
	if (control.kind === 'Text' || control.kind === 'Picture') {
		return labelWidth(control, columns);
	}

	if (isList(control) || isButton(control)) {
		const alike = dialog.controls.filter(other => isAlike(other, control));
		return isList(control) ? listWidth(alike.filter(other => other.isVisible), columns, scale.listGrowth?.get(control)) : buttonWidth(alike, control, scale);
	}

	if (control.kind === 'TextBox') {
		return Math.max(columns, Math.min(Math.ceil(control.box.width / 4) + 2, 8), 4);
	}

	const caption = lineWidth(captionOf(control));
	if (caption === 0) {
		return 3;
	}

	return isMarked(control) ? markWidth + (scale.wrapsCaptions ? labelWidth(control, columns - markWidth) : caption) : caption + 6;
}

export function heightOf(dialog: DialogState, control: ControlState, width: number, {keepsBlanks, listCut = 0}: Leading): number {
	if (control.kind === 'Text') {
		return Math.max(labelLines(control, width).length, keepsBlanks && control.id !== '' ? Math.floor(linesIn(control) * 0.8) : 0);
	}

	if (!hasRows(control)) {
		return isMarked(control) ? labelLines(control, width - markWidth).length : 1;
	}

	const drawn = Math.max(linesIn(control), 2);
	const tallest = Math.max(drawn, ...dialog.controls.filter(list => hasRows(list) && list.isVisible).map(list => linesIn(list)));
	return Math.max(drawn - Math.ceil(listCut * drawn / tallest), Math.min(drawn, 3)) + (control.kind === 'ComboBox' ? 3 : 2);
}
