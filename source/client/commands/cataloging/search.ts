import {command, type CommandGroup} from '../command.js';
import {Refusal} from '../../state/refusal.js';
import {browse, browseExpanded, expandEntry} from '../../cataloging/searching.js';
import {searchAnywhere, turnAnyPage} from '../../sources/operations.js';

export const logonCommands = {
	title: 'Logging on',
	commands: [
		command({
			name: 'Logon',
			parameters: ['authorization: name', 'password: name', 'level: name'],
			help: 'Logs on to the simulated system. The authorization is nine digits, or empty for the profile\'s; any password passes.',
			run(client, authorization) {
				if (!/^(?:(?:\d{3}-?){2}\d{3})?$/.test(authorization.trim())) {
					throw new Refusal('An authorization is nine digits, as in 100-000-000.');
				}

				if (!client.isOnline) {
					client.isOnline = true;
					client.report('logged-on', client.profile.settings.institution);
				}

				client.notify(`Logged on as ${client.profile.settings.institution}.`);
				return true;
			},
		}),
		command({
			name: 'Logoff',
			help: 'Logs off. Local files still work, and actions on their records are marked for a batch.',
			returns: 'Nothing',
			run(client) {
				if (client.isOnline) {
					client.isOnline = false;
					client.report('logged-off', client.profile.settings.institution);
				}

				client.notify('Logged off.');
			},
		}),
		command({name: 'IsOnline', help: 'Whether the client is logged on.', run: client => client.isOnline}),
	],
} satisfies CommandGroup;

export const searchCommands = {
	title: 'Searching and browsing',
	commands: [
		command({
			name: 'Search',
			parameters: ['database: name', 'query: text'],
			help: 'Searches a database by its code, such as WC, AF or BL. One hit opens the record, and more open a list; an empty query finds all.',
			returns: 'The number of hits; 0 for none, too many, or a malformed query',
			failure: 0,
			run: searchAnywhere,
		}),
		command({
			name: 'Browse',
			parameters: ['database: name', 'index: name', 'term: text'],
			help: 'Lists the terms of an index of WC, AF or HP, around the given one.',
			needsLogon: true,
			run: browse,
		}),
		command({
			name: 'BrowseAuthorityExpanded',
			parameters: ['entry: number', 'index: name', 'heading: text', 'subheading: text'],
			help: 'Lists a heading\'s titles and subdivisions. Entry 0 takes the given heading; another is an entry of the open browse list.',
			needsLogon: true,
			run: (client, entry, ...[index, heading, subheading]) => entry === 0 ? browseExpanded(client, index, heading, subheading) : expandEntry(client, entry, subheading),
		}),
		command({
			name: 'GetNext100Records', help: 'Shows the next page of an online list or a browse.', needsLogon: true, run: client => turnAnyPage(client, 1),
		}),
		command({
			name: 'GetPrevious100Records', help: 'Shows the previous page.', needsLogon: true, run: client => turnAnyPage(client, -1),
		}),
	],
} satisfies CommandGroup;
