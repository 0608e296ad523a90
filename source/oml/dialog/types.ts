// Text here is Unicode; the language converts from and to byte strings.
import type {Key} from '../keys.js';
import type {Task} from '../task.js';

export type ControlKind
	= | 'Text' | 'GroupBox' | 'Picture'
		| 'OKButton' | 'CancelButton' | 'PushButton' | 'ButtonGroup'
		| 'CheckBox' | 'OptionGroup' | 'OptionButton'
		| 'TextBox' | 'ListBox' | 'DropListBox' | 'ComboBox' | 'DropComboBox';

/** In dialog units: a quarter of a character's width, and an eighth of a line's height. */
export type Box = {readonly x: number; readonly y: number; readonly width: number; readonly height: number};

export type ControlDefinition = {
	readonly kind: ControlKind;
	/** As spelled in the definition, without the dot. */
	readonly id?: string;
	/** Groups have none. */
	readonly box?: Box;
	/** The label or caption, with its `&` accelerator. */
	readonly text?: string;
	readonly items?: readonly string[];
	readonly noEcho?: boolean;
};

export type DialogDefinition = {
	readonly caption?: string;
	readonly width: number;
	readonly height: number;
	readonly controls: readonly ControlDefinition[];
};

/** The dialog record: each value by its control's identifier, as spelled in the definition. */
export type DialogValues = Map<string, string | number>;

/** Gives the dialog function's result, with Empty as 0. */
export type DialogFunction = (id: string, action: number, supplement: number) => Task<number>;

/** What a person, or the passing of time, does to an open dialog. Controls are numbered from 0. */
export type DialogEvent
	= | {readonly kind: 'key'; readonly key: Key}
		| {readonly kind: 'click'; readonly control: number}
		| {readonly kind: 'idle'};

/** An open dialog, as drivers see it. */
export type DialogState = {
	readonly caption: string;
};
