// What the screen remembers about a dialog between repaints: its layout, and how far things are scrolled.
import {isButton, isEditable} from '../../oml/dialog/controls.js';
import type {ControlState, DialogState} from '../../task/dialog-state.js';
import {scrollToShow} from '../draw/frame.js';
import type {Size} from '../draw/line.js';
import {layOutForm, scaleFor, type Layout} from './form-layout.js';
import {layOutMessage} from './message-layout.js';
import type {Scale} from './sizes.js';

const clamp = (value: number, most: number) => Math.max(0, Math.min(value, most));

export class View {
	layout: Layout = {placements: [], width: 0, height: 0};
	/** The part that scrolls: all of the layout but a pinned row of buttons. */
	content: Size = {width: 0, height: 0};
	/** How much of the content is on view, and from where. */
	window: Size = {width: 0, height: 0};
	x = 0;
	y = 0;
	/** The pinned row scrolls sideways by itself. It starts at the right, where OK usually is. */
	pinnedX = Infinity;
	private room: Size | undefined;
	private scale: Scale | undefined;
	private top: number | undefined;
	private inputs: unknown[] = [];
	private followed = '';
	private readonly offsets = new Map<string, number>();

	constructor(private readonly dialog: DialogState) {}

	get isTooTall(): boolean {
		return this.content.height > this.window.height;
	}

	get isTooWide(): boolean {
		return this.content.width > this.window.width;
	}

	/** Lays the dialog out again if it, or the room, has changed, and scrolls to what the keys last acted on. */
	update(room: Size): void {
		const {dialog} = this;
		if (room.width !== this.room?.width || room.height !== this.room.height) {
			this.room = room;
			this.scale = undefined;
			this.top = undefined;
			this.inputs = [];
		}

		const inputs = dialog.controls.flatMap(control => [control.isVisible, control.items, isEditable(control) || control.text]);
		if (inputs.some((input, index) => input !== this.inputs[index])) {
			this.inputs = inputs;
			this.arrange(room);
		}

		const focused = dialog.controls[dialog.focus];
		const followed = JSON.stringify([room, dialog.focus, dialog.dropped, focused?.value, focused?.caret]);
		if (followed !== this.followed) {
			this.followed = followed;
			this.showFocus();
		}

		this.scrollBy(0, 0);
	}

	/** When a dialog's height changes, its top stays where it opened if it can. */
	topFor(height: number, screen: Size, opening: () => number): number {
		this.top = clamp(this.top ?? opening(), screen.height - height);
		return this.top;
	}

	scrollBy(columns: number, rows: number): void {
		this.x = clamp(this.x + columns, this.content.width - this.window.width);
		this.pinnedX = clamp(this.pinnedX, this.content.width - this.window.width);
		this.y = clamp(this.y + rows, this.content.height - this.window.height);
	}

	/** The first item of a list, or column of a text, that keeps `index` in a view of this size. */
	offsetToShow(control: ControlState, of: 'items' | 'text', {index, size, total}: {index: number; size: number; total: number}): number {
		const key = `${of} ${control.number}`;
		const offset = scrollToShow(this.offsets.get(key) ?? 0, index, size, total);
		this.offsets.set(key, offset);
		return offset;
	}

	private arrange(room: Size): void {
		if (this.dialog.kind === 'custom') {
			this.scale = scaleFor(this.dialog, room.width, this.scale);
			this.layout = layOutForm(this.dialog, this.scale, room);
		} else {
			this.layout = layOutMessage(this.dialog, room);
		}

		const {placements, width, height} = this.layout;
		const lastRow = placements.filter(place => place.y + place.height === height);
		const endsInButtons = lastRow.every(place => place.height === 1) && lastRow.some(({control}) => isButton(control));
		const pinned = Number((height > room.height || width > room.width) && height > 1 && endsInButtons);
		this.content = {width, height: height - pinned};
		// A rule sets pinned buttons apart.
		this.window = {width: Math.min(width, room.width), height: Math.min(height - pinned, Math.max(room.height - (2 * pinned), 1))};
	}

	private showFocus(): void {
		const place = this.layout.placements.find(({control}) => control.number === this.dialog.focus);
		if (!place) {
			return;
		}

		// A little of the surroundings comes too, since a control's label is there.
		const reveal = (offset: number, [start, size, margin]: [number, number, number], span: number) =>
			Math.min(Math.max(Math.min(offset, start - margin), start + size + 1 - span), start);
		if (place.y < this.content.height) {
			this.x = reveal(this.x, [place.x, place.width, 12], this.window.width);
			this.y = reveal(this.y, [place.y, place.height, 3], this.window.height);
		} else {
			this.pinnedX = reveal(this.pinnedX, [place.x, place.width, 0], this.window.width);
		}
	}
}

const views = new WeakMap<DialogState, View>();

export function viewOf(dialog: DialogState): View {
	const view = views.get(dialog) ?? new View(dialog);
	views.set(dialog, view);
	return view;
}
