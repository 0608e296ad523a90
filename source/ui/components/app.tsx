import {Box, Text} from 'ink';
import type {Size} from '../draw/line.js';
import {drawStatus} from '../status/status-line.js';
import {Desk} from './desk.js';
import {DialogForm} from './dialog-form.js';
import {FloatingPanel} from './floating.js';
import {HintLine} from './hint-line.js';
import {Lines} from './lines.js';
import {MenuBar, OpenMenus} from './menus.js';
import type {ViewProps} from './view-props.js';
import {WindowTabs} from './window-tabs.js';

const smallest: Size = {width: 60, height: 16};

function TooSmall({size: {width, height}}: {readonly size: Size}) {
	return (
		<Box width={width} height={height} flexDirection='column' alignItems='center' justifyContent='center' overflow='hidden'>
			<Text bold>The terminal is too small</Text>
			<Text>{`It is ${width}×${height}; cnx needs ${smallest.width}×${smallest.height}.`}</Text>
		</Box>
	);
}

/** The whole screen. Menus, panels and dialogs lie over the tabs and the desk. */
export function App({workspace, size}: ViewProps) {
	const {width, height} = size;
	if (width < smallest.width || height < smallest.height) {
		return <TooSmall size={size}/>;
	}

	const status = drawStatus(workspace, width);
	const middle = {width, height: height - status.length - 2};
	const panel = workspace.panels.findLast(({dock}) => !dock);
	return (
		// Ink builds its output cell by cell for the root's height, and has nothing of its own to write but an empty box's placeholder.
		<Box width={width} height={panel?.emptyBox ? height : 0} flexDirection='column'>
			<MenuBar workspace={workspace} size={size}/>
			<Box width={width} height={middle.height} flexShrink={0} flexDirection='column'>
				<WindowTabs workspace={workspace} size={size}/>
				<Desk workspace={workspace} size={{width, height: middle.height - 1}}/>
				{panel ? <FloatingPanel workspace={workspace} size={middle} panel={panel}/> : null}
				<OpenMenus workspace={workspace} size={middle}/>
				<DialogForm workspace={workspace} size={middle}/>
			</Box>
			<Lines lines={status}/>
			<HintLine workspace={workspace} size={size}/>
		</Box>
	);
}
