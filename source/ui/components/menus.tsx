import {whyDisabled} from '../../client/actions/action.js';
import {describeBinding, getsThrough, keysFor} from '../../client/actions/keys/keymap.js';
import {chooseMenuItem} from '../../client/actions/keys/menu-keys.js';
import {menus, openMenus, type MenuItem} from '../../client/actions/keys/menus.js';
import {pressKey, runAction} from '../../client/actions/keys/press-key.js';
import {frame, scrollToShow} from '../draw/frame.js';
import {
	fitLine, lineWidth, overlay, restyle, sliceLine, span, spread, type Line, type Size,
} from '../draw/line.js';
import {fitText} from '../draw/text.js';
import type {Role} from '../draw/theme.js';
import type {MouseEvent} from '../terminal/input-decoder.js';
import type {Workspace} from '../workspace.js';
import {Lines, Overlay} from './lines.js';
import type {ViewProps} from './view-props.js';

function labelOf({label, acceleratorAt: at}: MenuItem, role: Role, acceleratorRole: Role): Line {
	return at < 0 ? [span(label, role)] : [span(label.slice(0, at), role), span(label.charAt(at), acceleratorRole), span(label.slice(at + 1), role)];
}

function choose(workspace: Workspace, path: readonly number[]): void {
	const {client, runner} = workspace;
	if (runner.state === 'idle' && workspace.panels.every(({dock}) => dock)) {
		workspace.blurPanel();
		const action = chooseMenuItem(client, path);
		if (action) {
			workspace.run(runAction(client, action));
		}
	}
}

/** The menus' names, closer together on a narrow screen. */
function barItems(workspace: Workspace, width: number): Line[] {
	const [open] = workspace.client.menuPath;
	const isRoomy = menus().reduce((sum, {label}) => sum + label.length + 2, 0) <= width;
	return menus().map((menu, index) => {
		const role = index === open ? 'barActive' : 'bar';
		const line = [span(' ', role), ...labelOf(menu, role, index === open ? role : 'barAccelerator'), span(isRoomy ? ' ' : '', role)];
		return restyle(line, {
			click() {
				choose(workspace, index === open ? [] : [index]);
			},
		});
	});
}

export function MenuBar({workspace, size: {width}}: ViewProps) {
	const items = barItems(workspace, width);
	// The open menu's name stays in view, however narrow the bar.
	const hidden = Math.max(0, lineWidth(items.slice(0, (workspace.client.menuPath[0] ?? 0) + 1).flat()) - width);
	return <Lines lines={[fitLine(sliceLine(items.flat(), hidden), width, 'bar')]}/>;
}

function drawItem({client}: Workspace, item: MenuItem, isCurrent: boolean): [Line, Line] {
	const {action} = item;
	const keys = action ? keysFor(client, action) : ['▸'];
	const isDisabled = action !== undefined && whyDisabled(action, client) !== undefined;
	const pick = (current: Role, disabled: Role, usual: Role) => isCurrent ? (isDisabled ? 'chosen' : current) : (isDisabled ? disabled : usual);
	const role = pick('focus', 'disabled', 'plain');
	const held = action?.standsFor?.(client);
	const note = held ? [span(`  ${fitText(describeBinding(held), 32).trimEnd()}`, role)] : [];
	return [
		[span(action?.isChecked?.(client) ? '✓' : ' ', role), ...labelOf(item, role, pick('focusAccelerator', 'disabled', 'accelerator')), ...note],
		[span(`   ${keys.find(key => getsThrough(client, key)) ?? keys.find(key => !client.terminal?.losesKey(key)) ?? ''} `, pick('focus', 'disabled', 'muted'))],
	];
}

/** One open menu, and the line in it that is highlighted. */
function drawMenu(workspace: Workspace, path: readonly number[], room: Size): {lines: Line[]; width: number; current: number} {
	const items = openMenus(path).at(-1) ?? [];
	const current = path.at(-1) ?? 0;
	const parts = items.map((item, index) => drawItem(workspace, item, index === current));
	const width = Math.min(room.width, Math.max(16, ...parts.map(ends => lineWidth(ends.flat()) + 2)));
	const height = Math.min(room.height - 2, items.length);
	const top = scrollToShow(0, current, height, items.length);
	const content = parts.map(([left, right], index) => restyle(spread(left, right, width - 2, left[0]?.role), {
		click() {
			choose(workspace, [...path.slice(0, -1), index]);
		},
	}));
	const lines = frame(content.slice(top), {
		width, height: height + 2, role: 'activeBorder', scroll: {top, total: items.length},
	});
	return {lines, width, current: current - top};
}

export function OpenMenus({workspace, size}: ViewProps) {
	const {client} = workspace;
	const path = client.menuPath;
	const draw = (under: readonly Line[]) => {
		let result = under;
		let [x, y] = [lineWidth(barItems(workspace, size.width).slice(0, path[0]).flat()), 0];
		for (let depth = 2; depth <= path.length; depth++) {
			const {lines, width, current} = drawMenu(workspace, path.slice(0, depth), size);
			const corner = {x: Math.min(x, size.width - width), y: Math.min(y, size.height - lines.length)};
			result = overlay(result, lines, corner);
			[x, y] = [corner.x + width - 1, corner.y + current];
		}

		return result;
	};

	const onMouse = ({mouse}: MouseEvent) => {
		if (mouse === 'press') {
			client.menuPath = [];
		} else if (mouse.startsWith('wheel')) {
			workspace.run(pressKey(client, {chord: mouse === 'wheel-up' ? 'Up' : 'Down'}));
		}
	};

	return path.length > 0 ? <Overlay height={size.height} draw={draw} onMouse={onMouse}/> : null;
}
