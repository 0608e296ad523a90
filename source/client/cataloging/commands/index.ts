import type {CommandGroup} from '../../commands/command.js';
import {actionCommands} from './actions.js';
import {constantDataCommands, createCommands} from './create.js';
import {fileCommands} from './files.js';
import {printCommands} from './print.js';
import {headingCommands, recordCommands} from './record.js';
import {retiredCommands} from './retired.js';
import {logonCommands, searchCommands} from './search.js';
import {statusCommands} from './status.js';

export const catalogingCommandGroups: readonly CommandGroup[] = [
	logonCommands, searchCommands, recordCommands, headingCommands, createCommands, constantDataCommands, actionCommands, fileCommands, statusCommands, printCommands, retiredCommands,
];
