// Questions about a dialog's controls, shared by the model, the screen and the answers.
import type {ControlState, DialogState} from '../../task/dialog-state.js';

export const isButton = ({kind}: ControlState) => kind === 'PushButton' || kind === 'OKButton' || kind === 'CancelButton';
export const isGroup = ({kind}: ControlState) => kind === 'OptionGroup' || kind === 'ButtonGroup';
export const isCombo = ({kind}: ControlState) => kind === 'ComboBox' || kind === 'DropComboBox';
export const isDropList = ({kind}: ControlState) => kind === 'DropListBox' || kind === 'DropComboBox';
export const isList = (control: ControlState) => control.kind === 'ListBox' || control.kind === 'DropListBox' || isCombo(control);
export const isEditable = (control: ControlState) => control.kind === 'TextBox' || isCombo(control);
export const isStatic = ({kind}: ControlState) => kind === 'Text' || kind === 'GroupBox' || kind === 'Picture';

export type Label = {
	readonly text: string;
	/** The offset of the accelerator in the text, or -1. */
	readonly accelerator: number;
};

/** Reads `&x` as an accelerator and `&&` as one ampersand. */
export function labelOf(control: ControlState): Label {
	if (isEditable(control)) {
		return {text: '', accelerator: -1};
	}

	const first = control.text.indexOf('&');
	if (first === -1) {
		return {text: control.text, accelerator: -1};
	}

	// A replay reads every label for every record, and nearly all have one accelerator at most.
	if (!control.text.includes('&', first + 1) && /\S/.test(control.text.charAt(first + 1))) {
		return {text: control.text.slice(0, first) + control.text.slice(first + 1), accelerator: first};
	}

	let accelerator = -1;
	let removed = 0;
	const text = control.text.replaceAll(/&(.?)/gs, (_, next: string, offset: number) => {
		if (accelerator === -1 && /[^&\s]/.test(next)) {
			accelerator = offset - removed;
		}

		removed++;
		return next;
	});
	return {text, accelerator};
}

/** What a control shows: its label, its text or its chosen item. */
export function shownText(control: ControlState): string {
	if (isEditable(control)) {
		return control.noEcho ? '*'.repeat(control.text.length) : control.text;
	}

	return isList(control) ? control.items[control.value] ?? '' : labelOf(control).text;
}

/** Authors shrink a control to a dot, or put Cancel under another button, to have its effect without the sight of it. */
function isConcealed(dialog: DialogState, control: ControlState): boolean {
	const {width, height} = control.box;
	return (width <= 2 && height <= 2) || (control.kind === 'CancelButton' && isCovered(dialog, control));
}

function isCovered({controls}: DialogState, control: ControlState): boolean {
	const {x, y} = control.box;
	return controls.some(other => other !== control && other.isVisible && isButton(other) && other.box.x === x && other.box.y === y);
}

export const isShown = (dialog: DialogState, control: ControlState) => control.isVisible && !isGroup(control) && !isConcealed(dialog, control);

/** Whether a person can click the control. */
export const isUsable = (dialog: DialogState, control: ControlState) => control.isEnabled && !isStatic(control) && isShown(dialog, control);

/** A hidden text box can hold the focus: macros use one to catch keys. */
export const takesKeys = (dialog: DialogState, control: ControlState) => control.kind === 'TextBox' ? control.isEnabled : isUsable(dialog, control);

export function membersOf<Control extends ControlState>(controls: readonly Control[], group: number | undefined): Control[] {
	return group === undefined ? [] : controls.filter(control => control.group === group);
}

/** An option group is one stop: its marked button, or else its first. */
function isTabStop(dialog: DialogState, control: ControlState): boolean {
	if (control.kind !== 'OptionButton' || control.group === undefined) {
		return isUsable(dialog, control);
	}

	const options = membersOf(dialog.controls, control.group).filter(option => isUsable(dialog, option));
	return control === (options.find(option => option.value === 1) ?? options[0]);
}

/** Every item once, starting beside `from` and wrapping round, so that the one at `from` comes last. */
export function cycle<Item>(items: readonly Item[], from: number, step: 1 | -1 = 1): Item[] {
	const cut = step === 1 ? from + 1 : Math.max(from, 0);
	const rotated = cut === 0 ? [...items] : [...items.slice(cut), ...items.slice(0, cut)];
	return step === 1 ? rotated : rotated.toReversed();
}

export function nextTabStop(dialog: DialogState, from: number, step: 1 | -1 = 1): ControlState | undefined {
	const start = dialog.controls[from];
	const optionGroup = start?.kind === 'OptionButton' ? start.group : undefined;
	const inTurn = cycle(dialog.controls, from, step);
	return inTurn.find(control => (optionGroup === undefined || control.group !== optionGroup) && isTabStop(dialog, control))
		?? inTurn.find(control => isTabStop(dialog, control));
}

/** What Enter presses: the focused button, else OK, else the first push button. A dimmed OK means "not yet". */
export function defaultButton(dialog: DialogState): ControlState | undefined {
	const buttons = dialog.controls.filter(control => isButton(control) && isUsable(dialog, control));
	const button = buttons.find(({number}) => number === dialog.focus)
		?? dialog.controls.find(({kind, isVisible}) => kind === 'OKButton' && isVisible)
		?? buttons.find(({kind}) => kind === 'PushButton');
	return button?.isEnabled ? button : undefined;
}

/** What Esc presses. A message box with one button treats it as that button. */
export function escapeButton(dialog: DialogState): ControlState | undefined {
	const buttons = dialog.controls.filter(control => isButton(control));
	return dialog.kind === 'message' && buttons.length === 1 ? buttons[0] : buttons.find(button => button.kind === 'CancelButton');
}

/** Identifiers match in any case, but the exact spelling wins. */
export function controlNamed<Control extends ControlState>(controls: readonly Control[], id: string): Control | undefined {
	const lowerCase = id.toLowerCase();
	return id === '' ? undefined : controls.find(control => control.id === id) ?? controls.find(control => control.id.toLowerCase() === lowerCase);
}

/** A message with one button takes no answer. */
export const isNotice = (dialog: DialogState) => dialog.kind === 'message' && dialog.controls.filter(control => isButton(control)).length === 1;
