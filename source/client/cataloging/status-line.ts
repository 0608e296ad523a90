import {actionNames, type StatusAction, workflowName} from '../../catalog/status.js';
import type {RecordWindow} from '../windows/record-window.js';

/** `Held` or `Not held` already tells of holdings. */
const completed: ReadonlyArray<readonly [StatusAction, string]> = [
	['add', 'Added'],
	['deleteHoldings', ''],
	['export', 'Exported'],
	['label', 'Labelled'],
	['produce', 'Produced'],
	['replace', 'Replaced'],
	['submit', 'Submitted'],
	['updateHoldings', ''],
	['validate', 'Validated'],
];

/** As in `Save 3 · In Process · Held · Export ready`. It reads no database, so it can be drawn with every frame. */
export function statusLine({home, status, isAuthority}: RecordWindow): string {
	const actions = completed.map(([action, word]) => {
		const state = status.actions?.[action];
		return state === 'completed' ? word : state && `${actionNames[action]} ${state}`;
	});
	return [
		home.stored && `Save ${home.stored.number}`,
		status.workflow && status.name === undefined && workflowName(status, isAuthority),
		status.myStatus && `"${status.myStatus}"`,
		status.isHeld !== undefined && (status.isHeld ? 'Held' : 'Not held'),
		status.lock && `Locked by ${status.lock.holder}`,
		status.institution && `From ${status.institution}`,
		...actions,
	].filter(Boolean).join(' · ');
}
