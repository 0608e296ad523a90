// How an action is declared. The menus, the command palette, the keymap, the hint line and the help all read this.
import type {Editor} from '../../editor/editor.js';
import {isInControlledHeading} from '../../editor/typing.js';
import {topMarcFile} from '../cataloging/files/marc-file.js';
import type {Client} from '../state/client.js';
import type {Binding} from '../profile/settings.js';
import {Refusal} from '../state/refusal.js';
import type {ListWork, PanelName} from '../state/screen.js';
import type {ListWindow} from '../state/windows/list-window.js';

export type Action = {
	/** Profiles store it, so it never changes. */
	readonly id: string;
	/** Its menus and its label, as in `Edit > Lin&king Fields > &Link Fields`; `&` fixes an accelerator. A label alone is in no menu. */
	readonly path: string;
	/** Connexion's keys first, then any that stand in for them in a plain terminal. */
	readonly keys?: readonly string[];
	/** One line. */
	readonly help: string;
	/** What must be on top. A `file` is a MARC file's list or record, for a person only: a macro's keys keep Connexion's meaning. */
	readonly needs?: 'record' | 'list' | 'window' | 'file';
	readonly needsLogon?: boolean;
	/** Any other reason that it cannot run now. */
	whyDisabled?(client: Client): string | undefined;
	/** For a setting that the menu shows with a check mark. */
	isChecked?(client: Client): boolean;
	/** What a user tool holds, which the menu shows beside it. */
	standsFor?(client: Client): Binding | undefined;
	/** May return a Task, and may throw a Refusal or a UserError. Any other result is ignored. */
	run(client: Client): unknown;
};

export const menuParts = ({path}: Action): string[] => path.split(' > ');

/** The path without its accelerator marks. */
export const titleOf = ({path}: Action): string => path.replaceAll('&', '');

export function appliesTo({needs}: Action, client: Client): boolean {
	const {top} = client.windows;
	if (needs === 'file') {
		return topMarcFile(client) !== undefined && client.runningMacros.length === 0;
	}

	return needs === undefined || (needs === 'window' ? top !== undefined : top?.kind === needs);
}

const unmetNeeds = {
	record: 'Open a record first.', list: 'This works in a list.', window: 'No window is open.', file: 'Open a MARC file first.',
};

export function whyDisabled(action: Action, client: Client): string | undefined {
	if (!appliesTo(action, client)) {
		return unmetNeeds[action.needs ?? 'window'];
	}

	return action.needsLogon && !client.isOnline ? `Log on first (${client.engine.keyFor(client, 'file.log-on')}).` : action.whyDisabled?.(client);
}

export function refuseIfControlled(editor: Editor, client: Client): void {
	if (isInControlledHeading(editor)) {
		throw new Refusal(`This heading is controlled. Uncontrol it (${client.engine.keyFor(client, 'headings.uncontrol')}) to edit it.`);
	}
}

/** The screen's own way with a list, if one is on top and a person is asking. */
export const listWorkOf = ({screen, listWindow, runningMacros}: Client): ListWork | undefined => listWindow && runningMacros.length === 0 ? screen?.listWork : undefined;

/** How far Page Up and Page Down move, with a screen or without. */
export const pageSize = ({screen}: Client): number => screen?.pageSize ?? 20;

type Description = Omit<Action, 'run' | 'needs'>;

export function recordAction(description: Description, run: (editor: Editor, client: Client) => unknown): Action {
	return {...description, needs: 'record', run: client => client.editor && run(client.editor, client)};
}

export function listAction(description: Description, run: (list: ListWindow, client: Client) => unknown): Action {
	return {...description, needs: 'list', run: client => client.listWindow && run(client.listWindow, client)};
}

export function panelAction(description: Omit<Action, 'run'>, panel: PanelName): Action {
	return {
		...description,
		whyDisabled: client => client.screen ? client.screen.whyNot?.(panel) ?? description.whyDisabled?.(client) : 'This needs the screen.',
		run: client => client.screen?.show(panel),
	};
}
