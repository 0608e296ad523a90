import {command, type CommandGroup} from '../command.js';
import {
	deleteRecords, saveAllLocally, saveAllOnline, transferRecords, unchanged, useLocalFile,
} from '../../cataloging/saving.js';

export const saveFileCommands = {
	title: 'Save files',
	commands: [
		command({
			name: 'SaveOnline',
			help: 'Saves the record, or the selected ones, in the online save file. The record\'s window closes.',
			returns: 'The last save number; -1 if it failed',
			needsLogon: true,
			failure: -1,
			run: saveAllOnline,
		}),
		command({
			name: 'SaveToLocalFile',
			parameters: ['unlockAuthority: boolean', 'deleteOnlineCopy: boolean'],
			help: 'Saves the record, or the selected ones, in the default local file.',
			returns: 'The last save number; -1 if it was saved already and is unchanged, or if it failed',
			failure: unchanged,
			run: saveAllLocally,
		}),
		command({name: 'DeleteRecord', help: 'Deletes the record, or the selected ones, from their file, and closes them.', run: deleteRecords}),
		command({
			name: 'CreateLocalFile',
			parameters: ['path: name'],
			help: 'Makes a .bib.db, .auth.db, .bibcd.db or .authcd.db file the default of its kind, and creates it if need be.',
			returns: '0 created, 1 it existed, 2 denied, 3 no such folder, 4 another fault',
			run: useLocalFile,
		}),
		command({
			name: 'CopyRecord', parameters: ['path: name'], help: 'Copies local records to another local file, which must exist.', run: (client, path) => transferRecords(client, path, false),
		}),
		command({
			name: 'MoveRecord', parameters: ['path: name'], help: 'Moves local records to another local file, which must exist.', run: (client, path) => transferRecords(client, path, true),
		}),
	],
} satisfies CommandGroup;
