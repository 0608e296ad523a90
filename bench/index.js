// Usage: npm run bench -- [--quick] [--records COUNT] [--before FOLDER] [FILE...]
// Runs the jobs in bench/jobs beside their peers, checks that they agree, and prints the table of small jobs in docs/performance.md.
import fs from 'node:fs';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {
	cnx, cnxIn, contest, copyWithYaz, count, isInstalled, node, peakMegabytes, projectFolder, row, run, runAnew, time, withScratch,
} from './speed/contest.js';
import {assertSameContent, loadRecords, writeInput} from './speed/records.js';

const {values: flags, positionals: files} = parseArgs({
	allowPositionals: true,
	options: {quick: {type: 'boolean'}, records: {type: 'string', default: '100000'}, before: {type: 'string'}},
});

const recordCount = Number(flags.records);
const rounds = flags.quick ? {edit: 3, loop: 5, start: 11} : {edit: 5, loop: 15, start: 31};
const job = name => path.join(import.meta.dirname, 'jobs', name);
const earlier = flags.before && cnxIn(flags.before);

/** A peer that is not there has no row. */
const comparing = show => (name, ours, peerName, theirs) => {
	if (theirs !== undefined) {
		row(name, show(ours), peerName, show(theirs), (ours / theirs).toFixed(2));
	}
};

const compare = comparing(time);
const compareMemory = comparing(megabytes => `${Math.round(megabytes)} MB`);

function measureEdit(records, scratch) {
	const [input, ourOutput, peerOutput] = ['in.mrc', 'cnx.mrc', 'peer.mrc'].map(name => scratch(name));
	writeInput(input, records, recordCount);
	const edit = (...more) => cnx('run', job('edit.bas'), input, ...more, '--out', ourOutput);
	const marcjs = node(job('edit-marcjs.js'), input, peerOutput);
	const [oneThread, allCores, marcjsTime, yazTime] = contest(rounds.edit, [
		() => runAnew(edit('--jobs', '1'), ourOutput),
		() => runAnew(edit(), ourOutput),
		() => runAnew(marcjs, peerOutput),
		isInstalled('yaz-marcdump') && (() => copyWithYaz(input, scratch('copy.mrc'))),
	]);
	assertSameContent(ourOutput, peerOutput, recordCount);
	const name = `\`edit.bas\` on ${count(recordCount)} records`;
	compare(name, allCores, 'the same edit with marcjs', marcjsTime);
	compare(name, allCores, 'a plain copy by yaz-marcdump', yazTime);
	compare(name, allCores, 'cnx with `--jobs 1`', oneThread);

	const tenfold = edit(...Array.from({length: 9}, () => input));
	const [small, large, theirs] = [edit(), tenfold, marcjs].map(command => peakMegabytes(command));
	compareMemory('Its peak memory', small, 'the same edit with marcjs', theirs);
	compareMemory(`Its peak memory on ${count(recordCount * 10)} records`, large, `cnx on ${count(recordCount)}`, small);
}

function measureLoop() {
	const commands = [cnx('run', job('loop.bas')), node(job('loop.js'))];
	const [ourSum, peerSum] = commands.map(command => run(command).stdout.trim());
	if (ourSum !== peerSum) {
		throw new Error(`loop.bas printed ${ourSum}, and loop.js ${peerSum}.`);
	}

	const [ours, theirs] = contest(rounds.loop, commands.map(command => () => run(command)));
	compare('`loop.bas`, 3,000,000 rounds', ours, 'the same loop in JavaScript', theirs);
}

/** The program as another version of Node finds it: with no compiled code that it can use. */
function copyWithoutCompiledCode(folder) {
	for (const name of ['package.json', 'data', 'macros', 'dist']) {
		fs.cpSync(path.join(projectFolder, name), path.join(folder, name), {recursive: true, filter: file => !file.endsWith('.cache')});
	}

	return cnxIn(folder);
}

function measureStart(records, scratch) {
	writeInput(scratch('one.mrc'), records, 1);
	const argv = ['run', job('edit.bas'), scratch('one.mrc')];
	if (!run(cnx(...argv)).stdout.includes('Batch load')) {
		throw new Error('edit.bas did not add its field to one record.');
	}

	const commands = [cnx(...argv), node('-e', '0'), earlier?.(...argv), copyWithoutCompiledCode(scratch('copy'))(...argv)];
	const [ours, bareNode, before, uncompiled] = contest(rounds.start, commands.map(command => command && (() => run(command))));
	compare('`edit.bas` on one record, with its diff', ours, '`node -e 0`', bareNode);
	compare('`edit.bas` on one record, with its diff', ours, 'the earlier release', before);
	compare('The same without the saved compiled code', uncompiled, 'cnx with it', ours);
}

withScratch(scratch => {
	const records = loadRecords(files, scratch);
	row('Job', 'cnx', 'Peer', 'The peer\'s', 'cnx ÷ peer');
	row('---', '---:', '---', '---:', '---:');
	measureEdit(records, scratch);
	measureLoop();
	measureStart(records, scratch);
});
