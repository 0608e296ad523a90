import {statusLine} from '../../client/cataloging/status-line.js';
import {RecordFile} from '../../client/cataloging/files/record-file.js';
import type {RecordWindow} from '../../client/state/windows/record-window.js';
import {selectElement} from '../../editor/fixed.js';
import {formatNames, type FixedElement} from '../../marc/fixed-field.js';
import {edge, sides} from '../draw/frame.js';
import {span, type Line, type Size} from '../draw/line.js';
import {textWidth} from '../draw/text.js';
import type {Workspace} from '../workspace.js';
import {drawFixedHeading, drawFixedRows} from './fixed-panel.js';
import {RecordView} from './record-view.js';

/** In a low window the fixed field shows only while the cursor is in it, so that this many lines are left for the fields. */
const leastFieldLines = 5;

/** Where the record lives, and what has been done with it, or else its format. */
function drawBottomEdge(window: RecordWindow, width: number): Line {
	const {home: {file}, title, heading, editor} = window;
	const home = file instanceof RecordFile ? file.name : title.replace(heading, '').replace(/:?\s*$/, '');
	const statuses = (statusLine(window) || formatNames[editor.format]).split(' · ');
	while (statuses.length > 1 && textWidth(statuses.join(' · ')) > width - 16) {
		statuses.pop();
	}

	return edge('╰╯', width, 'border', {left: [span(` ${home} `, 'muted')], right: [span(` ${statuses.join(' · ')} `, 'muted')]});
}

/** The framed window in three parts, so that the mouse can be given to the fields alone. */
export function drawRecordWindow(workspace: Workspace, window: RecordWindow, {width, height}: Size): Record<'above' | 'fields' | 'below', Line[]> {
	const {client, runner, windowHasFocus: hasFocus} = workspace;
	const {editor} = window;
	const {rows: changed, before} = editor.macroChanges();
	const options = {
		hasFocus,
		before,
		onPick({label}: FixedElement, isDouble: boolean) {
			if (runner.state !== 'idle') {
				return;
			}

			workspace.blurPanel();
			editor.beginStep();
			selectElement(editor, label);
			if (isDouble) {
				workspace.show('code-picker');
			}
		},
	};
	const elements = editor.showsFixedRows ? [] : drawFixedRows(editor, width - 2, options);
	const spare = height - 3 - elements.length;
	const panel = sides(elements, {width, height: spare >= (editor.fixedCursor ? 1 : leastFieldLines) ? elements.length : 0});
	const isAtBottom = client.fixedFieldPosition === 2 && panel.length > 0;
	const heading = {left: drawFixedHeading(window, width - 4, options)};
	const rule = panel.length > 0 ? [edge('├┤', width, 'border', isAtBottom ? heading : {})] : [];
	const bottom = drawBottomEdge(window, width);
	const above = [edge('╭╮', width, 'border', isAtBottom ? {} : heading), ...isAtBottom ? [] : [...panel, ...rule]];
	const below = [...isAtBottom ? [...rule, ...panel] : [], bottom];

	const view = RecordView.of(editor);
	const room = {width, height: height - above.length - below.length};
	view.alignsRight = client.alignsRight;
	const lines = view.draw({...room, width: width - 2}, hasFocus, changed);
	return {above, fields: sides(lines, {...room, scroll: view.scroll}), below};
}
