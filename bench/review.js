// Times work on a whole file of 100,000 records in a 120x40 pseudo-terminal: a macro on all, its review, and validation.
// Usage: node bench/review.js [FILE...]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {performance} from 'node:perf_hooks';
import process from 'node:process';
import {TestTerminal} from '../test/helpers/terminal.js';
import {loadRecords, writeInput} from './speed/records.js';

const recordCount = 100_000;
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-bench-'));

const macro = `Sub Main
Dim CS As Object, field As String
Set CS = CreateObject("Connex.Client")
If CS.GetField("300", 1, field) Then
  at% = InStr(field, " p.")
  If at% > 0 Then CS.SetField 1, Left(field, at%) & "pages" & Mid(field, at% + 3)
End If
CS.AddField 1, "590  Checked."
End Sub
`;

process.env.CNX_TEST_WAIT = String(30 * 60_000);

const row = (job, milliseconds) => console.log(`| ${job} | ${milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`} |`);

async function time(screen, job, keys, expected) {
	const start = performance.now();
	screen.type(keys.text ?? '');
	screen.press(...keys.chords ?? []);
	await screen.see(expected);
	row(job, performance.now() - start);
}

/** Gives the moment of each repaint, up to the one that shows the text. */
async function framesUntil(screen, text) {
	const frames = [];
	let {length} = screen.output;
	await screen.until(() => {
		if (screen.output.length > length) {
			({length} = screen.output);
			frames.push(performance.now());
		}

		return screen.text.includes(text);
	}, text);
	return frames;
}

async function measure(screen) {
	await screen.see('1 of 100,000');
	screen.press('F6', 'Enter');
	await screen.see(/Record [\d,]{5,} of 100,000/);
	await time(screen, 'Ctrl+C during the run, until the review shows', {chords: ['Ctrl+C']}, 'Stopped early');
	screen.type('Rf');
	await screen.see('No record of');

	const start = performance.now();
	screen.press('F6', 'Enter');
	const frames = await framesUntil(screen, 'Review:');
	const gaps = frames.slice(1).map((moment, index) => moment - frames[index]);
	row('The run on all', frames.at(-1) - start);
	row('The longest wait between two frames of the progress bar', Math.max(...gaps.slice(0, -1)));
	row('From the last of those frames to the review', gaps.at(-1));
	await screen.see('100,000 accepted');
	await time(screen, 'Going to the last record', {chords: ['End']}, 'Record 100000');
	await time(screen, 'Rejecting all', {text: 'R'}, '100,000 rejected');
	await time(screen, 'Applying all', {text: 'Af\r'}, 'Changed 100,000 records');
	await time(screen, 'Undo', {chords: ['Ctrl+Z']}, 'Took back');
	await time(screen, 'Validating all', {chords: ['Shift+F5']}, 'open the group');
}

writeInput(path.join(folder, 'all.mrc'), loadRecords(process.argv.slice(2), name => path.join(folder, name)), recordCount);
fs.writeFileSync(path.join(folder, 'fix.bas'), macro);
const screen = new TestTerminal(['all.mrc', '--bind', 'F6=fix.bas'], {folder, columns: 120, rows: 40});
try {
	await measure(screen);
} finally {
	screen.kill();
	await screen.exit();
	fs.rmSync(folder, {recursive: true, force: true});
}
