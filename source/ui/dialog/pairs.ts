// Which box a label names. A dialog does not say, so it is told from where the author put them.
import {isList} from '../../oml/dialog/controls.js';
import type {ControlState} from '../../task/dialog-state.js';

/** In dialog units: how far a label may stand from its box, and how far out of line with it. */
const reach = {across: 16, down: 6, askew: 4};

export const isBox = (control: ControlState): boolean => isList(control) || control.kind === 'TextBox';

const isCaption = ({kind}: ControlState) => kind === 'Text' || kind === 'CheckBox' || kind === 'OptionButton';

/** The box that comes next on the label's line. */
export function boxBeside(label: ControlState, controls: readonly ControlState[]): ControlState | undefined {
	const {x, y, width} = label.box;
	const isInLine = ({box}: ControlState) => box.y - y <= reach.askew && y - box.y <= reach.down;
	const [next] = controls.filter(other => other.kind !== 'GroupBox' && other.box.x > x && isInLine(other)).toSorted((a, b) => a.box.x - b.box.x);
	return isCaption(label) && next && isBox(next) && next.box.x - x - width <= reach.across ? next : undefined;
}

/** The box that stands right under the label, unless the label has one beside it. */
export function boxBelow(label: ControlState, controls: readonly ControlState[]): ControlState | undefined {
	const {x, y, height} = label.box;
	const isUnder = ({box}: ControlState) => Math.abs(box.x - x) <= reach.askew && box.y > y + reach.askew && box.y - y - height <= reach.down;
	const [next] = controls.filter(other => other.kind !== 'GroupBox' && isUnder(other)).toSorted((a, b) => a.box.y - b.box.y);
	return label.kind === 'Text' && next && isBox(next) && !boxBeside(label, controls) ? next : undefined;
}
