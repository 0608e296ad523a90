import {actionNames, type StatusAction, workflowName} from '../../catalog/status.js';
import type {RecordWindow} from '../state/windows/record-window.js';

/** `Held` or `Not held` already tells of holdings. */
const completed: ReadonlyArray<readonly [StatusAction, string]> = [
	['add', 'Added'],
	['deleteHoldings', ''],
	['export', 'Exported'],
	['label', 'Labeled'],
	['produce', 'Produced'],
	['replace', 'Replaced'],
	['submit', 'Submitted'],
	['updateHoldings', ''],
	['validate', 'Validated'],
];

/** As in `Save 3 · In Process · Held · Export ready`. It reads no database, so it can be drawn with every frame. */
export function statusLine({home, currentStatus: status, history, isAuthority, entry}: RecordWindow): string {
	const actions = completed.map(([action, word]) => {
		const state = status.actions?.[action];
		if (state === 'completed') {
			return word && history.isEditedSince(action) ? `${word} before edits` : word;
		}

		return state && `${actionNames[action]} ${state}`;
	});
	// A MARC file's records all start in process, which tells nothing.
	const hasWorkflow = status.name === undefined && !(home.file && status.workflow === 'In Process');
	return [
		home.file ? `Record ${(entry ?? 0) + 1} of ${home.file.length.toLocaleString('en-US')}` : home.stored && `Save ${home.stored.number}`,
		status.workflow && hasWorkflow && workflowName(status, isAuthority),
		status.myStatus && `"${status.myStatus}"`,
		status.isHeld !== undefined && (status.isHeld ? 'Held' : 'Not held'),
		status.lock && `Locked by ${status.lock.holder}`,
		status.institution && `From ${status.institution}`,
		status.fetchedFrom && `From ${status.fetchedFrom}`,
		...actions,
	].filter(Boolean).join(' · ');
}
