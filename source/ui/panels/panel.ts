import type {Key} from '../../task/key.js';
import type {Hint} from '../draw/hints.js';
import type {Line, Point, Size} from '../draw/line.js';
import type {MouseEvent} from '../terminal/input-decoder.js';

/** A text box that nothing is typed in yet. Ink draws its placeholder. */
export type EmptyBox = Point & {
	readonly placeholder: string;
	readonly width: number;
};

/** Something shown over the top window or beside it. Of those that are open, the last gets the keys. */
export type Panel = {
	/** A docked panel takes the room that it draws from the window. Any other floats in the middle, and Esc or a click outside closes it. */
	readonly dock?: 'right' | 'bottom';
	/** False while a docked panel leaves the cursor and the hints to the window. It still sees each key first. */
	readonly hasFocus?: boolean;
	/** The window's cursor stays on view while the panel has the keys. */
	readonly showsCursor?: boolean;
	readonly emptyBox?: EmptyBox;
	/** The whole panel, frame included, no larger than the room. */
	draw(room: Size): Line[];
	hints(): Hint[];
	/** Takes the place of the record's help on the status line, while the panel has the focus. */
	status?(): Line;
	/** Returns whether it took the key. What a docked panel leaves goes on to the client. */
	key(key: Key): boolean;
	/** What no span's click takes, in the panel's own cells. */
	mouse?(event: MouseEvent): void;
	/** The mouse was pressed in the window beside a docked panel. */
	blur?(): void;
};

/** What the screen does when an action asks for a panel by name. */
export type PanelOpener = {
	open(): void;
	/** Why it cannot be opened now, for the menus and the palette. */
	whyNot?(): string | undefined;
};
