import {type BibliographicFormat, bibliographicFormats, formatNames} from '../../../marc/fixed-field.js';
import type {Task} from '../../../task/task.js';
import type {Action} from '../action.js';
import type {Client} from '../../state/client.js';
import {insist, perform} from '../../commands/dispatch.js';
import type {CommandName} from '../../commands/index.js';
import {askYesNo, showForm} from '../../state/forms.js';
import {authorityWorkforms} from '../../cataloging/workform-contents.js';
import {onlyBibliographic} from './helpers.js';
import {insert006} from './insert-006.js';

const formatKeys: Record<BibliographicFormat, string> = {
	bks: 'B', com: 'P', cnr: 'L', map: 'M', mix: 'I', sco: 'C', rec: 'R', vis: 'V',
};

function formatField({editor}: Client) {
	const items = bibliographicFormats.map(format => formatNames[format]);
	return {
		kind: 'list', label: '&Format', items, value: Math.max(0, items.indexOf(formatNames[editor?.format ?? 'bks'])),
	} as const;
}

function * deriveWith(client: Client, name: CommandName): Task {
	const keepsFixedField = client.recordWindow?.isAuthority === true || (yield * askYesNo('Derive New Record', 'Transfer the fixed field to the new record?'));
	if (keepsFixedField !== undefined) {
		yield * perform(client, name, keepsFixedField);
	}
}

export const createActions: readonly Action[] = [
	...bibliographicFormats.map((format): Action => ({
		id: `create.${format}`,
		path: `Cataloging > &Create > &Single Record > ${formatNames[format]}`,
		keys: [`Ctrl+Shift+${formatKeys[format]}`],
		help: `Open a workform for a new record: ${formatNames[format].toLowerCase()}.`,
		run: client => perform(client, 'OpenWorkform', format),
	})),
	...[...authorityWorkforms].map(([code, {name}]): Action => ({
		id: `create.${code}`,
		path: `Authorities > &Create > &Single Record > ${name}`,
		keys: code === 'apn' ? ['Ctrl+Shift+K'] : [],
		help: `Open a workform for a new authority record: ${name.toLowerCase()}.`,
		run: client => perform(client, 'OpenWorkform', code),
	})),
	{
		id: 'create.heritage',
		path: 'Cataloging > &Heritage Printed Book > &Create…',
		help: 'Open a workform for the Heritage Printed Book database.',
		run: client => showForm({
			title: 'Heritage Printed Book Workform', fields: {format: formatField(client)}, submit: ({format}) => insist(client, 'OpenWorkformForDatabase', bibliographicFormats[format] ?? '', 'HP'),
		}),
	},
	{
		id: 'derive.heritage',
		path: 'Cataloging > &Heritage Printed Book > &Derive',
		needs: 'record',
		help: 'Start a Heritage Printed Book record from this record.',
		whyDisabled: onlyBibliographic,
		run: client => deriveWith(client, 'DeriveNewHPBRecord'),
	},
	{
		id: 'derive.record',
		path: 'Edit > Der&ive > New &Master Record',
		keys: ['Ctrl+Alt+C'],
		needs: 'record',
		help: 'Start a new record from this one.',
		run: client => deriveWith(client, 'DeriveNewRecord'),
	},
	{
		id: 'edit.change-format',
		path: 'Edit > Change For&mat…',
		needs: 'record',
		help: 'Make the record a book, a map, a score or another format.',
		whyDisabled: onlyBibliographic,
		run: client => showForm({
			title: 'Change Format', fields: {format: formatField(client)}, note: 'The elements that differ by format start afresh.', submit: ({format}) => insist(client, 'ChangeRecordType', format),
		}),
	},
	...bibliographicFormats.map((format): Action => ({
		id: `insert-006.${format}`,
		path: `Edit > Insert 00&6 > ${formatNames[format]}…`,
		keys: [`Ctrl+Alt+Shift+${formatKeys[format]}`],
		needs: 'record',
		help: `Add an 006 for ${formatNames[format].toLowerCase()}, element by element.`,
		whyDisabled: onlyBibliographic,
		run: client => insert006(client, format),
	})),
];
