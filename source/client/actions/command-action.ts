import {perform} from '../commands/dispatch.js';
import type {CommandName} from '../commands/index.js';
import type {Action} from './action.js';

/** An action that is one Connex.Client command on the top record, unless it says what else it needs. */
export function commandAction(description: Omit<Action, 'run'>, name: CommandName, ...values: Array<string | number | boolean>): Action {
	return {needs: 'record', ...description, run: client => perform(client, name, ...values)};
}
