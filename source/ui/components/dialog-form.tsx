import {overlayDialog} from '../dialog/index.js';
import {Overlay} from './lines.js';
import type {ViewProps} from './view-props.js';

/** The innermost open dialog, whether it is a macro's or one of the client's own forms. */
export function DialogForm({workspace: {runner}, size}: ViewProps) {
	const dialog = runner.dialogs.at(-1);
	return dialog
		? <Overlay height={size.height} draw={under => overlayDialog(under, dialog, size, runner.answer.bind(runner))}/>
		: null;
}
