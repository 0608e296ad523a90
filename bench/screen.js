// Times the screen in a 120x40 pseudo-terminal: the first screen, from a key to its repaint, and stopping a macro.
// Usage: node bench/screen.js
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {performance} from 'node:perf_hooks';
import {TestTerminal} from '../test/helpers/terminal.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-bench-'));
const keyCount = 150;
const starts = 7;

function quantile(times, share) {
	return times.toSorted((first, second) => first - second)[Math.floor(times.length * share)];
}

function report(job, times, limit) {
	console.log(`${job.padEnd(44)} median ${quantile(times, 0.5).toFixed(1).padStart(6)} ms   90% under ${quantile(times, 0.9).toFixed(1).padStart(6)} ms   limit ${limit} ms`);
}

function writeRecords(name, count, fields) {
	const record = number => [
		'=LDR  00000nam a2200000 i 4500',
		'=008  240101s2024    xxu           000 0 eng d',
		`=245  00$aBenchmark record ${number}.`,
		...Array.from({length: fields - 1}, (_, index) => String.raw`=650  \0$aFrontier and pioneer life, part ${index}$zNebraska$xHistory$y19th century$vJuvenile fiction.`),
	].join('\n');
	fs.writeFileSync(path.join(folder, name), Array.from({length: count}, (_, number) => record(number)).join('\n\n'));
	return name;
}

/** A profile of its own unless one is named, so that it is not offered the edits of a run that was killed. */
async function open(argv, home = fs.mkdtempSync(path.join(folder, 'home'))) {
	const start = performance.now();
	const screen = new TestTerminal([...argv, '--home', home], {folder, columns: 120, rows: 40});
	await screen.see('F1 help');
	return {screen, time: performance.now() - start};
}

async function close(screen) {
	screen.kill();
	await screen.exit();
	// The next start would offer to recover what was typed.
	fs.rmSync(path.join(folder, 'home', 'recovery'), {recursive: true, force: true});
}

async function timeStarts(job, homeFor) {
	const times = [];
	for (let run = 0; run < starts; run++) {
		const {screen, time} = await open([], homeFor(run));
		times.push(time);
		await close(screen);
	}

	report(job, times, 700);
}

/** Every key changes the status line, so the next whole frame is its repaint. */
async function timeKeys(job, screen, key) {
	const times = [];
	for (let count = 0; count < keyCount; count++) {
		const {length} = screen.output;
		const start = performance.now();
		screen.press(typeof key === 'string' ? key : key(count));
		await screen.until(() => screen.output.length > length, 'a repaint');
		times.push(performance.now() - start);
	}

	report(job, times, 25);
}

async function timeStops(screen) {
	const times = [];
	for (let run = 0; run < starts; run++) {
		screen.press('F5');
		await screen.see('Running');
		const start = performance.now();
		screen.press('Ctrl+C');
		await screen.see('Stopped');
		times.push(performance.now() - start);
	}

	report('Ctrl+C on an endless GoTo', times, 200);
}

try {
	await timeStarts('First screen, new profile', run => `home${run}`);
	await timeStarts('First screen', () => 'home0');
	for (const fields of [60, 1500]) {
		const {screen} = await open([writeRecords('record.mrk', 1, fields)]);
		await timeKeys(`Down and Up, scrolling, ${fields} fields`, screen, count => count % 100 < 50 ? 'Down' : 'Up');
		screen.press('Tab', 'Tab', 'Tab');
		await screen.see('Col 6');
		await timeKeys(`Typing, ${fields} fields`, screen, 'x');
		await close(screen);
	}

	fs.mkdirSync(path.join(folder, 'Long'));
	fs.writeFileSync(path.join(folder, 'Long', 'Long.bas'), `Sub Main\n${'  If Len(text$) > 12 Then text$ = Mid$(text$, 2) & "more" \' A comment\n'.repeat(4000)}End Sub\n`);
	const {screen: editor} = await open([writeRecords('record.mrk', 1, 60), '--macros', 'Long']);
	editor.press('Alt+M', 'Down', 'Enter', 'PageDown');
	await editor.see('F5 run');
	await timeKeys('Typing, macro of 4,000 lines', editor, 'x');
	await close(editor);

	fs.writeFileSync(path.join(folder, 'endless.bas'), 'Sub Main\nagain:\nGoTo again\nEnd Sub\n');
	const {screen} = await open([writeRecords('list.mrk', 100_000, 2), '--bind', 'F5=endless.bas']);
	await timeStops(screen);
	await timeKeys('Page Down, list of 100,000', screen, 'PageDown');
	await close(screen);
} finally {
	fs.rmSync(folder, {recursive: true, force: true});
}
