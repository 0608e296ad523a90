// Tools > Sources: adding a source, and turning one on for macros or for controlling headings.
import {parseDatabaseCode} from '../../../catalog/databases.js';
import {
	knownSources, mayHold, parseIndexNames, parseSourceAddress, type SourceSettings,
} from '../../../remote/sources.js';
import {isSameName} from '../../../system/file-name.js';
import type {Task} from '../../../task/task.js';
import {recordKinds, type Settings, sourceSystems} from '../../profile/settings.js';
import type {Client} from '../../state/client.js';
import {confirm, showForm} from '../../state/forms.js';
import {Refusal} from '../../state/refusal.js';
import type {Action} from '../action.js';
import {onlyForPeople} from '../file.js';

type Uses = {readonly forMacros: boolean; readonly forHeadings: boolean};

const isListed = (names: readonly string[] | undefined, name: string) => names?.some(other => isSameName(other, name)) ?? false;

const usesOf = (settings: Readonly<Settings>, name: string): Uses => ({forMacros: isListed(settings.macroSources, name), forHeadings: isListed(settings.headingSources, name)});

/** A source keeps its place among those that are on, since they are asked in that order. */
function setUses(settings: Settings, name: string, {forMacros, forHeadings}: Uses): void {
	const turned = (names: string[] | undefined, isOn: boolean) => isOn === isListed(names, name) ? names : [...names?.filter(other => !isSameName(other, name)) ?? [], ...isOn ? [name] : []];
	settings.macroSources = turned(settings.macroSources, forMacros);
	settings.headingSources = turned(settings.headingSources, forHeadings);
}

function forget(settings: Settings, name: string): void {
	settings.sources = settings.sources?.filter(source => !isSameName(source.name, name));
	setUses(settings, name, {forMacros: false, forHeadings: false});
}

function useFields({forMacros, forHeadings}: Uses) {
	return {
		forHeadings: {kind: 'check', label: 'Look here when &controlling headings', value: forHeadings},
		forMacros: {kind: 'check', label: 'Let &macros search it', value: forMacros},
	} as const;
}

function checkUses(source: SourceSettings, {forHeadings}: Uses): void {
	if (forHeadings && !mayHold(source, 'authority')) {
		throw new Refusal('Headings can be controlled only from a source of authority records.');
	}
}

function builtInForm({profile}: Client, source: SourceSettings): Task<boolean> {
	return showForm({
		title: source.title ?? source.name,
		fields: useFields(usesOf(profile.settings, source.name)),
		note: `${source.url}\nOn the command line: --source ${source.name}`,
		submit(uses) {
			checkUses(source, uses);
			profile.update(settings => {
				setUses(settings, source.name, uses);
			});
		},
	});
}

function checkName(name: string, old: SourceSettings | undefined, own: readonly SourceSettings[] | undefined): void {
	if (name === '' || name.includes('://')) {
		throw new Refusal('Give the source a short name, such as Koha.');
	}

	if (!isSameName(name, old?.name ?? '') && (parseDatabaseCode(name) ?? knownSources(own).some(source => isSameName(source.name, name)))) {
		throw new Refusal(`The name ${name} is taken.`);
	}
}

function ownForm({profile}: Client, old?: SourceSettings): Task<boolean> {
	return showForm({
		title: old ? `Source ${old.name}` : 'Add a Source',
		fields: {
			name: {kind: 'text', label: '&Name', value: old?.name},
			url: {kind: 'text', label: '&Address', value: old?.url},
			holds: {
				kind: 'choice', label: '&Holds', items: ['Bibliographic records', 'Authority records', 'Either kind'], value: old && (old.holds ? recordKinds.indexOf(old.holds) : 2),
			},
			system: {
				kind: 'choice', label: '&System', items: ['Koha, Zebra or another', 'Alma', 'FOLIO'], value: sourceSystems.indexOf(old?.system ?? 'standard'),
			},
			indexes: {kind: 'text', label: '&Indexes', value: Object.entries(old?.indexes ?? {}).map(pair => pair.join('=')).join(' ')},
			...useFields(usesOf(profile.settings, old?.name ?? '')),
		},
		note: 'An address looks like https://example.org:9998/biblios\nLeave Indexes empty, unless the server has its own names for them: bn=dc.isbn ti=title',
		submit({name, url, holds, system, indexes, ...uses}) {
			checkName(name.trim(), old, profile.settings.sources);
			parseSourceAddress(url);
			const source: SourceSettings = {
				...old, name: name.trim(), url: url.trim(), holds: recordKinds[holds], system: system > 0 ? sourceSystems[system] : undefined, indexes: parseIndexNames(indexes),
			};
			checkUses(source, uses);
			profile.update(settings => {
				if (old && !isSameName(old.name, source.name)) {
					forget(settings, old.name);
				}

				const {sources = []} = settings;
				const place = sources.findIndex(other => isSameName(other.name, source.name));
				settings.sources = place === -1 ? [...sources, source] : sources.with(place, source);
				setUses(settings, source.name, uses);
			});
		},
	});
}

function describe(settings: Readonly<Settings>, {name, title = name, holds}: SourceSettings): string {
	const {forMacros, forHeadings} = usesOf(settings, name);
	const uses = [forHeadings && 'headings', forMacros && 'macros'].filter(Boolean).join(', ');
	return `${title.padEnd(23)}  ${uses ? `on for ${uses}` : holds ?? ''}`.trimEnd();
}

function * manageSources(client: Client): Task {
	const {profile} = client;
	for (let chosen = 0, isOpen = true; isOpen;) {
		const sources = knownSources(profile.settings.sources);
		let button = 0;
		isOpen = yield * showForm({
			title: 'Sources',
			fields: {
				source: {
					kind: 'list', label: '&Source', items: sources.map(source => describe(profile.settings, source)), value: Math.min(chosen, sources.length - 1),
				},
			},
			note: 'Real catalogs, which the search forms offer. Nothing connects until you search one or turn it on. Esc closes this.',
			buttons: ['&Edit', '&Add', '&Remove'],
			submit({source}, pressed) {
				[chosen, button] = [source, pressed];
			},
		});
		const source = isOpen ? sources[chosen] : undefined;
		if (source && button === 1) {
			chosen = (yield * ownForm(client)) ? sources.length : chosen;
		} else if (source) {
			yield * change(client, source, button === 2);
		}
	}
}

function * change(client: Client, source: SourceSettings, isRemoving: boolean): Task {
	const isOwn = client.profile.settings.sources?.includes(source);
	if (!isRemoving) {
		yield * isOwn ? ownForm(client, source) : builtInForm(client, source);
	} else if (!isOwn) {
		client.notify(`${source.title ?? source.name} comes with cnx, and cannot be removed.`, 'problem');
	} else if (yield * confirm('Remove Source', `Remove ${source.name}? The records that came from it stay.`)) {
		client.profile.update(settings => {
			forget(settings, source.name);
		});
	}
}

export const sourcesAction: Action = {
	id: 'tools.sources', path: 'Tools > &Sources…', help: 'Add a real catalog to search, or turn one on for macros and headings.', whyDisabled: onlyForPeople, run: manageSources,
};
