import {Box} from 'ink';
import {frame} from '../draw/frame.js';
import {
	centerLine, fitLine, span, widest, type Line,
} from '../draw/line.js';
import {actionHints} from '../status/action-hints.js';
import {Lines} from './lines.js';
import {ListWindow} from './list-window.js';
import {RecordWindow} from './record-window.js';
import type {ViewProps} from './view-props.js';

/** A window with less room than this gives way to a docked panel altogether. */
const smallestWindow = {width: 24, height: 4};

function NoWindow({workspace, size}: ViewProps) {
	const hints = actionHints(workspace, {
		'search.worldcat': 'Search WorldCat', 'file.open': 'Open a file of MARC records', 'help.palette': 'Find any command', 'help.keys': 'See every key', 'file.exit': 'Quit',
	});
	const keyWidth = Math.max(...hints.map(([key]) => key.length));
	const choices = hints.map(([key, effect, click]): Line => [span(key.padStart(keyWidth), 'key', click), span(`  ${effect}`, 'plain', click)]);
	const lines = [[span('No window is open', 'strong')], [], ...choices.map(line => fitLine(line, widest(choices)))];
	const above = Array.from({length: Math.floor((size.height - 2 - lines.length) / 2)}, () => []);
	return <Lines lines={frame([...above, ...lines.map(line => centerLine(line, size.width - 2))], size)}/>;
}

function TopWindow({workspace, size}: ViewProps) {
	const {top} = workspace.client.windows;
	if (!top) {
		return <NoWindow workspace={workspace} size={size}/>;
	}

	return top.kind === 'list'
		? <ListWindow workspace={workspace} size={size} list={top}/>
		: <RecordWindow workspace={workspace} size={size} window={top}/>;
}

/** The top window, and the panels that are docked beside it. Each panel takes its room from what the earlier ones left. */
export function Desk({workspace, size, docked = workspace.panels.filter(({dock}) => dock)}: ViewProps & {readonly docked?: ViewProps['workspace']['panels']}) {
	const [panel, ...others] = docked;
	if (!panel) {
		return <TopWindow workspace={workspace} size={size}/>;
	}

	const lines = panel.draw(size);
	const rest = panel.dock === 'right' ? {...size, width: size.width - widest(lines)} : {...size, height: size.height - lines.length};
	return (
		<Box width={size.width} height={size.height} flexDirection={panel.dock === 'right' ? 'row' : 'column'} justifyContent='flex-end'>
			{rest.width >= smallestWindow.width && rest.height >= smallestWindow.height ? <Desk workspace={workspace} size={rest} docked={others}/> : null}
			<Lines lines={lines} onMouse={event => panel.mouse?.(event)}/>
		</Box>
	);
}
