// The memory that an open file of 100,000 records takes, and how the work on a list grows with its length.
// Usage: node bench/open-file.js [MARC_FILE...]   The records are repeated. Default: the samples.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import {TestTerminal} from '../test/helpers/terminal.js';
import {cnx, peakMegabytes, run} from './speed/contest.js';

const recordCount = 100_000;
const sources = process.argv.length > 2 ? process.argv.slice(2) : [fileURLToPath(new URL('../records/bibliographic.mrk', import.meta.url))];
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-bench-'));
const scratch = name => path.join(folder, name);
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
process.env.CNX_TEST_WAIT ??= '600000';

const walk = (first, next, work = '') => `ok = CS.${first}\nDo While ok\n${work}\nok = CS.${next}\nLoop`;
const markAll = 'n = CS.SearchList("", "Title", False)\n';
const jobs = {
	'Editing every record': walk('GetFirstItem', 'GetNextItem', 'CS.AddField 1, "590  Batch load."'),
	'Walking the selected entries': markAll + walk('GetFirstSelectedItem', 'GetNextSelectedItem'),
	'Deleting the entries one by one': walk('GetFirstItem', 'GetFirstItem', 'CS.DeleteRecord'),
	'Deleting the selected entries one by one': markAll + walk('GetFirstSelectedItem', 'GetFirstSelectedItem', 'CS.DeleteRecord'),
	'Fetching each record by its number': 'Do\ni = i + 1\nLoop While CS.Search("BL", "sf:" & i) = 1',
	'A search after each edit': walk('GetFirstItem', 'GetNextItem', 'CS.AddField 1, "590  Seen."\nn = CS.Search("BL", "ti:zzyzx")'),
};

function writeMacro(statements) {
	fs.writeFileSync(scratch('job.bas'), `Sub Main\nSet CS = CreateObject("Connex.Client")\n${statements}\nEnd Sub\n`);
	return scratch('job.bas');
}

function writeInput(count) {
	run(cnx('convert', ...sources, '--out', scratch('source.mrc')));
	const records = fs.readFileSync(scratch('source.mrc'), 'latin1').split(/(?<=\u001D)/).map(text => Buffer.from(text, 'latin1'));
	fs.writeFileSync(scratch(`${count}.mrc`), Buffer.concat(Array.from({length: count}, (_, index) => records[index % records.length])));
	return scratch(`${count}.mrc`);
}

const onList = (statements, input) => cnx('run', writeMacro(statements), input, '--list', '--timeout', '900', '--out', scratch('out.mrc'));

/** The program writes its peak to a file as it ends, since a terminal has no spare descriptor. */
async function peakOnScreen(input, use) {
	const preload = fs.readFileSync(new URL('speed/report-memory.cjs', import.meta.url), 'utf8').replace('writeSync(3,', 'writeFileSync(\'peak\',');
	fs.writeFileSync(scratch('peak.cjs'), preload);
	fs.copyFileSync(input, scratch('open.mrc'));
	const argv = ['open.mrc', '--bind', `F7=${writeMacro('CS.AddField 1, "590  Batch load."')}`];
	const screen = new TestTerminal(argv, {folder, env: {NODE_OPTIONS: '--require ./peak.cjs'}});
	try {
		await screen.see('1 of 100,000');
		await use(screen);
		screen.press('Ctrl+Q');
		await screen.exit();
		return Number(fs.readFileSync(scratch('peak'), 'utf8')) * 1024 / 1e6;
	} finally {
		screen.kill();
		fs.rmSync(scratch('open.mrc.bak'), {force: true});
	}
}

async function save(screen) {
	screen.press('Ctrl+S');
	await screen.see('The original is kept');
}

const screenJobs = {
	async 'On screen'() {},
	async 'On screen: sort, search, edit one record, save'(screen) {
		screen.press('Alt+S', 'Enter', 'F3');
		screen.type('has:245\r');
		await screen.see('Found');
		screen.press('Enter', 'Alt+Delete');
		await save(screen);
	},
	async 'On screen: a macro edits every record, review, save'(screen) {
		screen.press('F7', 'Enter');
		await screen.see('100,000 accepted');
		screen.type('f\r');
		await screen.see('Changed 100,000');
		await save(screen);
	},
};

try {
	const input = writeInput(recordCount);
	const size = fs.statSync(input).size / 1e6;
	const report = (job, peak) => row(job, `${Math.round(peak)} MB`, (peak / size).toFixed(2));
	row(`100,000 records, ${Math.round(size)} MB`, 'Peak memory', '÷ the file\'s size');
	row('---', '---:', '---:');
	for (const [job, use] of Object.entries(screenJobs)) {
		report(job, await peakOnScreen(input, use));
	}

	report('`--list`: a macro edits every record', peakMegabytes(onList(jobs['Editing every record'], input)));

	const text = scratch('in.mrk');
	run(cnx('convert', input, '--out', text));
	const textPeak = await peakOnScreen(text, screenJobs['On screen']);
	const textSize = fs.statSync(text).size / 1e6;
	row(`On screen, as ${Math.round(textSize)} MB of .mrk`, `${Math.round(textPeak)} MB`, (textPeak / textSize).toFixed(2));

	const [small, large] = [2000, 20_000].map(count => writeInput(count));
	console.log();
	row('Under `--list`', '2,000 records', '20,000 records', 'Growth');
	row('---', '---:', '---:', '---:');
	for (const [job, statements] of Object.entries(jobs)) {
		const [short, long] = [small, large].map(file => run(onList(statements, file)).seconds);
		row(job, `${short.toFixed(2)} s`, `${long.toFixed(2)} s`, (long / short).toFixed(1));
	}
} finally {
	fs.rmSync(folder, {recursive: true, force: true});
}
