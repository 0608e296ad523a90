import type {CommandGroup} from '../../commands/command.js';

export const catalogingCommandGroups: readonly CommandGroup[] = [];
