import {showsUnsavedEdits} from '../../client/cataloging/files/marc-file.js';
import type {Window} from '../../client/state/windows/window-stack.js';
import {scrollToShow} from '../draw/frame.js';
import {
	lineWidth, span, spread, type Line,
} from '../draw/line.js';
import {fitText, textWidth} from '../draw/text.js';
import type {Workspace} from '../workspace.js';
import {Lines} from './lines.js';
import type {ViewProps} from './view-props.js';

const tabWidths = {least: 15, most: 44};

/** The part of a title that tells windows apart: a record's own title, or a list's file. */
function shortName(window: Window): string {
	const name = window.kind === 'record' ? window.heading.replace(/\s*\/ .*|[\s/:;,.=]+$/, '') : /\(([^()]+\.\w+)\)$/.exec(window.title)?.[1]?.replace(/.*[/\\]/, '');
	return name === undefined || name === '' ? window.title.replace(/ Search List|:?\s*$/, '') : name;
}

type Tab = {readonly window: Window; readonly name: string; readonly number: number; readonly isEdited: boolean};

function drawTab(workspace: Workspace, {window, name, number, isEdited}: Tab, room: number): Line {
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
		span(fitText(name, Math.min(textWidth(name), room - start.length - end.length - 1)) + end, isTop ? 'focus' : 'plain', click),
		span('│', 'border'),
	];
}

export function WindowTabs({workspace, size: {width}}: ViewProps) {
	const {windows: {all, top}, isOnline, profile} = workspace.client;
	const logon = [span(isOnline ? ` Online: ${profile.settings.institution} ` : ' Offline ', isOnline ? 'success' : 'warning')];
	const room = width - lineWidth(logon);
	// When the tabs do not all fit, those nearest the top window are shown.
	const count = all.length * tabWidths.least <= room ? all.length : Math.floor((room - 6) / tabWidths.least);
	const first = scrollToShow(0, top ? all.indexOf(top) + 1 : 0, count, all.length);
	const more = count < all.length ? [span(` +${all.length - count}`, 'muted')] : [];
	const tabs = all.slice(first, first + count).map((window, index) => ({
		window, name: shortName(window), number: first + index + 1, isEdited: showsUnsavedEdits(workspace.client, window),
	}));
	const draw = (tabWidth: number) => [...tabs.flatMap(tab => drawTab(workspace, tab, tabWidth)), ...more];
	// The longest names give way first.
	let tabWidth = tabWidths.most;
	while (tabWidth > tabWidths.least && lineWidth(draw(tabWidth)) > room) {
		tabWidth--;
	}

	return <Lines lines={[spread(draw(tabWidth), logon, width)]}/>;
}
