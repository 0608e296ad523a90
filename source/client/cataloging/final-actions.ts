// The actions that leave a status: done now, or marked ready and done later by batch processing.
import {databases} from '../../catalog/databases.js';
import {
	actionNames, type ActionState, type RecordStatus, type StatusAction, withAction,
} from '../../catalog/status.js';
import type {Task} from '../../task/task.js';
import type {Client} from '../state/client.js';
import {Refusal} from '../state/refusal.js';
import {storeAtHome} from '../state/navigation.js';
import type {RecordWindow} from '../state/windows/record-window.js';
import type {Shelf} from '../state/windows/shelf.js';
import {exportRecord} from './exporting.js';
import {deleteHoldings, produce, updateHoldings} from './holdings.js';
import {
	collectionOf, databaseOf, findOpenWindow, roleOf, setStatus, windowFor,
} from './homes.js';
import {labelOf, printLabels} from './labels.js';
import {addMaster, replaceMaster} from './masters.js';
import {printText} from './printing.js';
import {submit} from './review.js';
import {saveLocally} from './saving.js';
import {actOnRecords, isRecordFault} from './targets.js';

type Work = (client: Client, window: RecordWindow) => string;

/** In the order of a batch. What an action needs beyond the record waits in its status. */
const works = {
	replace: replaceMaster,
	add: addMaster,
	produce: (client, window) => produce(client, window, window.status.cards),
	updateHoldings,
	deleteHoldings,
	submit: (client, window) => submit(client, window, window.status.reviewers ?? []),
	export: exportRecord,
	label: (client, window) => printLabels(client, labelOf(client, window, window.status.labels?.holdingCode ?? ''), window.status.labels),
} satisfies Partial<Record<StatusAction, Work>>;

export type FinalAction = keyof typeof works;

const batchOrder: readonly FinalAction[] = ['replace', 'add', 'produce', 'updateHoldings', 'deleteHoldings', 'submit', 'export', 'label'];

/** Setting and deleting holdings undo each other, so the later wish stands. */
const opposites: Partial<Record<FinalAction, FinalAction[]>> = {deleteHoldings: ['updateHoldings', 'produce'], updateHoldings: ['deleteHoldings'], produce: ['deleteHoldings']};

function mark(window: RecordWindow, action: StatusAction, state: ActionState | undefined): void {
	window.history.note(action);
	setStatus(window, {actions: withAction(window.currentStatus, action, state).actions});
	storeAtHome(window);
}

/** Does an action now, and keeps its outcome with the record. */
export function carryOut(client: Client, window: RecordWindow, action: FinalAction, work: Work = works[action]): string {
	try {
		const message = work(client, window);
		mark(window, action, 'completed');
		return message;
	} catch (error) {
		if (isRecordFault(error)) {
			mark(window, action, 'failed');
		}

		throw error;
	}
}

/** Batch processing reads the local file, so the record is put there. */
export function markReady(client: Client, window: RecordWindow, action: FinalAction, details: RecordStatus = {}): string {
	const isForAuthorities = ['replace', 'add', 'submit', 'export'].includes(action);
	if (roleOf(window) === 'constant' || (window.isAuthority && !isForAuthorities)) {
		throw new Refusal(`${actionNames[action]} does not apply to this kind of record.`);
	}

	if (!window.home.stored || !databases[databaseOf(window)].isLocal) {
		saveLocally(client, window);
	}

	for (const opposite of opposites[action]?.filter(other => window.status.actions?.[other] === 'ready') ?? []) {
		mark(window, opposite, undefined);
	}

	setStatus(window, details);
	mark(window, action, 'ready');
	client.report('marked-ready', `${actionNames[action]}: ${window.home.stored?.number}`);
	return `${actionNames[action]} is marked ready. Batch > Process Batch carries it out.`;
}

/** Logged on, the action is done at once. Offline, a local record is marked for it. */
export function actionOn(client: Client, window: RecordWindow, action: FinalAction, details: RecordStatus = {}): string {
	if (client.isOnline) {
		window.status = {...window.status, ...details};
		return carryOut(client, window, action);
	}

	if (!databases[databaseOf(window)].isLocal) {
		throw new Refusal('You are not logged on. To mark the record for a batch, save it to the local file first.');
	}

	return markReady(client, window, action, details);
}

export function takeActions(client: Client, actions: readonly FinalAction[], details?: RecordStatus): Task<boolean> {
	return actOnRecords(client, window => actions.map(action => actionOn(client, window, action, details)).join(' '));
}

const readyActions = (status: RecordStatus) => batchOrder.filter(action => status.actions?.[action] === 'ready');

/** The default local save files, and the MARC files that are open. */
function localShelves(client: Client): Shelf[] {
	return [...(['BL', 'AL', 'HL'] as const).map(code => collectionOf(client, code)), ...client.files.map(({shelf}) => shelf)];
}

function attempt(client: Client, window: RecordWindow, action: FinalAction): {line: string; hasFailed: boolean} {
	const subject = `${window.home.stored?.number}. ${window.heading} -- ${actionNames[action]}`;
	try {
		return {line: `${subject}: ${carryOut(client, window, action)}`, hasFailed: false};
	} catch (error) {
		if (!isRecordFault(error)) {
			throw error;
		}

		return {line: `${subject} FAILED: ${error.message}`, hasFailed: true};
	}
}

/** Carries out every action that is marked ready, and prints a report. */
export function * processBatch(client: Client): Task {
	const outcomes: Array<ReturnType<typeof attempt>> = [];
	for (const shelf of localShelves(client)) {
		for (const [id] of shelf.values(shelf.ids(), 'status').filter(([, status]) => readyActions(status).length > 0)) {
			const window = findOpenWindow(client, shelf, id) ?? windowFor(client, shelf, id);
			outcomes.push(...readyActions(window.status).map(action => attempt(client, window, action)));
			yield {kind: 'tick'};
		}
	}

	const lines = outcomes.map(({line}) => line);
	const failed = outcomes.filter(({hasFailed}) => hasFailed).length;
	if (lines.length === 0) {
		throw new Refusal('No local record is marked ready. Actions taken while logged off are marked.');
	}

	client.notify(`Batch: ${lines.length - failed} completed, ${failed} failed. ${printText(client, 'batch-reports', 'the report', lines)}`, failed > 0 ? 'problem' : 'info');
}
