import {actionNames, type StatusAction} from '../../catalog/status.js';
import type {RecordWindow} from '../windows/record-window.js';
import {workflowName} from './statuses.js';

const actionKeys = () => Object.keys(actionNames).filter((key): key is StatusAction => key in actionNames);

/** As in `Save 3 · In Process · Held · Export ready`. It reads no database, so it can be drawn with every frame. */
export function statusLine({home, status, isAuthority}: RecordWindow): string {
	const actions = actionKeys().map(action => status.actions?.[action] && `${actionNames[action]} ${status.actions[action]}`);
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
