import {OmlError} from '../errors.js';
import type {
	ControlDefinition, ControlKind, ControlState, DialogDefinition, DialogState, DialogValues, MessageIcon,
} from '../../task/dialog-state.js';
import {
	controlNamed, isCombo, isEditable, isGroup, isList, membersOf,
} from './controls.js';
import {caretAt} from './text-editing.js';

export type Control = {-readonly [Name in keyof ControlState]: ControlState[Name]};

/** A control's identifier or its number. */
export type ControlName = string | number;

const defaultCaption = 'Softbridge Basic Language';

const noItems: readonly string[] = [];
const noBox = {
	x: 0, y: 0, width: 0, height: 0,
};

function standardName(kind: ControlKind): string {
	if (kind === 'OKButton') {
		return 'OK';
	}

	return kind === 'CancelButton' ? 'Cancel' : '';
}

function createControls(definitions: readonly ControlDefinition[]): Control[] {
	let optionGroup: number | undefined;
	let buttonGroup: number | undefined;
	return definitions.map(({kind, id, box = noBox, text, items = noItems, noEcho = false}, number) => {
		optionGroup = kind === 'OptionGroup' ? number : optionGroup;
		buttonGroup = kind === 'ButtonGroup' ? number : buttonGroup;
		return {
			text: text ?? standardName(kind),
			caret: 0,
			anchor: 0,
			number,
			kind,
			id: id ?? standardName(kind),
			box,
			items,
			value: 0,
			group: kind === 'OptionButton' ? optionGroup : (kind === 'PushButton' ? buttonGroup : undefined),
			noEcho,
			isVisible: true,
			isEnabled: true,
		};
	});
}

const hasNumberField = (control: ControlState) => control.kind === 'CheckBox' || isGroup(control) || isList(control);

/** The state of an open dialog, with a method for each `Dlg` statement and function. None of them calls the dialog function. */
export class Dialog implements DialogState {
	kind: DialogState['kind'] = 'custom';
	message = '';
	icon: MessageIcon | undefined;
	readonly caption: string;
	readonly width: number;
	readonly height: number;
	readonly controls: readonly Control[];
	focus = -1;
	dropped: number | undefined;
	typeAhead = '';
	hasFunction = false;
	wantsIdle = false;
	isClosed = false;
	parent: DialogState | undefined;
	/** What the dialog will give, once a button or `DlgEnd` has decided it. */
	result: number | undefined;

	constructor(definition: DialogDefinition, values: DialogValues) {
		this.caption = definition.caption ?? defaultCaption;
		this.width = definition.width;
		this.height = definition.height;
		this.controls = createControls(definition.controls);
		for (const control of this.controls) {
			if (isEditable(control)) {
				this.setText(control.number, String(values.get(control.id) ?? ''));
			} else if (hasNumberField(control)) {
				this.setValue(control.number, Number(values.get(control.id) ?? 0));
			}
		}
	}

	/** Copies the controls' values to the dialog record. */
	store(values: DialogValues): void {
		for (const control of this.controls) {
			if (control.id !== '' && (isEditable(control) || hasNumberField(control))) {
				values.set(control.id, isEditable(control) ? control.text : control.value);
			}
		}
	}

	control(name: ControlName): Control {
		const control = typeof name === 'number' ? this.controls[name] : controlNamed(this.controls, name);
		if (!control) {
			throw new OmlError(140, JSON.stringify(name));
		}

		return control;
	}

	/** `DlgControlID()` */
	controlId(name: ControlName): number {
		return this.control(name).number;
	}

	/** `DlgText()` */
	getText(name: ControlName): string {
		const control = this.control(name);
		return isList(control) && !isCombo(control) ? control.items[control.value] ?? '' : control.text;
	}

	/** `DlgText`. On a list it selects the first item that begins with the text. */
	setText(name: ControlName, text: string): void {
		const control = this.control(name);
		if (isList(control) && !isCombo(control)) {
			const index = control.items.findIndex(item => item.toLowerCase().startsWith(text.toLowerCase()));
			control.value = index === -1 ? control.value : index;
			return;
		}

		if (text !== control.text) {
			// Macros reformat a box while it is typed in, so the caret keeps its distance from the end.
			const tail = control.text.length - control.caret;
			Object.assign(control, caretAt(text, Math.max(text.length - tail, 0)));
		}

		if (isCombo(control) && control.items[control.value] !== text) {
			control.value = control.items.indexOf(text);
		}
	}

	/** `DlgValue()` */
	getValue(name: ControlName): number {
		return this.control(name).value;
	}

	/** `DlgValue`. An index that names no item clears a list's selection. */
	setValue(name: ControlName, value: number): void {
		const control = this.control(name);
		if (isList(control)) {
			control.value = value in control.items ? value : -1;
			if (isCombo(control)) {
				const text = control.items[value] ?? '';
				Object.assign(control, caretAt(text, text.length));
			}
		} else if (control.kind === 'OptionButton' && control.group !== undefined && value !== 0) {
			this.setValue(control.group, membersOf(this.controls, control.group).indexOf(control));
		} else if (isGroup(control)) {
			control.value = value;
			for (const [index, member] of membersOf(this.controls, control.number).entries()) {
				member.value = Number(index === value);
			}
		} else {
			control.value = Number(value !== 0);
		}
	}

	/** `DlgVisible()`: 1 or 0. */
	getVisible(name: ControlName): number {
		return Number(this.control(name).isVisible);
	}

	/** `DlgVisible`. Without a value it toggles. */
	setVisible(name: ControlName, value?: number): void {
		this.setFlag(name, 'isVisible', value);
	}

	/** `DlgEnable()`: 1 or 0. */
	getEnable(name: ControlName): number {
		return Number(this.control(name).isEnabled);
	}

	/** `DlgEnable`. Without a value it toggles. */
	setEnable(name: ControlName, value?: number): void {
		this.setFlag(name, 'isEnabled', value);
	}

	/** `DlgFocus()` */
	getFocus(): string {
		return this.controls[this.focus]?.id ?? '';
	}

	/** `DlgFocus` */
	setFocus(name: ControlName): void {
		const control = this.control(name);
		const members = membersOf(this.controls, control.number);
		const {number} = members[control.value] ?? members[0] ?? control;
		if (number !== this.focus) {
			this.focus = number;
			this.dropped = undefined;
			this.typeAhead = '';
		}
	}

	/** `DlgListBoxArray()` */
	getItems(name: ControlName): readonly string[] {
		return this.control(name).items;
	}

	/** `DlgListBoxArray`. It selects the first item. */
	setItems(name: ControlName, items: readonly string[]): void {
		const control = this.control(name);
		if (isList(control)) {
			control.items = [...items];
			this.setValue(name, 0);
		}
	}

	/** `DlgEnd`. The dialog closes when its function returns. */
	end(result: number): void {
		this.result = result;
	}

	private setFlag(name: ControlName, flag: 'isVisible' | 'isEnabled', value: number | undefined): void {
		const control = this.control(name);
		const isOn = value === undefined ? !control[flag] : value !== 0;
		for (const affected of [control, ...membersOf(this.controls, control.number)]) {
			affected[flag] = isOn;
		}
	}
}
