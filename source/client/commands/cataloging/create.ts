import {command, type CommandGroup} from '../command.js';
import {applyByName, applyFromList} from '../../cataloging/constant-data.js';
import {topRecord} from '../../cataloging/targets.js';
import {derive, openWorkform} from '../../cataloging/workforms.js';

export const createCommands = {
	title: 'New records',
	commands: [
		command({
			name: 'OpenWorkform',
			parameters: ['format: name'],
			help: 'Opens a workform: bks, com, cnr or ser, map, mix, sco, rec, vis; for authorities apn, acr, acn, age, aut, asr, abl.',
			run: (client, format) => openWorkform(client, format),
		}),
		command({
			name: 'OpenWorkformForDatabase', parameters: ['format: name', 'database: name'], help: 'Opens a workform for WC, AF or HP.', run: openWorkform,
		}),
		command({
			name: 'DeriveNewRecord',
			parameters: ['keepFixedField: boolean'],
			help: 'Opens a new record with the fields that the options name: at first, 1xx to 8xx.',
			run: (client, keepsFixedField) => derive(client, topRecord(client), keepsFixedField),
		}),
	],
} satisfies CommandGroup;

const fromList = <Name extends string>(name: Name, help: string) => command({
	name, parameters: ['entry: number', 'parts: number'], help, run: applyFromList,
});

export const constantDataCommands = {
	title: 'Constant data',
	commands: [
		command({
			name: 'ApplyOnlineDefaultCD', help: 'Applies the variable fields of the default online constant data.', needsLogon: true, run: client => applyByName(client, false),
		}),
		command({name: 'ApplyLocalDefaultCD', help: 'Applies the variable fields of the default local constant data.', run: client => applyByName(client, true)}),
		command({
			name: 'ApplyOnlineCDByName',
			parameters: ['name: name', 'parts: number'],
			help: 'Applies online constant data: 0 its fixed field, 1 its variable fields, 2 both.',
			needsLogon: true,
			run: (client, name, parts) => applyByName(client, false, name, parts),
		}),
		command({
			name: 'ApplyLocalCDByName',
			parameters: ['name: name', 'parts: number'],
			help: 'Applies local constant data, likewise.',
			run: (client, name, parts) => applyByName(client, true, name, parts),
		}),
		fromList('ApplyCDFromList', 'Applies an entry, counted from 1, of the open constant data list.'),
		fromList('ApplyOnlineCDFromList', 'The older name of ApplyCDFromList.'),
	],
} satisfies CommandGroup;
