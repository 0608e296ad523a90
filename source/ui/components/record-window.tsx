import {Box} from 'ink';
import type {RecordWindow as OpenRecord} from '../../client/state/windows/record-window.js';
import type {Editor} from '../../editor/editor.js';
import {selectElement} from '../../editor/fixed.js';
import type {FixedElement} from '../../marc/fixed-field.js';
import {edge, sides} from '../draw/frame.js';
import {drawBottomEdge} from '../record/bottom-edge.js';
import {drawFixedHeading, drawFixedRows} from '../record/fixed-panel.js';
import {RecordView} from '../record/record-view.js';
import type {Workspace} from '../workspace.js';
import {FixedFieldPanel} from './fixed-field-panel.js';
import {Lines} from './lines.js';
import type {ViewProps} from './view-props.js';
import {windowMouse} from './window-mouse.js';

/** In a low window the fixed field shows only while the cursor is in it, so that this many lines are left for the fields. */
const leastFieldLines = 5;

const elementPicker = (workspace: Workspace, editor: Editor) => ({label}: FixedElement, isDouble: boolean) => {
	if (workspace.runner.state !== 'idle') {
		return;
	}

	workspace.blurPanel();
	editor.beginStep();
	selectElement(editor, label);
	if (isDouble) {
		workspace.show('code-picker');
	}
};

/** One record in its frame: the fixed field, the other fields, and its statuses on the bottom edge. */
export function RecordWindow({workspace, size: {width, height}, window}: ViewProps & {readonly window: OpenRecord}) {
	const {client, windowHasFocus: hasFocus} = workspace;
	const {editor} = window;
	const {rows: changed, before} = editor.macroChanges();
	const options = {hasFocus, before, onPick: elementPicker(workspace, editor)};

	const allElements = editor.showsFixedRows ? [] : drawFixedRows(editor, width - 2, options);
	const hasRoom = height - 3 - allElements.length >= (editor.fixedCursor ? 1 : leastFieldLines);
	const elements = hasRoom ? allElements : [];
	const isAtBottom = client.fixedFieldPosition === 2 && elements.length > 0;
	const fixedField = <FixedFieldPanel width={width} heading={drawFixedHeading(window, width - 4, options)} elements={elements} isAtBottom={isAtBottom}/>;

	const view = RecordView.of(editor);
	const room = {width, height: height - 2 - (elements.length > 0 ? elements.length + 1 : 0)};
	view.alignsRight = client.alignsRight;
	const fields = view.draw({...room, width: width - 2}, hasFocus, changed);
	const onMouse = windowMouse(workspace, event => {
		view.mouse({...event, x: event.x - 1});
	});

	return (
		<Box flexDirection='column'>
			{isAtBottom ? <Lines lines={[edge('╭╮', width, 'border', {})]}/> : fixedField}
			<Lines lines={sides(fields, {...room, scroll: view.scroll})} onMouse={onMouse}/>
			{isAtBottom ? fixedField : null}
			<Lines lines={[drawBottomEdge(window, width)]}/>
		</Box>
	);
}
