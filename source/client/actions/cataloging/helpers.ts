import type {Task} from '../../../task/task.js';
import type {Action} from '../action.js';
import type {Client} from '../../state/client.js';
import {perform} from '../../commands/dispatch.js';
import type {CommandName} from '../../commands/index.js';
import {Refusal} from '../../state/refusal.js';

type Values = Array<string | number | boolean>;

/** Runs a command for a form, which stays open with the reason if the command fails. */
export function * insist(client: Client, name: CommandName, ...values: Values): Task {
	client.notice = undefined;
	const result = yield * perform(client, name, ...values);
	const {notice} = client as Pick<Client, 'notice'>;
	if (notice?.kind === 'problem' || result === false || (name === 'Search' && result === 0)) {
		client.notice = undefined;
		throw new Refusal(notice?.text ?? 'That could not be done.');
	}
}

/** An action that is one command, on the top record or the selected entries of a list. */
export function recordsAction(description: Omit<Action, 'run' | 'needs'>, name: CommandName, ...values: Values): Action {
	return {...description, needs: 'window', run: client => perform(client, name, ...values)};
}

/** Whether the top window shows authority records. */
export const showsAuthorities = ({windows: {top}}: Client): boolean => top?.kind === 'record' ? top.isAuthority : [10, 11, 13, 15, 16, 22, 24].includes(top?.itemType ?? -1);

export const onlyBibliographic = (client: Client): string | undefined => showsAuthorities(client) ? 'This is for bibliographic records.' : undefined;

export function wholeNumber(text: string, what: string): number {
	if (!/^\d{1,6}$/.test(text.trim())) {
		throw new Refusal(`${what} must be a whole number.`);
	}

	return Number(text);
}
