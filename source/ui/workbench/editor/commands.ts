// Everything that the macro editor does. Hints are shown in this order.
import type {Draft} from '../../../client/workbench/drafts/draft.js';
import {commandChoices, commandPalette} from '../../panels/index.js';
import {Reader, type Section} from '../../panels/reader.js';
import {closeDraft, saveDraft, saveDraftAs} from '../saving.js';
import type {Workbench} from '../workbench.js';
import {
	hintedKey, whyDisabled, type EditorCommandGroup, type EditorCommand,
} from './command.js';
import type {Stride} from './debugger.js';
import {editExternally} from './external-editor.js';
import {textCommands} from './text-commands.js';
import {helpAtCursor} from './word-help.js';

const stride = (how: Stride, description: Omit<EditorCommand, 'run'>): EditorCommand => ({
	...description,
	run(draft, bench) {
		bench.debugger.go(how, draft);
	},
});

const running: readonly EditorCommand[] = [
	stride('run', {
		name: 'Run, or go on', keys: ['F5'], hints: {idle: 'run', paused: 'go on'}, help: 'Run the text as it stands, saved or not, as far as a breakpoint.',
	}),
	stride('into', {
		name: 'Step into', keys: ['F8'], hints: {idle: 'step', paused: 'into'}, help: 'Run one line, following a call into its procedure.',
	}),
	stride('over', {
		name: 'Step over', keys: ['F10', 'Shift+F8'], hints: {paused: 'over'}, help: 'Run one line, with all that it calls.',
	}),
	stride('out', {
		name: 'Step out', keys: ['Ctrl+F8', 'Shift+F10'], hints: {paused: 'out'}, needs: 'paused', help: 'Run until this procedure has returned.',
	}),
	stride('to-cursor', {name: 'Run to the cursor', keys: ['F7'], help: 'Run as far as the cursor\'s line.'}),
	stride('animate', {name: 'Animate', keys: ['Ctrl+F5', 'Shift+F7'], help: 'Step line by line, slowly. Any key pauses.'}),
	{
		name: 'Calls and variables',
		keys: ['F6'],
		hints: {idle: 'variables', paused: 'variables'},
		needs: 'variables',
		help: 'Go there, and back. Enter opens an array or a record, or shows a caller.',
		run(_, {editor: {variables}}) {
			variables.hasFocus = !variables.hasFocus;
		},
	},
	{
		name: 'Stop',
		keys: ['Ctrl+C', 'Shift+F5'],
		hints: {paused: 'stop'},
		needs: 'paused',
		help: 'End the paused macro. Its edits stay; Undo in the record takes them back.',
		run(_, {workspace}) {
			workspace.runner.stop();
		},
	},
	{
		name: 'Set or clear a breakpoint',
		keys: ['F9'],
		hints: {idle: 'breakpoint'},
		help: 'A click on the line\'s number does too. The macro pauses there however it is started.',
		run(draft, bench) {
			bench.debugger.toggleBreakpoint(draft);
		},
	},
	{
		name: 'Clear all breakpoints',
		keys: ['Shift+F9'],
		run(_, {drafts}) {
			for (const {buffer} of drafts) {
				buffer.marks.clear();
			}
		},
	},
];

const searching = (description: Omit<EditorCommand, 'run'>, method: 'nextProblem' | 'find' | 'findAgain' | 'replace' | 'goToLine', step: -1 | 1 = 1): EditorCommand => ({
	...description,
	run(draft, {editor}) {
		editor.searcher[method](draft, step);
	},
});

const finding: readonly EditorCommand[] = [
	searching({
		name: 'Check; next error', keys: ['F4'], hints: {idle: 'check'}, help: 'Compile the macro, and go to the next error (!) or warning (?).',
	}, 'nextProblem'),
	searching({name: 'Previous error', keys: ['Shift+F4', 'Ctrl+P']}, 'nextProblem', -1),
	searching({name: 'Find', keys: ['Ctrl+F']}, 'find'),
	searching({name: 'Find next', keys: ['F3', 'Alt+G']}, 'findAgain'),
	searching({name: 'Find previous', keys: ['Shift+F3', 'Alt+Shift+G']}, 'findAgain', -1),
	searching({name: 'Replace all', keys: ['Ctrl+R'], needs: 'writable'}, 'replace'),
	searching({name: 'Go to line', keys: ['Ctrl+L']}, 'goToLine'),
];

function showHelp({buffer}: Draft, {workspace}: Workbench): void {
	const word = helpAtCursor(buffer);
	const sections: Section[] = [
		...word ? [{title: word.signature, entries: [['', word.help] as const]}] : [],
		...editorCommands.map(({title, commands}) => ({title, entries: commands.map(({keys, name, help}) => [keys.join(', '), help ? `${name}. ${help}` : name] as const)})),
	];
	workspace.open(new Reader(workspace, 'The macro editor', sections));
}

function showPalette(_: Draft, bench: Workbench): void {
	const {workspace, editor} = bench;
	const own = editorCommands.flatMap(({commands}) => commands).map(command => ({
		label: `Macro editor › ${command.name}`, detail: hintedKey(command, bench.client), help: command.help, whyDisabled: whyDisabled(command, bench), pick: editor.perform.bind(editor, command),
	}));
	workspace.open(commandPalette(workspace, [...own, ...bench.debugger.pause ? [] : commandChoices(workspace)]));
}

const switching = (name: string, keys: string[], step: -1 | 1): EditorCommand => ({
	name,
	keys,
	run(draft, bench) {
		bench.show(bench.drafts.at((bench.drafts.indexOf(draft) + step) % bench.drafts.length) ?? draft);
	},
});

const managing: readonly EditorCommand[] = [
	{
		name: 'Save', keys: ['Ctrl+S'], hints: {idle: 'save'}, needs: 'idle', run: (draft, bench) => saveDraft(bench, draft),
	},
	{
		name: 'Save as', keys: ['Alt+S'], needs: 'idle', help: 'Save under another name or in another book.', run: (draft, bench) => saveDraftAs(bench, draft),
	},
	{
		name: 'Go to the record',
		keys: ['Esc'],
		hints: {idle: 'to record'},
		needs: 'idle',
		help: 'The editor stays on view, and Alt+D comes back.',
		run(_, {editor}) {
			editor.blur();
		},
	},
	{
		name: 'Help', keys: ['F1'], hints: {idle: 'help', paused: 'help'}, help: 'Explain the word under the cursor, and list these keys.', run: showHelp,
	},
	{
		name: 'Find a command', keys: ['Ctrl+K'], hints: {edge: 'commands'}, run: showPalette,
	},
	{
		name: 'Edit in your own editor', keys: ['Ctrl+E'], hints: {edge: '$EDITOR'}, needs: 'idle', help: 'That is $VISUAL or $EDITOR.', run: (draft, bench) => editExternally(bench, draft),
	},
	{
		name: 'Close the macro', keys: ['Ctrl+W'], hints: {edge: 'close'}, needs: 'idle', run: (draft, bench) => closeDraft(bench, draft),
	},
	{
		name: 'Open another macro',
		keys: ['Ctrl+O'],
		needs: 'idle',
		run(_, {workspace}) {
			workspace.show('macro-manager');
		},
	},
	switching('Next open macro', ['Ctrl+PageDown', 'Alt+N'], 1),
	switching('Previous open macro', ['Ctrl+PageUp', 'Alt+P'], -1),
	{
		name: 'Fill the screen, or share it',
		keys: ['F2'],
		hints: {edge: 'zoom'},
		run(_, {editor}) {
			editor.isZoomed = !editor.isZoomed;
		},
	},
	{
		name: 'Hide the editor',
		keys: ['Alt+D'],
		needs: 'idle',
		help: 'Its macros and breakpoints stay, and Alt+D comes back.',
		run(_, {workspace, editor}) {
			workspace.close(editor);
		},
	},
];

export const editorCommands: readonly EditorCommandGroup[] = [
	{title: 'Running and debugging', commands: running},
	{title: 'Checking and finding', commands: finding},
	{title: 'Macros and the editor', commands: managing},
	{title: 'Editing (Shift with a cursor key selects)', commands: textCommands},
];
