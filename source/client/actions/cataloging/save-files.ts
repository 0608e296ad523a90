import {localFileCodes} from '../../../catalog/databases.js';
import {countOf} from '../../../system/counts.js';
import type {Task} from '../../../task/task.js';
import type {Action} from '../action.js';
import {askingAboutTags} from '../malformed-tags.js';
import type {Client} from '../../state/client.js';
import {insist, perform} from '../../commands/dispatch.js';
import {confirm, showForm} from '../../state/forms.js';
import {Refusal} from '../../state/refusal.js';
import {topMarcFile} from '../../cataloging/files/marc-file.js';
import {localFileKeys} from '../../cataloging/profile-catalog.js';
import {recordsAction, showsAuthorities} from './helpers.js';

function transferAction(name: 'Copy' | 'Move'): Action {
	return {
		id: `action.${name.toLowerCase()}-record`,
		path: `Action > &${name} Record…`,
		needs: 'window',
		help: `${name} local records to another local file.`,
		run: client => showForm({
			title: `${name} Record`,
			fields: {path: {kind: 'text', label: '&To file', value: client.profile.settings.localFiles[showsAuthorities(client) ? 'auth' : 'bib']}},
			note: 'An existing local file. File > Local File Manager creates one.',
			submit: ({path}) => insist(client, `${name}Record`, path),
		}),
	};
}

function localFilesForm(client: Client): Task<boolean> {
	const {localFiles} = client.profile.settings;
	return showForm({
		title: 'Local File Manager',
		fields: {
			bib: {kind: 'text', label: '&Save file', value: localFiles.bib},
			auth: {kind: 'text', label: '&Authorities', value: localFiles.auth},
			bibcd: {kind: 'text', label: '&Constant data', value: localFiles.bibcd},
			authcd: {kind: 'text', label: 'A&uthority CD', value: localFiles.authcd},
		},
		note: String.raw`Paths on the simulated drives, such as C:\jan.bib.db. A file that does not exist is created.`,
		* submit(paths) {
			for (const key of localFileCodes.map(code => localFileKeys[code]).filter(key => paths[key] !== localFiles[key])) {
				if (!paths[key].toLowerCase().endsWith(`.${key}.db`)) {
					throw new Refusal(`${paths[key]} must end in .${key}.db.`);
				}

				yield * insist(client, 'CreateLocalFile', paths[key]);
			}
		},
	});
}

export const saveFileActions: readonly Action[] = [
	askingAboutTags(recordsAction({
		id: 'action.save-online', path: 'Action > Save Record to &Online File', keys: ['Ctrl+Alt+V'], needsLogon: true, help: 'Keep the record in the online save file, and close it.',
	}, 'SaveOnline')),
	askingAboutTags(recordsAction({
		id: 'action.save-local', path: 'Action > Save Record to Local &File', keys: ['F4'], help: 'Keep the record in the default local save file.',
	}, 'SaveToLocalFile', false, false)),
	transferAction('Copy'),
	transferAction('Move'),
	{
		id: 'action.delete-record',
		path: 'Action > &Delete Record',
		keys: ['Ctrl+Alt+D'],
		needs: 'window',
		help: 'Delete the record from its save file.',
		* run(client) {
			const count = client.listWindow?.selected.length ?? 1;
			const file = topMarcFile(client);
			const outlook = file ? 'Ctrl+Z in the list undoes this.' : 'This cannot be undone.';
			if (yield * confirm('Delete Record', `Delete ${count === 1 ? 'this record' : countOf(count, 'record')} from the file? ${outlook}`)) {
				yield * perform(client, 'DeleteRecord');
			}

			if (file && !file.list && file.windows.length === 0) {
				file.showList();
			}
		},
	},
	{
		id: 'file.local-files', path: 'File > Local File &Manager…', help: 'Create local files, and choose the default ones.', run: localFilesForm,
	},
];
