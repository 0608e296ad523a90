import test from 'ava';
import {dialectOf, losesKey} from '../../source/ui/terminal/dialect.js';
import {hintedKey} from '../../source/ui/workbench/editor/command.js';
import {editorCommands} from '../../source/ui/workbench/editor/commands.js';
import {openClient, press} from '../helpers/client.js';

function clientIn(t, family) {
	const client = openClient(t);
	const dialect = dialectOf({env: {CNX_TERMINAL: family}, platform: 'linux', version: 'v20.19.0'});
	client.terminal = {hasOptionArrows: dialect.hasOptionArrows, losesKey: chord => losesKey(dialect, chord)};
	return client;
}

const commands = editorCommands.flatMap(({commands}) => commands);

test('every command of the macro editor has a key that gets through each terminal', t => {
	for (const family of ['xterm', 'windows', 'apple']) {
		const client = clientIn(t, family);
		t.deepEqual(commands.filter(command => !hintedKey(command, client)).map(({name}) => name), [], `in ${family}`);
	}
});

test('the macro editor hints the key that gets through', t => {
	const hinted = (family, wanted) => hintedKey(commands.find(({name}) => name === wanted), clientIn(t, family));
	t.deepEqual(['xterm', 'windows'].map(family => hinted(family, 'Outdent')), ['Shift+Tab', 'Ctrl+U']);
	t.deepEqual(['xterm', 'apple'].map(family => hinted(family, 'Step out')), ['Ctrl+F8', 'Shift+F10']);
});

test('a message names a key that gets through', t => {
	const refusal = family => {
		const client = clientIn(t, family);
		client.isOnline = false;
		press(client, '+{F5}');
		return client.notice.text;
	};

	t.deepEqual(['xterm', 'apple'].map(family => refusal(family)), ['Log on first (Ctrl+F1).', 'Log on first (Alt+Shift+F L).']);
});

test('a message names the key that the user gave to a command', t => {
	const client = clientIn(t, 'apple');
	client.profile.update(({keys}) => {
		keys['Alt+J'] = {kind: 'action', value: 'headings.uncontrol'};
	});
	client.editor.setRow(0, {
		...client.editor.rows[0], tag: '650', text: '650 0Cats.', traits: {control: '1'},
	}, {row: 0, cell: 3, offset: 1});
	press(client, 'x');
	t.is(client.notice.text, 'This heading is controlled. Uncontrol it (Alt+J) to edit it.');
});
