import type {Action} from '../action.js';
import type {Client} from '../../state/client.js';
import {perform} from '../../commands/dispatch.js';
import type {CommandName} from '../../commands/index.js';
import {Refusal} from '../../state/refusal.js';
import {listsAuthorities, noWindow} from '../../state/windows/item-types.js';

type Values = Array<string | number | boolean>;

/** An action that is one command, on the top record or the selected entries of a list. */
export function recordsAction(description: Omit<Action, 'run' | 'needs'>, name: CommandName, ...values: Values): Action {
	return {...description, needs: 'window', run: client => perform(client, name, ...values)};
}

/** Whether the top window shows authority records. */
export const showsAuthorities = ({windows: {top}}: Client): boolean => top?.kind === 'record' ? top.isAuthority : listsAuthorities(top?.itemType ?? noWindow);

export const onlyBibliographic = (client: Client): string | undefined => showsAuthorities(client) ? 'This is for bibliographic records.' : undefined;

export function wholeNumber(text: string, what: string): number {
	if (!/^\d{1,6}$/.test(text.trim())) {
		throw new Refusal(`${what} must be a whole number.`);
	}

	return Number(text);
}
