import fs from 'node:fs';
import {type DatabaseCode, databases} from '../../../catalog/databases.js';
import {Importer, misfit} from '../../../catalog/import-records.js';
import {parseEncoding, parseRecords} from '../../../marc/files/index.js';
import {countOf} from '../../../system/counts.js';
import type {Task} from '../../../task/task.js';
import {onFile} from '../../../system/user-error.js';
import type {Action} from '../action.js';
import {onlyForPeople, pathFrom} from '../file.js';
import type {Client} from '../../state/client.js';
import {showForm} from '../../state/forms.js';
import {Refusal} from '../../state/refusal.js';
import {collectionOf} from '../../cataloging/homes.js';

/** The screen reads a file whole. `cnx import` streams. */
const largestImport = 200 * 1024 * 1024;

const importTargets: ReadonlyArray<readonly [label: string, codes: readonly DatabaseCode[]]> = [
	['The &local save files', ['BL', 'AL']],
	['The &online save files', ['BS', 'AS']],
	['&WorldCat and the Authority File', ['WC', 'AF']],
];

function * importFile(client: Client, file: string, codes: readonly DatabaseCode[], encoding: string | undefined): Task {
	if (onFile('open', file, () => fs.statSync(file)).size > largestImport) {
		throw new Refusal('That file is over 200 MB. Load it with cnx import.');
	}

	const {items, notes} = parseRecords(onFile('open', file, () => fs.readFileSync(file)), file, {encoding});
	const records = items.flatMap(item => 'record' in item ? item.record : []);
	const parts: string[] = [];
	for (const code of codes) {
		const own = records.filter(record => !misfit(code, record));
		if (own.length > 0) {
			const importer = new Importer(collectionOf(client, code), client.clock.now());
			for (const [index, record] of own.entries()) {
				importer.add(record);
				client.notice = {kind: 'info', text: `Importing ${index + 1} of ${own.length}…`};
				yield {kind: 'tick'};
			}

			importer.flush();
			parts.push(`${own.length} into ${databases[code].name}`);
		}
	}

	const damaged = items.length - records.length;
	const misfits = records.filter(record => codes.every(code => misfit(code, record))).length;
	const warnings = items.flatMap(item => 'record' in item ? item.warnings.map(warning => `Record ${item.number}: ${warning}`) : []);
	const remarks = [
		...damaged > 0 ? [`${damaged} could not be read; cnx convert lists them.`] : [],
		...misfits > 0 ? [`Left out ${countOf(misfits, 'holdings record')}.`] : [],
		...warnings.slice(0, 1).map(first => `${first}${warnings.length > 1 ? ` (and ${warnings.length - 1} more; cnx convert lists them)` : ''}.`),
		...notes,
	];
	client.notify([`Imported ${parts.join(' and ') || 'nothing'}.`, ...remarks].join(' '), remarks.length > 0 ? 'problem' : 'info');
}

export const importAction: Action = {
	id: 'file.import',
	path: 'File > &Import Records…',
	help: 'Load a MARC file into a save file, WorldCat or the Authority File.',
	whyDisabled: onlyForPeople,
	run: client => showForm({
		title: 'Import Records',
		fields: {
			name: {kind: 'text', label: '&File'},
			target: {kind: 'options', label: 'Into', items: importTargets.map(([label]) => label)},
			encoding: {kind: 'text', label: '&Encoding', value: client.options.encoding},
		},
		note: 'A path on this computer, in any of the formats. Leave Encoding empty unless letters come out wrong.',
		submit: ({name, target, encoding}) => importFile(client, pathFrom(name), importTargets[target]?.[1] ?? [], encoding.trim() ? parseEncoding(encoding.trim()) : undefined),
	}),
};
