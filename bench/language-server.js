// Usage: node --import=tsx bench/language-server.js [FOLDER...]
// Times the built language server on the longest macro in the folders, then asks it about random places in all of them.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import {MacroDocument, problemsOf} from '../source/authoring/index.js';
import {MacroLibrary} from '../source/books/index.js';
import {splitLines} from '../source/oml/diagnostics.js';
import {cliPath} from '../test/helpers/command-line.js';
import {at, LanguageClient, rangeOf} from '../test/helpers/language-client.js';

const edits = 21;
const placesInMacro = 6;

const folders = process.argv.length > 2 ? process.argv.slice(2) : [fileURLToPath(new URL('../macros', import.meta.url))];
const texts = [...new Set(folders.flatMap(folder => new MacroLibrary().macrosAt(folder).sources.map(({text}) => text)))];
const median = times => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];
const describe = times => `${median(times).toFixed(0)} ms (median), ${Math.max(...times).toFixed(0)} ms (longest)`;

async function timed(work) {
	const start = performance.now();
	await work();
	return performance.now() - start;
}

/** What one check costs, which a busy computer changes less than the wait for it. */
function processorTime(text) {
	const start = process.cpuUsage();
	problemsOf(new MacroDocument({name: 'Longest', text}));
	const {user, system} = process.cpuUsage(start);
	return (user + system) / 1000;
}

let seed = 1;

/** The same in every run. */
function randomBelow(limit) {
	seed = (seed * 48_271) % 2_147_483_647;
	return seed % limit;
}

async function measureEdits(client, folder) {
	const text = texts.toSorted((a, b) => splitLines(a).length - splitLines(b).length).at(-1);
	const {length} = splitLines(text);
	const line = Math.floor(length / 2);
	const file = path.join(folder, 'longest.bas');
	fs.writeFileSync(file, text);
	const opening = await timed(() => client.open('longest.bas', text));
	const [ours, checks] = [[], []];
	for (let edit = 0; edit < edits; edit++) {
		// The edits make an error and take it away by turns.
		const isBreaking = edit % 2 === 0;
		ours.push(await timed(() => client.change('longest.bas', rangeOf(line, 0, isBreaking ? 0 : 1), isBreaking ? ')' : '')));
		checks.push(await timed(() => spawnSync(process.execPath, [cliPath, 'check', file, '--home', path.join(folder, 'home')])));
	}

	await client.close('longest.bas');
	console.log(`The longest macro has ${length} lines. Its first diagnostics came after ${opening.toFixed(0)} ms.`);
	console.log(`From an edit to its diagnostics: ${describe(ours)}, which is ${(median(ours) / median(checks)).toFixed(2)} of the time of cnx check`);
	console.log(`Processor time for one check: ${describe(ours.map(() => processorTime(text)))}`);
}

/** Any request that fails ends the benchmark. */
async function askAtRandom(client) {
	const times = [];
	let answered = 0;
	for (const text of texts) {
		const lines = splitLines(text);
		const codeLines = [...lines.keys()].filter(line => /^\s*[^\s']/.test(lines[line]));
		await client.open('any.bas', text);
		for (let place = 0; place < placesInMacro && codeLines.length > 0; place++) {
			const [line] = codeLines.splice(randomBelow(codeLines.length), 1);
			const column = randomBelow(lines[line].length + 1);
			if (place >= placesInMacro / 2) {
				await client.change('any.bas', rangeOf(line, column, lines[line].length), '');
			}

			for (const method of ['hover', 'completion', 'definition', 'signatureHelp']) {
				const start = performance.now();
				const answer = await client.ask(method, 'any.bas', at(line, column));
				times.push(performance.now() - start);
				answered += Number(Array.isArray(answer) ? answer.length > 0 : answer !== null);
			}
		}

		await client.ask('documentSymbol', 'any.bas');
		await client.ask('foldingRange', 'any.bas');
		await client.close('any.bas');
	}

	console.log(`${times.length} requests in ${texts.length} macros, half of them in a line that was cut off: ${describe(times)}. None failed, and ${answered} had an answer.`);
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-bench-'));
const client = new LanguageClient(folder);
try {
	await client.initialize();
	await measureEdits(client, folder);
	await askAtRandom(client);
	await client.stop();
} finally {
	client.server.kill();
	fs.rmSync(folder, {recursive: true, force: true});
}
