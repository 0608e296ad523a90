import type {CommandGroup} from '../command.js';
import {finalActionCommands} from './final-actions.js';
import {constantDataCommands, createCommands} from './create.js';
import {saveFileCommands} from './save-files.js';
import {printCommands} from './print.js';
import {headingCommands, recordCommands} from './record.js';
import {retiredCommands} from './retired.js';
import {logonCommands, searchCommands} from './search.js';
import {statusCommands} from './status.js';

export const catalogingCommandGroups = [
	logonCommands, searchCommands, recordCommands, headingCommands, createCommands, constantDataCommands, finalActionCommands, saveFileCommands, statusCommands, printCommands, retiredCommands,
] satisfies CommandGroup[];
