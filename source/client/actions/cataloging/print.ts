import type {Task} from '../../../task/task.js';
import type {Action} from '../action.js';
import type {Client} from '../../state/client.js';
import {insist, perform} from '../../commands/dispatch.js';
import type {CommandName} from '../../commands/index.js';
import {showForm} from '../../state/forms.js';
import {labelOf, layOutLabel} from '../../cataloging/labels.js';
import {topRecord} from '../../cataloging/targets.js';
import {onlyBibliographic, recordsAction, wholeNumber} from './helpers.js';

function * inLabelBatch(client: Client, name: CommandName, ...values: Array<string | number>): Task {
	yield * perform(client, 'StartLabelBatch');
	try {
		yield * insist(client, name, ...values);
	} finally {
		yield * perform(client, 'EndLabelBatch');
	}
}

const runFields = {
	copies: {kind: 'text', label: '&Copies', value: '1'},
	caption: {kind: 'text', label: 'Ca&ption', value: ''},
	numbers: {kind: 'text', label: '&Numbers', value: ''},
} as const;

function viewLabel(client: Client): Task<boolean> {
	const label = labelOf(client, topRecord(client), '');
	const [{call, author, title}] = label.pockets;
	const oneLine = label.spine.replaceAll('\r\n', ' | ');
	return showForm({
		title: `Label (${client.profile.settings.labelFormat})`,
		fields: {
			spine: {kind: 'text', label: '&Spine', value: oneLine},
			author: {kind: 'text', label: '&Author', value: author},
			title: {kind: 'text', label: '&Title', value: title},
			...runFields,
		},
		note: `| starts a line. Caption v. with numbers 1-3 gives three.\n${layOutLabel(client, label).slice(0, 6).map(line => line.slice(0, 52)).join('\n')}`,
		buttons: ['Print'],
		submit(values) {
			const spine = values.spine.replaceAll(/ ?\| ?/g, '\r\n');
			const pocket = [values.spine === oneLine ? call : spine, values.author, values.title];
			return inLabelBatch(client, 'PrintLabelEx', '', spine, ...pocket, '', '', '', wholeNumber(values.copies, 'Copies'), values.caption, values.numbers, '', '');
		},
	});
}

export const printActions: readonly Action[] = [
	recordsAction({
		id: 'file.print', path: 'File > &Print', keys: ['F12', 'Ctrl+P', 'Ctrl+F8'], help: 'Print the record to a text file in the profile.',
	}, 'Print'),
	{
		id: 'file.print-list', path: 'File > Prin&t List', keys: ['Shift+F12'], needs: 'list', help: 'Print the list, or its marked entries.', run: client => perform(client, 'PrintList'),
	},
	{
		id: 'file.print-label',
		path: 'File > Print La&bel',
		keys: ['Shift+F10'],
		needs: 'window',
		help: 'Print one spine and pocket label.',
		whyDisabled: onlyBibliographic,
		run: client => inLabelBatch(client, 'PrintLabel', '', 1, '', '', '', ''),
	},
	{
		id: 'view.label', path: 'View > La&bel…', keys: ['F10'], needs: 'record', help: 'See the label, change it and print it.', whyDisabled: onlyBibliographic, run: viewLabel,
	},
];
