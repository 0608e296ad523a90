import test from 'ava';
import {KeyCapture} from '../../../source/ui/workbench/key-capture.js';
import {openClient} from '../../helpers/client.js';

test('Ctrl+C, Ctrl+K, Ctrl+Q, the keys for typing and those of --bind cannot be assigned', t => {
	const client = openClient(t, {bindings: new Map([['F3', {kind: 'text', value: 'a'}]])});
	const chosen = [];
	for (const chord of ['Ctrl+C', 'Ctrl+K', 'Ctrl+Q', 'Text', 'Delete', 'Shift+Left', 'F3', 'F5', 'Shift+F12', 'Ctrl+B', 'Alt+J']) {
		const capture = new KeyCapture({client, close() {}}, 'For a macro', key => chosen.push(key));
		capture.key({chord});
		capture.key({chord: 'Enter'});
	}

	t.deepEqual(chosen, ['F5', 'Shift+F12', 'Ctrl+B', 'Alt+J']);
});
