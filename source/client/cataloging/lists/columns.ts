// The columns of each kind of list.
import type {Column, Summary} from '../../../catalog/collection.js';
import {timestamp} from '../../../catalog/control-fields.js';
import {type DatabaseCode, databases, holdsAuthorities} from '../../../catalog/databases.js';
import {
	actionNames, type RecordStatus, type StatusAction, workflowName,
} from '../../../catalog/status.js';
import {formatNames} from '../../../marc/fixed-field.js';
import {listTypes} from '../../state/windows/item-types.js';
import type {Shelf} from '../../state/windows/shelf.js';

export type ListColumn = {
	readonly name: string;
	/** `place` counts from 1 through all the pages. */
	cell(summary: Summary, place: number): string;
	/** The cells of many entries by id, without reading the entries whole. */
	all?(shelf: Shelf, ids: readonly number[]): Map<number, string>;
};

function column<Name extends Column | 'status'>(name: string, from: Name, show: (value: Summary[Name]) => string = String): ListColumn {
	return {name, cell: summary => show(summary[from]), all: (shelf, ids) => new Map(shelf.values(ids, from).map(([id, value]) => [id, show(value)]))};
}

const status = (name: string, show: (status: RecordStatus) => string | undefined) => column(name, 'status', value => show(value) ?? '');

const actions = (...list: StatusAction[]) => list.map(action => status(actionNames[action], value => value.actions?.[action]?.charAt(0).toUpperCase()));

const showTime = (time: number): string => timestamp(time).replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d).*/, '$1-$2-$3 $4:$5');

const showDate = (time: number) => showTime(time).slice(0, 10);

/** Connexion drops an online record that has lain this long. We show the date, and keep the record. */
const onlineLife = 180 * 86_400_000;

const place = (): ListColumn => ({name: 'Record', cell: (_, number) => String(number)});
const saveNumber = () => column('Save #', 'number');
const creator = () => column('Contributor/Creator', 'name');
const title = () => column('Title', 'title');
const controlNumber = () => column('Control #', 'controlNumber', number => number > 0 ? String(number) : 'NEW');
const added = () => column('Date/Time Added', 'added', showTime);
const expires = () => column('Expires', 'modified', time => showDate(time + onlineLife));
const workflow = (isAuthority: boolean) => status('Workflow', value => workflowName(value, isAuthority));
const source = () => status('Source', value => value.source);
const myStatus = () => status('My Status', value => value.myStatus);
const review = () => [
	status('Review', value => value.institution ? `From ${value.institution}` : (value.reviewCopy ? 'Submitted' : '')),
	status('Reviewing Institutions', value => value.reviewers?.join(', ')),
];

function describe({name, title, publisher, date, format, controlNumber, status}: Summary): string {
	const imprint = [publisher, date].filter(Boolean).join(', ');
	return [status.institution && `${status.institution}:`, name, title, imprint && `${imprint}.`, `[${formatNames[format]}]`, controlNumber > 0 && `OCLC: ${controlNumber}`].filter(Boolean).join(' ');
}

const layouts: Record<number, () => ListColumn[]> = {
	6: () => [place(), {name: 'Description', cell: describe}],
	25: () => [place(), creator(), title(), column('Publisher', 'publisher'), column('Date', 'date'), column('L', 'library', library => library.toUpperCase())],
	10: () => [place(), column('Description', 'title')],
	7: () => [
		saveNumber(),
		creator(),
		title(),
		column('Modified', 'modified', showDate),
		expires(),
		workflow(false),
		source(),
		...actions('deleteHoldings', 'export', 'label', 'produce', 'updateHoldings', 'validate'),
		myStatus(),
		...review(),
	],
	13: () => [saveNumber(), column('Main Entry', 'name'), expires(), workflow(true), ...review()],
	21: () => [
		saveNumber(),
		creator(),
		title(),
		controlNumber(),
		column('Date', 'date'),
		column('Call Number', 'callNumber'),
		added(),
		status('Held', value => value.isHeld ? 'Y' : ''),
		column('Code', 'code'),
		column('Format', 'format', format => formatNames[format]),
		column('Library', 'library', library => library.toUpperCase()),
		workflow(false),
		source(),
		...actions('deleteHoldings', 'export', 'label', 'produce', 'replace', 'updateHoldings', 'validate', 'submit'),
		myStatus(),
		column('CatL', 'language'),
	],
	22: () => [
		saveNumber(),
		column('Main Entry', 'name'),
		controlNumber(),
		added(),
		column('Code', 'code'),
		status('Locked', value => value.lock && 'Y'),
		status('Lock Expiration', value => value.lock && showDate(value.lock.expires)),
		workflow(true),
		...actions('add', 'export', 'replace', 'validate', 'submit'),
		myStatus(),
	],
	15: () => [status('Name', value => value.name)],
};

/** The other types are those of constant data. */
export const columnsOf = (itemType: number): ListColumn[] => layouts[itemType]?.() ?? [status('Name', value => value.name), myStatus()];

/** The `ItemType` of a list of a database's records. WorldCat's is its brief list. */
export function listTypeOf(code: DatabaseCode): number {
	const {role, isLocal} = databases[code];
	const {brief, onlineSave, localSave, onlineConstantData, localConstantData} = listTypes;
	const types = {
		master: brief, institution: brief, review: onlineSave, save: isLocal ? localSave : onlineSave, constant: isLocal ? localConstantData : onlineConstantData,
	};
	return types[role][holdsAuthorities(code) ? 'authority' : 'bibliographic'];
}
