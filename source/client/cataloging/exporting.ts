import {
	withField, withNumber, withoutTags, withTimestamp,
} from '../../catalog/control-fields.js';
import {linkNewScripts} from '../../editor/link-scripts.js';
import {appendRecords} from '../../marc/files/append.js';
import {UnwritableRecordError} from '../../marc/files/unwritable-record-error.js';
import {
	dataField, type Field, type MarcRecord, subfieldValues,
} from '../../marc/record.js';
import type {Client} from '../state/client.js';
import {Refusal} from '../state/refusal.js';
import type {RecordWindow} from '../state/windows/record-window.js';
import {roleOf} from './homes.js';
import {masterNumber} from './masters.js';
import {isEmptyField} from './new-records.js';
import {hostPathOf} from './profile-catalog.js';

/** Reads a list such as `029, 938, 990-999`. */
export function parseTagList(text: string): (tag: string) => boolean {
	const ranges = text.replaceAll(/\s*-\s*/g, '-').split(/[\s,;]+/).filter(Boolean).map(part => {
		const [, from, to = from] = /^(\d{3})(?:-(\d{3}))?$/.exec(part) ?? [];
		if (!from || !to) {
			throw new Refusal(`"${part}" is not a tag or a range of tags, such as 029 or 990-999.`);
		}

		return {from, to};
	});
	return tag => ranges.some(({from, to}) => tag >= from && tag <= to);
}

function exportedForm({profile: {settings}, clock}: Client, window: RecordWindow): MarcRecord {
	linkNewScripts(window.editor);
	const number = masterNumber(window);
	let record = withTimestamp(withoutTags(window.editor.toRecord(), ['994']), clock.now());
	if (number) {
		const source = `(OCoLC)${window.isAuthority ? `oca${String(number).padStart(8, '0')}` : number}`;
		const isOurs = (field: Field) => field.tag === '035' && subfieldValues(field, 'a').some(value => value.startsWith('(OCoLC)') && Number(value.replaceAll(/\D/g, '')) === number);
		record = withNumber(record.fields.some(field => isOurs(field)) ? record : withField(record, dataField('035', '  ', [{code: 'a', value: source}])), number);
	}

	const isDeleted = parseTagList(settings.exportDeleteTags[window.isAuthority ? 'authority' : 'bibliographic']);
	const closing = window.isAuthority ? [] : [dataField('994', '  ', [{code: 'a', value: 'C0'}, {code: 'b', value: settings.institution}])];
	return {leader: record.leader, fields: [...record.fields, ...closing].filter(field => !isDeleted(field.tag) && !isEmptyField(field))};
}

export function findDestination({profile}: Client, name: string): {name: string; path: string} {
	const {exportDestinations} = profile.settings;
	const destination = exportDestinations.find(other => other.name.toLowerCase() === name.trim().toLowerCase());
	if (!destination) {
		throw new Refusal(`There is no export destination "${name}". Tools > Export Destinations has: ${exportDestinations.map(other => other.name).join(', ') || 'none'}.`);
	}

	return destination;
}

/** Adds the record to a destination's file. */
export function exportRecord(client: Client, window: RecordWindow, name = client.profile.settings.exportDestination): string {
	if (roleOf(window) === 'constant') {
		throw new Refusal('Constant data cannot be exported.');
	}

	const {path} = findDestination(client, name);
	const file = hostPathOf(client.profile, path, 'write');
	const record = exportedForm(client, window);
	try {
		appendRecords(file, [record], client.profile.settings.exportFormat);
	} catch (error) {
		throw error instanceof UnwritableRecordError ? new Refusal(`The record cannot be exported: ${error.message}.`) : error;
	}

	client.noteMade(window, record);
	client.report('exported', `${window.controlNumber} to ${path}`);
	return `Exported to ${file}.`;
}
