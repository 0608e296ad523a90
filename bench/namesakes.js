// Runs each bundled macro and OCLC's macro of the same name on the same records, and counts how often the results agree.
// After `npm run build`: node bench/namesakes.js BOOKS RECORDS [--most 200] [--match TEXT] [--list]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {jobs} from './agreement/namesake-jobs.js';
import {cnx, readFolder} from './agreement/records.js';

const options = {most: {type: 'string', default: '200'}, match: {type: 'string', default: ''}, list: {type: 'boolean'}};
const {positionals: [books, folder], values: {most, match, list}} = parseArgs({allowPositionals: true, options});
if (!folder || !fs.existsSync(books) || !fs.existsSync(folder)) {
	throw new Error(`Usage: node bench/namesakes.js BOOKS RECORDS [--most 200] [--match TEXT] [--list]
The folder BOOKS holds OCLC.mbk and Dewey.mbk, and RECORDS holds MARC files. --list prints each difference.`);
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-bench-'));

function scratchFile(name, content) {
	const file = path.join(scratch, name);
	fs.mkdirSync(path.dirname(file), {recursive: true});
	fs.writeFileSync(file, content);
	return file;
}

const ours = ['--home', path.join(scratch, 'home')];
// A book in this folder comes before the bundled one.
const theirs = [...ours, '--macros', books];

// The real Cutter tables may not be shared, so both macros get a made-up one, with an entry for every three letters.
const letters = [...'abcdefghijklmnopqrstuvwxyz'];
const entries = letters.flatMap(first => ['', ...letters].flatMap(second => ['', ...second ? letters : []].map(third => first + second + third)));
scratchFile('home/drives/C/Users/Cataloger/AppData/Roaming/OCLC/Connex/Macros/FourFig.txt', entries.map((entry, index) => `${entry} ${index + 1}`).join('\n'));

/** Each record's result, from the first list of answers that gets it through the dialogs. */
function run({book = 'OCLC', macro, before = '', after = '', flags = [], hasActed = () => true}, side, records, answerLists = [[]]) {
	const lines = ['Sub Main', 'Dim CS As Object, s As String', 'Set CS = CreateObject("Connex.Client")', before, `CS.RunMacro "${book}!${macro}"`, after, 'End Sub'];
	const command = ['run', scratchFile('job/job.bas', lines.join('\n')), '-', '--json', '--defaults', '--now', '2026-03-04T15:06:07', ...side, ...flags];
	const attempts = answerLists.map(answers => cnx([...command, '--answers', scratchFile('answers.json', JSON.stringify(answers))], records));
	return records.map((_, index) => attempts.map(results => results[index]).find(result => result.status === 'ok' && hasActed(result)));
}

/** Spread evenly over the files. */
function sampleOf(records) {
	const count = Math.min(records.length, Number(most));
	return Array.from({length: count}, (_, index) => records[Math.floor(index * records.length / count)]);
}

/** The fixed field counts as one field. A blank before the first delimiter is not stored. */
function fieldsIn(result, {tags, read}) {
	const all = read?.(result) ?? [...result.rows, `Fixed ${Object.entries(result.fixed).map(entry => entry.join('=')).join(' ')}`];
	return all.filter(row => tags?.test(row.slice(0, 3)) ?? true).map(row => row.normalize().replace(/^(.{5}) +ǂ/, '$1ǂ'));
}

function compare(job, all) {
	const sample = sampleOf(all.filter(record => job.suits(record))).map(record => job.prepare?.(record) ?? record);
	if (sample.length === 0) {
		return {records: 0};
	}

	const records = job.preparedBy ? cnx(['run', `OCLC!${job.preparedBy}`, '-', '--to', 'json', ...theirs], sample) : sample;
	const [ourResults, theirResults] = [run(job, ours, records), run(job, theirs, records, job.answers)];
	const counts = {
		records: records.length, 'ours failed': 0, 'theirs failed': 0, 'same result': 0, 'their fields': 0, 'also ours': 0,
	};
	for (const [index, result] of ourResults.entries()) {
		counts['ours failed'] += Number(!result);
		counts['theirs failed'] += Number(!theirResults[index]);
		if (result && theirResults[index]) {
			const [ourFields, theirFields] = [fieldsIn(result, job), fieldsIn(theirResults[index], job)];
			const onlyTheirs = theirFields.filter(field => !ourFields.includes(field));
			const differences = [...onlyTheirs.map(field => `OCLC ${field}`), ...ourFields.filter(field => !theirFields.includes(field)).map(field => `ours ${field}`)];
			counts['same result'] += Number(differences.length === 0);
			counts['their fields'] += theirFields.length;
			counts['also ours'] += theirFields.length - onlyTheirs.length;
			if (list && differences.length > 0) {
				console.log([`${job.label ?? job.macro}, record ${index + 1}`, ...differences].join('\n  '));
			}
		}
	}

	return counts;
}

try {
	const records = readFolder(folder);
	const chosen = jobs.filter(({macro, label = macro}) => label.includes(match));
	console.table(Object.fromEntries(chosen.map(job => [job.label ?? job.macro, compare(job, records)])));
} finally {
	fs.rmSync(scratch, {recursive: true, force: true});
}
