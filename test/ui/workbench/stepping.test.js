import test from 'ava';
import {createMacroLoader, createEngine} from '../../../source/client/engine.js';
import {Profile} from '../../../source/client/profile/profile.js';
import {Draft} from '../../../source/client/workbench/drafts/draft.js';
import {Workbench} from '../../../source/ui/workbench/workbench.js';
import {Workspace} from '../../../source/ui/workspace.js';
import {openClient} from '../../helpers/client.js';
import {lines} from '../../helpers/replay.js';
import {textOf} from '../../helpers/screen-model.js';
import {testTable} from '../../helpers/tables.js';

const text = lines('Sub Bump(n%)', 'n = n + 1', 'n = n + 1', 'End Sub', 'Sub Main', 'Dim a%(1 To 2), i%', 'i = 1: i = 2', 'Bump i', '', 'Bump i', 'a(2) = i', 'End Sub');

/** Takes steps, where a number sets or clears a breakpoint on that line, and gives the lines of the pauses. */
async function debug(steps, t) {
	const profile = new Profile();
	const macros = createMacroLoader(profile);
	const client = openClient(t, {profile, engine: createEngine(macros)});
	const workspace = new Workspace(client, macros, {refresh() {}});
	const bench = new Workbench(workspace);
	const draft = new Draft({name: 'm', text});
	const pauses = [];
	client.observers = [bench.debugger];
	workspace.runner.observers.add(bench.debugger);
	bench.show(draft);

	for (const step of steps.split(' ')) {
		const [stride, line] = /^\d/.test(step) ? [undefined, step] : step.split(':');
		draft.buffer.moveTo(line ? {line: line - 1, column: 0} : draft.buffer.cursor);
		if (stride) {
			bench.debugger.go(stride, draft);
			workspace.startNext();
			while (workspace.runner.state === 'busy') {
				// eslint-disable-next-line no-await-in-loop -- The runner works in slices of time.
				await new Promise(resolve => {
					setImmediate(resolve);
				});
			}

			pauses.push(bench.debugger.pause?.line ?? 'end');
		} else {
			bench.debugger.toggleBreakpoint(draft);
		}
	}

	return {pauses: pauses.join(' '), bench};
}

async function pausesOf(steps, t) {
	const {pauses} = await debug(steps, t);
	return pauses;
}

testTable(test, 'steps and breakpoints', pausesOf, `
	into into into into into → 7 8 2 3 10
	over over over over over → 7 8 10 11 end
	into into into out out → 7 8 2 10 end
	3 run run run → 3 3 end
	3 3 run → end
	9 run → 10
	3 over over over → 7 8 3
	to-cursor:11 → 11
`);

test('the variables mark what the last step changed, and Enter opens an array', async t => {
	const {bench} = await debug('to-cursor:10 over', t);
	const {variables} = bench.editor;
	const draw = () => variables.draw({width: 30, height: 8}).slice(2, -1);
	t.deepEqual(draw().flat().filter(({role}) => role === 'changed').map(span => span.text), ['6']);
	for (const chord of ['Down', 'Down', 'Enter']) {
		variables.key(chord, bench.debugger.inspection);
	}

	t.deepEqual(draw().map(line => textOf(line).slice(1, -1).trim()), ['In Main', '▾ a = 2 elements', '(1) = 0', '(2) = 0', 'i = 6']);
});
