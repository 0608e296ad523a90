// How long the costliest statements keep a macro from hearing Ctrl+C or --timeout: `node --import=tsx bench/pauses.js [TEXT]`.
// Each runs in an endless loop, and then many times in a row in a procedure of its own. The figure is the longest wait for a tick.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {compile, formatDiagnostic} from '../source/oml/index.js';
import {
	Clipboard, createHost, Drives, systemClock,
} from '../source/platform/index.js';

const declarations = `Option Compare Text
Type Pair
  first As Long
  second As String
End Type
Global s$, t$, v, o As Object, numbers() As Double, copy() As Double, pairs() As Pair`;

const longText = 's = String(32767, "a")';
const mixedText = 'For i = 1 To 10922: s = s & "A" & Chr(200) & "b": Next';
const fullArray = 'ReDim numbers(1999999)';
const longArray = 'ReDim numbers(99999)';
const bigFile = 'Open "big" For Binary As #1: Put #1, 100000000, "x": Close';

/** What is done once, and the statement that is repeated. */
const jobs = {
	'Like, a long run': [`${longText}: t = "*" & String(16000, "?") & "b*"`, 'v = s Like t'],
	'Like, many stars': [`${longText}: For i = 1 To 16000: t = t & "*?": Next`, 'v = s Like t'],
	InStr: [`${longText}: t = String(8000, "a") & "b" & String(8000, "a")`, 'v = InStr(1, s, t, 0)'],
	'InStr under Text': [mixedText, 'v = InStr(s, "z")'],
	InStrRev: [`${longText}: t = String(16000, "a") & "b"`, 'v = InStrRev(s, t)'],
	GetField: [`${longText}: t = String(32767, "b")`, 'v = GetField(s, 2, t)'],
	Format: ['t = String(16000, "0")', 'v = Format(1, t)'],
	'Format of a date': ['t = String(16000, "d")', 'v = Format(Now, t)'],
	'text as a number': ['s = String(32000, "1") & "x"', 'v = IsNumeric(s)'],
	Space: ['', 's = Space(32767): v = Asc(s)'],
	ReDim: ['', fullArray],
	'ReDim of records': ['', 'ReDim pairs(166665)'],
	'copying an array': [fullArray, 'copy = numbers'],
	'Put of an array': [`${longArray}: Open "a" For Binary As #1`, 'Put #1, 1, numbers'],
	'Get of an array': [`${longArray}: Open "a" For Binary As #1`, 'Get #1, 1, numbers'],
	IRR: [`${longArray}: numbers(0) = -1`, 'v = IRR(numbers)'],
	Join: [longArray, 'v = Join(numbers)'],
	'Line Input': [`${bigFile}: Open "big" For Input As #1`, 'Line Input #1, s'],
	FileCopy: [bigFile, 'FileCopy "big", "copy"'],
	'an Excel range': ['Set o = CreateObject("Excel.Application"): o.Workbooks.Add', 'o.Range("A1:CV1000").Value = 1'],
	'a pattern that backtracks': [`${longText}: Set o = CreateObject("VBScript.RegExp"): o.Pattern = "(a+)+b"`, 'v = o.Test(s)'],
};

function processorMilliseconds() {
	const {user, system} = process.cpuUsage();
	return (user + system) / 1000;
}

function longestWait(text) {
	const {program, diagnostics} = compile({name: 'Job', text});
	if (!program) {
		throw new Error(diagnostics.map(diagnostic => formatDiagnostic(diagnostic)).join('\n'));
	}

	const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-bench-'));
	let start = Infinity;
	const task = program.run(createHost({
		drives: () => new Drives(folder),
		clipboard: new Clipboard(),
		clock: systemClock,
		report({kind}) {
			start = kind === 'beep' ? processorMilliseconds() : start;
		},
	}));
	let longest = 0;
	for (let last = processorMilliseconds(); last - start < 200;) {
		task.next();
		const now = processorMilliseconds();
		longest = Math.max(longest, now - Math.max(last, start));
		last = now;
	}

	task.return();
	fs.rmSync(folder, {recursive: true});
	return longest;
}

for (const [name, [setUp, statement]] of Object.entries(jobs).filter(([name]) => name.includes(process.argv[2] ?? ''))) {
	const macro = (procedure, round) => `${declarations}\n${procedure}\nSub Main\n${setUp}\nBeep\nOn Error Resume Next\nDo\n${round}\nLoop\nEnd Sub`;
	const waits = [macro('', statement), macro(`Sub Row\n${`${statement}\n`.repeat(30)}End Sub`, 'Row')].map(text => longestWait(text).toFixed(0));
	console.log(`${name}: ${waits[0]} ms in a loop, ${waits[1]} ms in a row`);
}
