// The sources that a form offers, after the simulated database.
import {databases} from '../../../catalog/databases.js';
import {knownSources, mayHold, type SourceSettings} from '../../../remote/sources.js';
import type {Client} from '../../state/client.js';

export type SourceChoices = {
	/** The first is the simulated database, so item 1 is source 0. */
	readonly items: readonly string[];
	readonly sources: readonly SourceSettings[];
};

export function sourceChoices({profile}: Client, code: 'WC' | 'AF'): SourceChoices {
	const known = knownSources(profile.settings.sources);
	const given = profile.network.sources?.filter(({url}) => !known.some(source => source.url === url)) ?? [];
	const sources = [...known, ...given].filter(source => mayHold(source, code === 'AF' ? 'authority' : 'bibliographic'));
	return {items: [`The simulated ${databases[code].name}`, ...sources.map(({name, title = name}) => title)], sources};
}
