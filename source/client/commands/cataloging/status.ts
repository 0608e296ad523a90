import {command, type CommandGroup, give} from '../command.js';
import {
	holdersOf, queryStatus, setMyStatus, setWorkflow,
} from '../../cataloging/statuses.js';
import {changeRecords} from '../../cataloging/targets.js';

export const statusCommands = {
	title: 'Statuses and holdings',
	commands: [
		command({
			name: 'QueryRecordStatus',
			parameters: ['status: name', 'value: out'],
			help: 'Reads NUM, SAVE, VAL, UPD, PRD, DELH, XPO, LBL, ADD, RPL, LOCK, EDIT, HELD, SOURCE, WORKFLOW, MYSTATUS, TOTAL, ADDHPB, TOTALIRS or MYIRS.',
			run: (client, status, out) => give(out, client.recordWindow && queryStatus(client, client.recordWindow, status)),
		}),
		command({
			name: 'SetMyStatus', parameters: ['text: text'], help: 'Sets My Status, cut to 40 characters.', run: (client, text) => changeRecords(client, window => setMyStatus(window, text)),
		}),
		command({
			name: 'SetWorkflowStatus',
			parameters: ['status: name'],
			help: 'Sets New, In Process, In Review or Completed.',
			run: (client, status) => changeRecords(client, window => setWorkflow(window, status)),
		}),
		command({
			name: 'IsHeldBy',
			parameters: ['symbol: name', 'state: out'],
			help: 'Whether a library holds the record, and the state that the library is in.',
			needsLogon: true,
			run: (client, symbol, out) => give(out, client.recordWindow && holdersOf(client, client.recordWindow).find(holder => holder.symbol === symbol.trim().toUpperCase())?.state),
		}),
		command({
			name: 'Holdings',
			help: 'The libraries that hold the record.',
			returns: 'Their symbols, separated by commas',
			needsLogon: true,
			failure: '',
			run: client => client.recordWindow ? holdersOf(client, client.recordWindow).map(({symbol}) => symbol).join(',') : '',
		}),
	],
} satisfies CommandGroup;
