import {databases} from '../../catalog/databases.js';
import {type StatusAction, workflowName, workflows} from '../../catalog/status.js';
import type {Client} from '../state/client.js';
import {Refusal} from '../state/refusal.js';
import type {RecordWindow} from '../state/windows/record-window.js';
import {databaseOf, setStatus} from './homes.js';
import {institutionRecordsOf} from './institution-records.js';
import {currentLock, masterNumber} from './masters.js';
import {catalogOf} from './profile-catalog.js';

const longestStatus = 40;

export function setMyStatus(window: RecordWindow, text: string): string {
	setStatus(window, {myStatus: text.slice(0, longestStatus)});
	return 'Status set.';
}

export function setWorkflow(window: RecordWindow, text: string): string {
	const wanted = text.toLowerCase().replaceAll(' ', '').replace(/complete$/, 'completed');
	const workflow = workflows.find(name => name.toLowerCase().replace(' ', '') === wanted);
	if (!workflow) {
		throw new Refusal(`"${text}" is not a workflow status. Use ${workflows.join(', ')}.`);
	}

	setStatus(window, {workflow});
	return 'Status set.';
}

/** The libraries that hold the record. A new one has none. */
export function holdersOf(client: Client, window: RecordWindow) {
	const number = databases[databaseOf(window)].family === 'bibliographic' ? masterNumber(window) : undefined;
	return number ? catalogOf(client.profile).holdings.of(number) : [];
}

type Reader = (client: Client, window: RecordWindow) => string | number;

const yesNo = (isSo: boolean | undefined) => isSo ? 'y' : 'n';
const action = (name: StatusAction): Reader => (_, {currentStatus}) => currentStatus.actions?.[name]?.charAt(0) ?? '-';
const ownSymbol = ({profile}: Client) => profile.settings.institution.toUpperCase();

/** Each status, with the families of record that have it. None listed means all. */
const readers = new Map<string, readonly [Reader, ...families: string[]]>([
	['NUM', [(_, window) => masterNumber(window) ?? -1]],
	['SAVE', [(_, {home}) => home.stored?.number ?? 0]],
	['VAL', [action('validate')]],
	['XPO', [action('export')]],
	['RPL', [action('replace')]],
	['UPD', [action('updateHoldings'), 'bibliographic']],
	['PRD', [action('produce'), 'bibliographic']],
	['DELH', [action('deleteHoldings'), 'bibliographic']],
	['LBL', [action('label'), 'bibliographic', 'heritage']],
	['ADD', [action('add'), 'authority']],
	['ADDHPB', [action('add'), 'heritage']],
	['LOCK', [(client, window) => yesNo(currentLock(client, window) !== undefined)]],
	['EDIT', [(_, window) => yesNo(window.isEdited)]],
	['HELD', [(client, window) => yesNo(client.isOnline ? holdersOf(client, window).some(({symbol}) => symbol === ownSymbol(client)) : window.status.isHeld), 'bibliographic']],
	['WORKFLOW', [(_, window) => workflowName(window.status, window.isAuthority)]],
	['MYSTATUS', [(_, {status}) => status.myStatus ?? '']],
	['SOURCE', [(_, {status}) => status.source ?? 'OCLC', 'bibliographic', 'heritage']],
	['TOTAL', [(client, window) => holdersOf(client, window).length, 'bibliographic']],
	['TOTALIRS', [(client, window) => databaseOf(window) === 'WC' ? institutionRecordsOf(client, window).length : 0, 'bibliographic']],
	['MYIRS', [(client, window) => databaseOf(window) === 'WC' ? institutionRecordsOf(client, window, ownSymbol(client)).length : 0, 'bibliographic']],
]);

/** Undefined for a status that this kind of record lacks. */
export function queryStatus(client: Client, window: RecordWindow, name: string): string | undefined {
	const found = readers.get(name.trim().toUpperCase());
	if (!found) {
		throw new Refusal(`There is no status "${name}". There are: ${[...readers.keys()].join(', ')}.`);
	}

	const [read, ...families] = found;
	return families.length === 0 || families.includes(databases[databaseOf(window)].family) ? String(read(client, window)) : undefined;
}
