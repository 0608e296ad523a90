import {isDropList} from '../../oml/dialog/controls.js';
import type {DialogState} from '../../task/dialog-state.js';
import {floatOver} from '../draw/float.js';
import {edge, frame} from '../draw/frame.js';
import {
	blank, overlay, restyle, sliceLine, span, type Line, type Point, type Size,
} from '../draw/line.js';
import {textWidth} from '../draw/text.js';
import {drawItems, type DialogScene, type Send} from './draw-controls.js';
import {drawForm} from './draw-form.js';
import {cutItemOf, itemsWidth} from './list-items.js';
import {viewOf, type View} from './view.js';

/** A border on every side, and a blank column inside each of the two upright ones. */
const trim = {width: 4, height: 2};
const dropListRows = 14;
/** Fewer columns than this on each side would show only the edge of the window behind. */
const leastSurround = 3;

function moreSign({x, y, content, window}: View): string {
	const arrows = [x > 0 && '←', y > 0 && '↑', y + window.height < content.height && '↓', x + window.width < content.width && '→'].filter(Boolean);
	return arrows.length > 0 ? `more ${arrows.join(' ')}` : '';
}

/** The focused list's current item, if the list is too narrow for it. */
function cutItem(dialog: DialogState): string | undefined {
	const place = viewOf(dialog).layout.placements.find(({control}) => control.number === dialog.focus);
	if (!place || place.control.kind === 'DropComboBox' || (isDropList(place.control) && dialog.dropped !== undefined)) {
		return undefined;
	}

	return cutItemOf(place.control, dialog.dropped ?? place.control.value, place.width);
}

/** The framed dialog, and where the form's first cell falls in it. */
function drawFramed(scene: DialogScene, room: Size): {lines: Line[]; width: number; origin: Point} {
	const {dialog} = scene;
	const view = viewOf(dialog);
	view.update({width: room.width - trim.width, height: room.height - trim.height});
	const {layout, content, window} = view;
	const wanted = Math.max(window.width + trim.width + 2, textWidth(dialog.caption) + 6);
	const width = wanted + (2 * leastSurround) > room.width ? room.width : wanted;
	const left = Math.floor((width - 2 - window.width) / 2);
	const margin = content.height === layout.height && layout.height + trim.height + 2 <= room.height ? [[]] : [];

	const form = drawForm(scene, layout).map((line, row) => {
		const from = row < content.height ? view.x : view.pinnedX;
		return [blank(left), ...sliceLine(line, from, from + window.width)];
	});
	const pinned = form.slice(content.height);
	const body = [...margin, ...form.slice(view.y, view.y + window.height), ...margin];
	const options = {width, title: dialog.caption.trim().replaceAll(/\s+/g, ' '), role: 'activeBorder'} as const;
	const lines = frame(body, {
		...options, height: body.length + 2, footer: moreSign(view), scroll: {top: view.y, total: view.isTooTall ? content.height : 0},
	});
	if (pinned.length > 0) {
		const rule = edge('├┤', width, options.role, {right: [span(` ${moreSign(view)} `, 'muted')]});
		lines.splice(-1, 1, rule, ...frame(pinned, {...options, height: 3}).slice(1));
	}

	const whole = cutItem(dialog);
	if (whole !== undefined) {
		const more = pinned.length > 0 || moreSign(view) === '' ? [] : [span(` ${moreSign(view)} `, 'muted')];
		lines.splice(-1, 1, edge('╰╯', width, options.role, {left: [span(` ${whole} `)], right: more}));
	}

	return {lines, width, origin: {x: 1 + left - view.x, y: 1 + margin.length - view.y}};
}

/** Below its box, or above where there is more room. */
function overlayDropList(under: Line[], scene: DialogScene, origin: Point, room: Size): Line[] {
	const {dropped, focus} = scene.dialog;
	const place = viewOf(scene.dialog).layout.placements.find(({control}) => control.number === focus);
	if (dropped === undefined || !place || !isDropList(place.control)) {
		return under;
	}

	const {items} = place.control;
	const row = origin.y + place.y;
	const wanted = Math.min(Math.max(items.length, 1), dropListRows) + 2;
	const below = room.height - row - 1;
	const isBelow = below >= Math.min(wanted, row);
	const height = Math.max(Math.min(wanted, isBelow ? below : row), 3);
	const width = Math.min(Math.max(itemsWidth(place.control) + 1, place.width), room.width);
	const x = Math.max(Math.min(origin.x + place.x, room.width - width), 0);
	return overlay(under, drawItems(scene, place.control, {width, height}), {x, y: isBelow ? row + 1 : row - height});
}

/** The middle of the room, unless that hides the cursor's field, which the dialog may be asking about, and there is room below or above it. */
function openingTop(under: readonly Line[], height: number, room: Size): number {
	const isCurrent = (line: Line) => line.some(({role}) => role === 'currentRow');
	const [first, last] = [under.findIndex(line => isCurrent(line)), under.findLastIndex(line => isCurrent(line))];
	const middle = Math.floor((room.height - height) / 2);
	const isClear = (top: number) => top >= 0 && top + height <= room.height && (top > last || top + height <= first);
	return [middle, last + 1, first - height].find(top => isClear(top)) ?? middle;
}

function overlayStack(under: readonly Line[], scene: DialogScene, room: Size, isActive: boolean): Line[] {
	const {parent} = scene.dialog;
	const behind = parent ? overlayStack(under, {...scene, dialog: parent}, room, false) : under;
	const {lines, width, origin} = drawFramed(scene, room);
	const top = viewOf(scene.dialog).topFor(lines.length, room, () => openingTop(under, lines.length, room));
	const corner = {x: Math.floor((room.width - width) / 2), y: top};
	if (!isActive) {
		return floatOver(behind, lines.map(line => restyle(line, {role: 'disabled', click: undefined})), corner);
	}

	return overlayDropList(floatOver(behind, lines, corner), scene, {x: corner.x + origin.x, y: corner.y + origin.y}, room);
}

/** Draws a dialog over the screen, and over the dialogs that opened it. Clicks go to `send`. */
export function overlayDialog(under: readonly Line[], dialog: DialogState, room: Size, send: Send): Line[] {
	return overlayStack(under, {dialog, send}, room, true);
}
