// Which sources the user has turned on. The rest of this folder is loaded only when one is used.
import type {Task} from '../../task/task.js';
import {waitFor} from '../../task/wait-for.js';
import type {Client} from '../state/client.js';
import type * as Sources from './index.js';

export const loadSources = (): Task<typeof Sources> => waitFor(async () => import('./index.js'));

export const isMacros = ({runningMacros}: Client): boolean => runningMacros.length > 0;

/** The names that the settings turn on for whoever is acting. They count only on the screen: a replay goes by its flags alone. */
export function namesTurnedOn(client: Client): readonly string[] {
	const settings = client.attended?.profile.settings;
	return (isMacros(client) ? settings?.macroSources : settings?.headingSources) ?? [];
}

/** Whether a macro's searches, or anyone's controlling of headings, may have a source to ask. */
export const hasSourcesOn = (client: Client): boolean => Boolean(client.profile.network.sources?.length) || namesTurnedOn(client).length > 0;
