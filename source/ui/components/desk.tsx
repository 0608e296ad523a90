import {Box} from 'ink';
import {pressKey} from '../../client/actions/keys/press-key.js';
import {frame} from '../draw/frame.js';
import {
	centerLine, fitLine, span, widest, type Line,
} from '../draw/line.js';
import {ListView} from '../list/list-view.js';
import {drawRecordWindow} from '../record/draw-record-window.js';
import {RecordView} from '../record/record-view.js';
import {actionHints} from '../status/action-hints.js';
import type {MouseEvent} from '../terminal/input-decoder.js';
import {Lines} from './lines.js';
import type {Region} from './stage.js';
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
	const {client, runner, windowHasFocus} = workspace;
	const {top} = client.windows;
	const blurringPanels = (onMouse: Region['onMouse']) => (event: MouseEvent) => {
		if (event.mouse === 'press') {
			workspace.blurPanel();
		}

		// The cursor belongs to a macro for as long as it runs.
		if (runner.state === 'idle' || event.mouse.startsWith('wheel')) {
			onMouse?.(event);
		}
	};

	if (top?.kind === 'list') {
		const view = ListView.of(top);
		const onMouse = (event: MouseEvent) => {
			if (view.mouse(event) && event.mouse === 'double') {
				workspace.run(pressKey(client, {chord: 'Enter'}));
			}
		};

		return <Lines lines={view.draw(size, windowHasFocus)} onMouse={blurringPanels(onMouse)}/>;
	}

	if (!top) {
		return <NoWindow workspace={workspace} size={size}/>;
	}

	const {above, fields, below} = drawRecordWindow(workspace, top, size);
	const onMouse = (event: MouseEvent) => {
		RecordView.of(top.editor).mouse({...event, x: event.x - 1});
	};

	return (
		<Box flexDirection='column'>
			<Lines lines={above}/>
			<Lines lines={fields} onMouse={blurringPanels(onMouse)}/>
			<Lines lines={below}/>
		</Box>
	);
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
