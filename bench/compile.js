// Times the compiler: `node bench/compile.js [FOLDER...]`, where each folder holds .mbk books.
// Each job runs in a process of its own, on a bundle like the one that ships.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath, pathToFileURL} from 'node:url';

const linesOf = (count, lineAt) => Array.from({length: count}, (_, index) => lineAt(index)).join('\n');

/** Ten lines of what generated macros are made of. The number keeps names and labels apart. */
const passage = number => `Dim s${number} As String
s${number} = Mid$(text, ${(number % 20) + 1}, 3) & "-${number}"
If InStr(s${number}, "x") > 0 Then
  total = total + Len(s${number})
ElseIf total Mod 7 = 3 Then
  GoTo After${number}
End If
For i = 1 To 2: total = (total + i) Mod 1000: Next i
If total < 0 Then CS.AddField 1, s${number}
After${number}:`;

const prelude = 'Global text As String, total As Long, i As Integer, CS As Object';
const begin = 'Set CS = CreateObject("Connex.Client"): text = "abcdefghijklmnopqrstuvwxyz"';

const inMain = body => `${prelude}\nSub Main\n${begin}\n${body}\nEnd Sub`;

const shapes = {
	'many procedures': lines => `${prelude}
${linesOf(lines / 13, number => `Sub P${number}\n${passage(number)}\nEnd Sub`)}
Sub Main\n${begin}\n${linesOf(lines / 13, number => `P${number}`)}\nEnd Sub`,
	'one procedure': lines => inMain(linesOf(lines / 10, passage)),
	'one procedure, On Error': lines => inMain(`On Error Resume Next\n${linesOf(lines / 10, passage)}`),
	assignments: lines => inMain(linesOf(lines, number => `total = (total * 3 + ${number}) Mod 1000`)),
	'many variables': lines => inMain(linesOf(lines, number => `v${number} = v${Math.max(0, number - 1)} + 1`)),
	'one-line Ifs': lines => inMain(linesOf(lines, number => `If total = ${number} Then text = Left$(text, 9) & "${number}"`)),
	'one If chain': lines => inMain(`If total = -1 Then\n${linesOf(lines / 2, number => `ElseIf total = ${number + 1} Then\ntext = "text ${number}"`)}\nEnd If`),
	'labels and GoTo': lines => inMain(linesOf(lines / 3, number => `GoTo Next${number}\nNext${number}:\ntotal = total + 1`)),
	'CS calls': lines => inMain(linesOf(lines, number => `CS.GetField "${100 + (number % 800)}", 1, text`)),
	'one Select Case': lines => inMain(`total = -1\nSelect Case total\n${linesOf(lines / 2, number => `Case ${number}\ntext = "text ${number}"`)}\nEnd Select`),
};

function compileOrFail({compile, formatDiagnostic}, source) {
	const {program, diagnostics} = compile(source);
	if (!program) {
		throw new Error(diagnostics.map(diagnostic => formatDiagnostic(diagnostic)).join('\n'));
	}

	return program;
}

function runToEnd(task) {
	while (!task.next().done) {
		// Only ticks come, and they need no answer.
	}
}

async function measure(bundle, job) {
	const product = await import(pathToFileURL(bundle));
	const sources = job.books
		? job.books.flatMap(book => new product.MacroLibrary().macrosAt(book).sources)
		: [{name: job.shape, text: shapes[job.shape](job.lines)}];
	const [start, usage, {maxRSS}] = [performance.now(), process.cpuUsage(), process.resourceUsage()];
	let secondsToStart;
	// It is the first thing that each generated macro does.
	const createObject = () => {
		secondsToStart = (performance.now() - start) / 1000;
		return {invoke: () => true};
	};

	for (const source of sources) {
		const program = compileOrFail(product, source);
		if (job.shape) {
			runToEnd(program.run({createObject}));
		}
	}

	const seconds = (performance.now() - start) / 1000;
	const {user, system} = process.cpuUsage(usage);
	return {
		secondsToStart,
		seconds,
		cpuSeconds: (user + system) / 1e6,
		megabytes: (process.resourceUsage().maxRSS - maxRSS) / 1024,
		macros: sources.length,
		lines: sources.reduce((count, {text}) => count + text.split('\n').length, 0),
	};
}

const describe = ({seconds, cpuSeconds, megabytes}) => `${seconds.toFixed(2)} s (${cpuSeconds.toFixed(2)} s of processor), ${megabytes.toFixed(0)} MB more`;

async function report(folders) {
	const {build} = await import('esbuild');
	const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-bench-'));
	const bundle = path.join(scratch, 'compiler.mjs');
	const run = job => JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), '--job', bundle, JSON.stringify(job)], {encoding: 'utf8'}));
	try {
		await build({
			stdin: {contents: 'export * from "./oml/index.js"; export * from "./books/index.js";', resolveDir: fileURLToPath(new URL('../source', import.meta.url))},
			outfile: bundle,
			bundle: true,
			format: 'esm',
			platform: 'node',
			banner: {js: 'import {createRequire as bundleRequire} from "node:module"; const require = bundleRequire(import.meta.url);'},
		});
		const books = folders.flatMap(folder => fs.readdirSync(folder, {recursive: true}).filter(file => /\.mbk$/i.test(file)).map(file => path.join(folder, file)));
		if (books.length > 0) {
			const result = run({books});
			console.log(`Compile ${result.macros} macros of ${books.length} books, ${result.lines} lines: ${describe(result)}`);
		}

		for (const shape of Object.keys(shapes)) {
			const [small, large] = [12_000, 120_000].map(lines => run({shape, lines}));
			const growth = key => (large[key] / small[key]).toFixed(1);
			console.log(`120,000 lines, ${shape}: starts in ${large.secondsToStart.toFixed(2)} s, ends in ${describe(large)}`);
			console.log(`  ${growth('cpuSeconds')} times the time and ${growth('megabytes')} times the memory of 12,000 lines`);
		}
	} finally {
		fs.rmSync(scratch, {recursive: true, force: true});
	}
}

const argv = process.argv.slice(2);
if (argv[0] === '--job') {
	console.log(JSON.stringify(await measure(argv[1], JSON.parse(argv[2]))));
} else {
	await report(argv);
}
