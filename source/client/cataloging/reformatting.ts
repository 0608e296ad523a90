import {showField} from '../../editor/field-text.js';
import {insertRow} from '../../editor/fields.js';
import {reformat} from '../../editor/reformat.js';
import {findField} from '../../marc/record.js';
import type {RecordWindow} from '../state/windows/record-window.js';

/** A workform that has lost the 049 that it opened with gets it back. OCLC's GenerateERecord writes over that row, and then reformats. */
export function reformatWindow({editor, status}: RecordWindow): void {
	const holding = status.source === 'Workform' ? findField(editor.opened, '049') : undefined;
	if (holding && !editor.rows.some(({tag}) => tag === '049')) {
		const {cursor} = editor;
		insertRow(editor, Infinity, `049${showField(holding)}`);
		editor.moveTo(cursor);
	}

	reformat(editor);
}
