import {type DatabaseCode, databases} from '../../../catalog/databases.js';
import {isBrowsable} from '../../../catalog/search/browse.js';
import {indexesOf} from '../../../catalog/search/indexes.js';
import {bibliographicFormats, formatNames} from '../../../marc/fixed-field.js';
import type {Task} from '../../../task/task.js';
import type {Action} from '../action.js';
import type {Client} from '../../state/client.js';
import {insist, perform} from '../../commands/dispatch.js';
import type {CommandName} from '../../commands/index.js';
import {showForm} from '../../state/forms.js';
import {Refusal} from '../../state/refusal.js';
import {showSampleList} from '../../cataloging/sample-list.js';
import {loadSources} from '../../sources/access.js';
import {onlyForPeople} from '../file.js';
import {sourceChoices} from './source-choice.js';

export const logonActions: readonly Action[] = [
	{
		id: 'file.log-on',
		path: 'File > &Log On',
		keys: ['Ctrl+F1'],
		help: 'Log on to the simulated system.',
		whyDisabled: client => client.isOnline ? 'You are logged on.' : undefined,
		run: client => perform(client, 'Logon', '', '', ''),
	},
	{
		id: 'file.log-off',
		path: 'File > Log O&ff',
		keys: ['Alt+F1'],
		needsLogon: true,
		help: 'Work offline: actions on local records are marked for a batch.',
		run: client => perform(client, 'Logoff'),
	},
];

const notes: Partial<Record<DatabaseCode, string>> = {
	WC: 'Try: whaling   ti:pride and au:austen   su:cat*\n     ti=moby dick*   #1   gon,wi,th,w   an ISBN',
	AF: 'Try: twain   su:whaling   pn:austen and ti:pride',
	BS: 'Leave it empty for all. Try: 2   ti:lark   ws:new',
	BL: 'Leave it empty for all. Try: 1-20   as:export ready',
};

type Asked = {text: string; index: number; source?: number; format?: number; years?: string};

/** Each client's last search of each database, so that it can be refined. */
const lastSearches = new WeakMap<Client, Map<DatabaseCode, Asked>>();

function queryOf({text, index, format = 0, years = ''}: Asked, labels: readonly string[]): string {
	if (!/^(?:\d{4}|\d{4}-(?:\d{4})?|-\d{4}|)$/.test(years.trim())) {
		throw new Refusal('Give years as 1851, 1850-1899, 1900- or -1800.');
	}

	const [type, span] = [bibliographicFormats[format - 1], years.trim()];
	if (text.trim() === '') {
		return [type && `mt:${type}`, span && `yr:${span}`].filter(Boolean).join(' and ');
	}

	const hasLabel = /^\(*[a-z][a-z\d]{1,2}[:=]\S/i.test(text.trim());
	return [(index > 0 && !hasLabel ? `${labels[index]}:` : '') + text.trim(), type, span].filter(Boolean).join('/');
}

function searchForm(client: Client, code: DatabaseCode): Task<boolean> {
	const indexes = indexesOf(code);
	const history = lastSearches.get(client) ?? new Map<DatabaseCode, Asked>();
	lastSearches.set(client, history);
	const last = history.get(code);
	const items = Object.entries(indexes).map(([label, {name, example}], place) => `${name} (${place === 0 ? 'or any label' : `${label}:${example}`})`);
	const common = {
		text: {kind: 'text', label: '&Search for', value: last?.text},
		index: {
			kind: 'choice', label: '&Index', items, value: last?.index,
		},
	} as const;
	const qualifiers = {
		format: {kind: 'choice', label: '&Format', items: ['Any', ...bibliographicFormats.map(format => formatNames[format])]},
		years: {kind: 'text', label: '&Years'},
	} as const;
	// A macro that fills in the form by SendKeys must not be able to choose a source.
	const choices = (code === 'WC' || code === 'AF') && onlyForPeople(client) === undefined ? sourceChoices(client, code) : undefined;
	const form = {
		title: `Search ${databases[code].name}`,
		buttons: ['Search'],
		note: `${notes[code] ?? 'Leave it empty for all.'}\nJoin terms with and, or, not. * ends a word.`,
		* submit(asked: Asked): Task {
			const query = queryOf(asked, Object.keys(indexes));
			const source = choices?.sources[(asked.source ?? 0) - 1];
			history.set(code, {...last, ...asked});
			if (source) {
				const {searchSource} = yield * loadSources();
				yield * searchSource(client, source, code === 'AF' ? 'AF' : 'WC', query);
			} else {
				yield * insist(client, 'Search', code, query);
			}
		},
	};
	const fields = code === 'WC' || code === 'HP' ? {...common, ...qualifiers} : common;
	if (!choices) {
		return showForm({...form, fields});
	}

	const source = {
		kind: 'choice', label: '&Look in', items: choices.items, value: Math.min(last?.source ?? 0, choices.sources.length),
	} as const;
	return showForm({...form, fields: {...fields, source}});
}

function browseForm(client: Client, code: 'WC' | 'AF' | 'HP'): Task<boolean> {
	const indexes = Object.entries(indexesOf(code)).filter(([, index]) => isBrowsable(index));
	const label = (index: number) => indexes[index]?.[0] ?? '';
	const title = `Browse ${databases[code].name}`;
	const fields = {
		text: {kind: 'text', label: '&Browse for'},
		index: {
			kind: 'choice', label: '&Index', items: indexes.map(([key, {name}]) => `${name} (${key})`), value: code === 'AF' ? 0 : 1,
		},
	} as const;
	if (code !== 'AF') {
		return showForm({
			title, fields, buttons: ['Browse'], note: 'Type how it starts, without "the" or "a": pride and', submit: ({text, index}) => insist(client, 'Browse', code, label(index), text),
		});
	}

	return showForm({
		title,
		fields: {...fields, subheading: {kind: 'text', label: '&Expanded term'}},
		buttons: ['Browse'],
		note: 'Type how it starts, surname first: twain, m\nAn expanded term is a title or subdivision under it.',
		submit: ({text, index, subheading}) => subheading.trim() ? insist(client, 'BrowseAuthorityExpanded', 0, label(index), text, subheading) : insist(client, 'Browse', code, label(index), text),
	});
}

function searchAction(code: DatabaseCode, id: string, path: string, ...keys: string[]): Action {
	return {
		id: `search.${id}`,
		path: `${path}…`,
		keys,
		help: `Search ${code === 'WC' ? '' : 'the '}${databases[code].name}.`,
		needsLogon: !databases[code].isLocal,
		run: client => searchForm(client, code),
	};
}

function browseAction(code: 'WC' | 'AF' | 'HP', id: string, path: string, ...keys: string[]): Action {
	return {
		id: `browse.${id}`, path: `${path}…`, keys, help: 'List an index in order, from any place in it.', needsLogon: true, run: client => browseForm(client, code),
	};
}

function pageAction(id: string, label: string, key: string, name: CommandName): Action {
	return {
		id: `view.${id}-100`,
		path: `View > &Navigate Records and Lists > ${label} 100 Records`,
		keys: [key],
		needs: 'window',
		needsLogon: true,
		help: `Show the ${id} page of an online list or a browse.`,
		* run(client) {
			if (!(yield * perform(client, name))) {
				throw new Refusal(`There is no ${id} page.`);
			}
		},
	};
}

const [bibliographic, authorities, heritage] = ['Cataloging > &Search', 'Authorities > &Search', 'Cataloging > &Heritage Printed Book'];

export const searchActions: readonly Action[] = [
	searchAction('WC', 'worldcat', `${bibliographic} > &WorldCat`, 'F2'),
	searchAction('BS', 'online-save', `${bibliographic} > &Online Save File`, 'Ctrl+F3', 'Ctrl+O'),
	searchAction('BL', 'local-save', `${bibliographic} > &Local Save File`, 'F3'),
	searchAction('BD', 'online-constant-data', `${bibliographic} > Online &Constant Data`, 'Ctrl+N'),
	searchAction('BC', 'local-constant-data', `${bibliographic} > Local Constant &Data`, 'Ctrl+L'),
	searchAction('BR', 'review', `${bibliographic} > &Review File`),
	browseAction('WC', 'worldcat', 'Cataloging > &Browse > &WorldCat', 'Ctrl+F2'),
	{
		id: 'show.worldcat', path: 'Cataloging > Sh&ow > &Every WorldCat Record', help: 'List the whole of the simulated WorldCat.', needsLogon: true, run: showSampleList,
	},
	searchAction('HP', 'heritage', `${heritage} > &Search`),
	browseAction('HP', 'heritage', `${heritage} > &Browse`),
	searchAction('HO', 'heritage-online-save', `${heritage} > &Online Save File`),
	searchAction('HL', 'heritage-local-save', `${heritage} > &Local Save File`),
	searchAction('AF', 'authorities', `${authorities} > &Authority File`, 'Shift+F2'),
	searchAction('AS', 'authority-online-save', `${authorities} > &Online Save File`, 'Alt+F3'),
	searchAction('AL', 'authority-local-save', `${authorities} > &Local Save File`, 'Shift+F3'),
	searchAction('AD', 'authority-online-constant-data', `${authorities} > Online &Constant Data`),
	searchAction('AC', 'authority-local-constant-data', `${authorities} > Local Constant &Data`),
	searchAction('AR', 'authority-review', `${authorities} > &Review File`),
	searchAction('CN', 'chinese-names', `${authorities} > Chinese &Names`),
	browseAction('AF', 'authorities', 'Authorities > &Browse > &Authority File', 'Alt+F2'),
	pageAction('next', '&Next', 'Ctrl+Alt+Shift+X', 'GetNext100Records'),
	pageAction('previous', '&Previous', 'Ctrl+Alt+Shift+U', 'GetPrevious100Records'),
];
