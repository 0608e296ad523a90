import {showsUnsavedEdits} from '../../client/cataloging/files/marc-file.js';
import type {Window} from '../../client/state/windows/window-stack.js';
import {cutApart} from '../draw/cut-apart.js';
import {scrollToShow} from '../draw/frame.js';
import {
	lineWidth, span, spread, type Line,
} from '../draw/line.js';
import {textWidth} from '../draw/text.js';
import {tabNames} from '../status/tab-names.js';
import type {Workspace} from '../workspace.js';
import {Lines} from './lines.js';
import type {ViewProps} from './view-props.js';

const leastTabWidth = 15;
const longestName = 39;

type Tab = {readonly window: Window; readonly name: string; readonly number: number; readonly isEdited: boolean};

function drawTab(workspace: Workspace, {window, name, number, isEdited}: Tab): Line {
	const {client, runner} = workspace;
	const isTop = window === client.windows.top;
	const [start, end] = [` ${number} `, isEdited ? ' * ' : ' '];
	const click = () => {
		if (runner.state === 'idle') {
			workspace.blurPanel();
			client.windows.raise(window);
		}
	};

	return [
		span(start, isTop ? 'focus' : 'muted', click),
		span(name + end, isTop ? 'focus' : 'plain', click),
		span('│', 'border'),
	];
}

export function WindowTabs({workspace, size: {width}}: ViewProps) {
	const {windows: {all, top}, isOnline, profile} = workspace.client;
	const logon = [span(isOnline ? ` Online: ${profile.settings.institution} ` : ' Offline ', isOnline ? 'success' : 'warning')];
	const room = width - lineWidth(logon);
	// When the tabs do not all fit, those nearest the top window are shown.
	const count = all.length * leastTabWidth <= room ? all.length : Math.floor((room - 6) / leastTabWidth);
	const first = scrollToShow(0, top ? all.indexOf(top) + 1 : 0, count, all.length);
	const more = count < all.length ? [span(` +${all.length - count}`, 'muted')] : [];
	const shown = all.slice(first, first + count);
	const names = tabNames(shown);
	const tabs = shown.map((window, index) => ({window, number: first + index + 1, isEdited: showsUnsavedEdits(workspace.client, window)}));
	const draw = (cut: readonly string[]) => [...tabs.flatMap((tab, index) => drawTab(workspace, {...tab, name: cut[index] ?? ''})), ...more];
	// The longest names give way first.
	const nameRoom = room - lineWidth(draw([]));
	const nameWidths = names.map(name => textWidth(name));
	const needed = (most: number) => nameWidths.reduce((sum, whole) => sum + Math.min(whole, most), 0);
	let nameWidth = longestName;
	while (nameWidth > 1 && needed(nameWidth) > nameRoom) {
		nameWidth--;
	}

	return <Lines lines={[spread(draw(cutApart(names, nameWidth)), logon, width)]}/>;
}
