// Moving through the menus by key. Each function that chooses an item gives back its action, for the caller to run.
import type {Key} from '../../../task/key.js';
import type {Action} from '../action.js';
import type {Client} from '../../state/client.js';
import {acceleratorOf, menus, openMenus} from './menus.js';

/** Opens the submenu at a path of indexes, or closes the menus and gives the action there. */
export function chooseMenuItem(client: Client, path: readonly number[]): Action | undefined {
	const item = openMenus(path).at(-1)?.[path.at(-1) ?? -1];
	client.menuPath = item && item.items.length > 0 ? [...path, 0] : [];
	return item?.action;
}

/** Alt and a menu's letter opens it, with Shift or without. */
export function openMenuByKey(client: Client, {chord}: Key): boolean {
	const index = menus().findIndex(menu => chord.replace('Shift+', '') === `Alt+${acceleratorOf(menu)}`);
	if (index !== -1) {
		chooseMenuItem(client, [index]);
	}

	return index !== -1;
}

/** A menu shows its items' keys, so they work while it is open. Ctrl+C only closes it. */
export const leavesMenu = ({chord}: Key): boolean => /^Ctrl\+|F\d+$/.test(chord) && chord !== 'Ctrl+C';

const wrap = (index: number, length: number) => (index + length) % length;

/** Connexion has items that we lack. The keys that follow were meant for that item, and would choose another or be typed into the record. */
function abandonMenu(client: Client, letter: string): void {
	const leftOut = client.pendingKeys.splice(0).length > 0 ? ' The keys after it were left out.' : '';
	client.menuPath = [];
	client.notify(`SendKeys: the open menu has no item with the letter ${letter} here.${leftOut}`, 'problem');
}

export function pressInMenu(client: Client, key: Key): Action | undefined {
	const path = client.menuPath;
	const parent = path.slice(0, -1);
	const index = path.at(-1) ?? 0;
	const items = openMenus(path).at(-1) ?? [];
	const neighbor = (step: number) => [wrap((path[0] ?? 0) + step, menus().length), 0];
	const moves = new Map([
		['Up', [...parent, wrap(index - 1, items.length)]],
		['Down', [...parent, wrap(index + 1, items.length)]],
		['Home', [...parent, 0]],
		['End', [...parent, items.length - 1]],
		['Left', path.length > 2 ? parent : neighbor(-1)],
		['Right', items[index]?.action ? neighbor(1) : [...path, 0]],
		['Esc', path.length > 2 ? parent : []],
		['Ctrl+C', []],
	]);
	const letter = key.chord === 'Text' ? key.text?.toUpperCase() : /^Alt\+(.)$/.exec(key.chord)?.[1];
	const chosen = key.chord === 'Enter' ? index : items.findIndex(item => acceleratorOf(item) === letter);
	if (chosen !== -1) {
		return chooseMenuItem(client, [...parent, chosen]);
	}

	if (openMenuByKey(client, key)) {
		return undefined;
	}

	client.menuPath = moves.get(key.chord) ?? path;
	if (letter !== undefined && client.runningMacros.length > 0) {
		abandonMenu(client, letter);
	}

	return undefined;
}
