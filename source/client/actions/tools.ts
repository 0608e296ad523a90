import {panelAction, type Action} from './action.js';

const macrosMenu = 'Tools > &Macros';

export const toolActions: readonly Action[] = [
	panelAction({id: 'macros.run', path: `${macrosMenu} > &Run…`, keys: ['Ctrl+G'], help: 'Pick a macro from the books and run it. Ctrl+C stops it.'}, 'macro-picker'),
	panelAction({id: 'macros.manage', path: `${macrosMenu} > &Manage…`, keys: ['Ctrl+Alt+Shift+G', 'Alt+M'], help: 'Create, edit, rename, copy, move, delete and run macros.'}, 'macro-manager'),
	panelAction({id: 'macros.edit', path: `${macrosMenu} > &Editor`, keys: ['Alt+D'], help: 'Go to the macro editor and debugger.'}, 'macro-editor'),
	panelAction({id: 'macros.record', path: `${macrosMenu} > Re&cord…`, keys: ['Alt+R'], help: 'Record what you do as a new macro.'}, 'start-recording'),
	panelAction({id: 'macros.pause-recording', path: `${macrosMenu} > &Pause or Resume Recording`, help: 'Leave some steps out of the recording.'}, 'pause-recording'),
	panelAction({id: 'macros.stop-recording', path: `${macrosMenu} > &Stop Recording`, help: 'End the recording and save the macro.'}, 'stop-recording'),
	panelAction({id: 'macros.save-test', path: `${macrosMenu} > Save Last Run as &Test…`, help: 'Keep the last run\'s record, cursor, answers and result as a case for cnx test.'}, 'save-test'),
	panelAction({id: 'tools.keymaps', path: 'Tools > &Keymaps…', help: 'Put a macro, a command or a text string on a key.'}, 'keymap-editor'),
	panelAction({id: 'tools.user-tools', path: 'Tools > &User Tools…', help: 'Run or assign the ten user tools.'}, 'user-tools'),
	panelAction({id: 'help.keys', path: 'Help > &Keys and Commands', keys: ['F1'], help: 'Show what every key does.'}, 'help'),
	panelAction({id: 'help.palette', path: 'Help > Find a &Command…', keys: ['Ctrl+K'], help: 'Find any command by a few letters of its name, and run it.'}, 'palette'),
	panelAction({
		id: 'help.field', path: 'Help > &MARC Field Help', keys: ['Shift+F1'], needs: 'record', help: 'Show the indicators and subfields of the cursor\'s field.',
	}, 'field-help'),
];
