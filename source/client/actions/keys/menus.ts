// The menus, built from the actions' paths.
import {menuParts, type Action} from '../action.js';
import {actions} from '../index.js';

export type MenuItem = {
	readonly label: string;
	/** Where in the label its accelerator stands; -1 if no letter was left for it. */
	readonly acceleratorAt: number;
	readonly action?: Action;
	/** A submenu's items; empty for an action. */
	readonly items: readonly MenuItem[];
};

const menuBar = ['&File', '&Cataloging', 'A&uthorities', '&Edit', '&Action', '&Batch', '&View', '&Tools', '&Window', '&Help'];

type MenuPath = {parts: readonly string[]; action?: Action};

const plain = (part: string) => part.replace('&', '');

export const acceleratorOf = ({label, acceleratorAt}: MenuItem): string => label.charAt(acceleratorAt).toUpperCase();

/** A marked letter is kept. The other items take the first free initial of a word, or else any free letter. */
function buildMenu(entries: readonly MenuPath[]): MenuItem[] {
	const groups = new Map<string, MenuPath[]>();
	for (const entry of entries) {
		const label = plain(entry.parts[0] ?? '');
		groups.set(label, [...groups.get(label) ?? [], entry]);
	}

	const taken = new Set(entries.map(({parts}) => /&(.)/.exec(parts[0] ?? '')?.[1]?.toUpperCase()));
	return [...groups].map(([label, group]) => {
		const marked = Math.max(...group.map(({parts}) => parts[0]?.indexOf('&') ?? -1));
		const free = [...label.matchAll(/\b\w/g), ...label.matchAll(/\w/g)].find(([letter]) => !taken.has(letter.toUpperCase()));
		const acceleratorAt = marked === -1 ? free?.index ?? -1 : marked;
		taken.add(label.charAt(acceleratorAt).toUpperCase());
		return {
			label,
			acceleratorAt,
			action: group.find(({parts}) => parts.length === 1)?.action,
			items: buildMenu(group.filter(({parts}) => parts.length > 1).map(({parts, action}) => ({parts: parts.slice(1), action}))),
		};
	});
}

let built: MenuItem[] | undefined;

export function menus(): readonly MenuItem[] {
	built ??= buildMenu([
		...menuBar.map(name => ({parts: [name]})),
		...actions.map(action => ({parts: menuParts(action), action})).filter(({parts}) => parts.length > 1),
	]);
	return built;
}

/** The actions of a menu and its submenus, in the order in which they are shown. */
export function actionsIn(items: readonly MenuItem[]): Action[] {
	return items.flatMap(item => item.action ?? actionsIn(item.items));
}

/** The menus that a path of indexes opens: the menu bar, then each open menu. */
export function openMenus(path: readonly number[]): Array<readonly MenuItem[]> {
	const levels = [menus()];
	for (const index of path.slice(0, -1)) {
		levels.push(levels.at(-1)?.[index]?.items ?? []);
	}

	return levels;
}

/** The keys that reach an action through the menus, as in `Alt+E K L`. */
export function menuKeysFor(action: Action): string | undefined {
	let items = menus();
	const letters = menuParts(action).map(part => {
		const item = items.find(({label}) => label === plain(part));
		items = item?.items ?? [];
		return item && acceleratorOf(item);
	});
	return letters.length > 1 && letters.every(Boolean) ? `Alt+${letters.join(' ')}` : undefined;
}
