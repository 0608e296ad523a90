// Random keys, clicks and sizes against the real components, without a terminal.
import process from 'node:process';
import {stripVTControlCharacters} from 'node:util';
import test from 'ava';
import fc from 'fast-check';
import stringWidth from 'string-width';
import {actions} from '../../source/client/actions/index.js';
import {showSampleList} from '../../source/client/cataloging/sample-list.js';
import {createMacroLoader} from '../../source/client/engine.js';
import {describeFailure} from '../../source/ui/driver/failure.js';
import {InputRouter} from '../../source/ui/driver/input-router.js';
import {Renderer} from '../../source/ui/driver/renderer.js';
import {catalogingPanels} from '../../source/ui/panels/index.js';
import {Workspace} from '../../source/ui/workspace.js';
import {openClient} from '../helpers/client.js';
import {temporaryFolder} from '../helpers/command-line.js';

const chord = chords => fc.constantFrom(...chords).map(chord => ({chord}));

const step = fc.oneof(
	chord(actions.flatMap(({keys = []}) => keys)),
	chord(['Up', 'Down', 'Left', 'Right', 'Tab', 'Enter', 'Enter', 'Esc', 'End', 'Alt+F', 'Alt+C', 'Alt+E', 'Alt+V', 'Ctrl+K']),
	fc.constantFrom(...'aes12 中\u0301𝄞').map(text => ({chord: 'Text', text})),
	fc.constantFrom('word 中文'.repeat(30), 'two\r\nlines\u001B[2J').map(text => ({chord: 'Paste', text})),
	fc.record({
		mouse: fc.constantFrom('press', 'press', 'drag', 'wheel-up', 'wheel-down'), x: fc.nat(90), y: fc.nat(25), shift: fc.boolean(), ctrl: fc.constant(false),
	}),
	fc.record({width: fc.integer({min: 58, max: 130}), height: fc.integer({min: 15, max: 42})}),
);

test('no input makes the screen fail, or draw outside the terminal', t => {
	// Forms save files by the names that are typed.
	const origin = process.cwd();
	process.chdir(temporaryFolder(t));
	t.teardown(() => process.chdir(origin));
	const faults = [];
	const terminal = {
		size: {width: 80, height: 24},
		paint(rows) {
			// What follows a move to a column is written over the row.
			const widths = rows.map(row => stringWidth(stripVTControlCharacters(row.replace(/\u001B\[\d+G.*/, ''))));
			if (rows.length !== this.size.height || Math.max(...widths) > this.size.width) {
				faults.push(rows.join('\n'));
			}
		},
	};
	const client = openClient(t, {records: []});
	const workspace = new Workspace(client, createMacroLoader(client.profile), {refresh() {}, exit() {}});
	const renderer = new Renderer(workspace, terminal, error => faults.push(error.stack));
	const router = new InputRouter(workspace, renderer);
	const fail = workspace.fail.bind(workspace);
	workspace.fail = error => {
		faults.push(...describeFailure(error).title === 'That could not be done' && error.name !== 'Refusal' ? [error.stack] : []);
		fail(error);
	};

	// The workbench's panels start other programs, so they are left out.
	const leftOut = {open() {}, whyNot: () => 'Left out.'};
	workspace.openers = new Proxy(catalogingPanels(workspace), {get: (panels, name) => panels[name] ?? leftOut});
	showSampleList(client);
	for (const input of fc.sample(step, {seed: Number(process.env.CNX_SEED ?? 1), numRuns: Number(process.env.CNX_RUNS ?? 600)})) {
		terminal.size = 'width' in input ? input : terminal.size;
		router.add([...'width' in input ? [] : [input], ...workspace.runner.state === 'busy' ? [{chord: 'Ctrl+C'}] : []]);
		router.drain();
		renderer.paint();
	}

	workspace.runner.stop();
	renderer.close();
	t.deepEqual(faults, []);
});
