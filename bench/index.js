// Usage: npm run bench -- [PEERS_FOLDER] [MARC_FOLDER]
// Runs cnx beside the peers, checks that they agree, and prints the table of docs/performance.md.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import {
	cnx, contest, isInstalled, node, peakMegabytes, run,
} from './speed/contest.js';
import {assertSameContent, writeInput} from './speed/records.js';

const sibling = name => fileURLToPath(new URL(`../../shared/${name}`, import.meta.url));
const [peersFolder = sibling('peers'), marcFolder = sibling('marc')] = process.argv.slice(2);
const peer = name => path.join(peersFolder, name);
const catalogFolder = path.join(marcFolder, 'catalog');

const recordCount = 100_000;
const rounds = {edit: 5, loop: 15, start: 31};

const time = seconds => seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(2)} s`;
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const compare = (job, ours, peerName, theirs) => row(job, time(ours), peerName, time(theirs), (ours / theirs).toFixed(2));

/** Replacing a file would add the time to free the old one, and for cnx the time to flush the new one to the disk. */
function runAnew(command, output) {
	fs.rmSync(output, {force: true});
	return run(command);
}

function copyWithYaz(input, output) {
	fs.rmSync(output, {force: true});
	const descriptor = fs.openSync(output, 'w');
	try {
		return run(['yaz-marcdump', '-i', 'marc', '-o', 'marc', input], descriptor);
	} finally {
		fs.closeSync(descriptor);
	}
}

function measureEdit(scratch) {
	const [input, ourOutput, peerOutput] = ['in.mrc', 'cnx.mrc', 'peer.mrc'].map(name => scratch(name));
	writeInput(input, catalogFolder, recordCount);
	const ours = cnx('run', peer('edit.bas'), input, '--out', ourOutput);
	const marcjs = node(peer('edit-marcjs.cjs'), input, peerOutput);
	const yaz = isInstalled('yaz-marcdump') ? [() => copyWithYaz(input, scratch('copy.mrc'))] : [];
	const [ourTime, marcjsTime, yazTime] = contest(rounds.edit, [() => runAnew(ours, ourOutput), () => runAnew(marcjs, peerOutput), ...yaz]);
	assertSameContent(ourOutput, peerOutput, recordCount);
	compare('`edit.bas` on 100,000 records', ourTime, 'the same edit with marcjs', marcjsTime);
	if (yazTime) {
		compare('`edit.bas` on 100,000 records', ourTime, 'a plain copy by yaz-marcdump', yazTime);
	}

	const [small, large, theirs] = [ours, cnx('run', peer('edit.bas'), ...Array.from({length: 10}, () => input), '--out', ourOutput), marcjs]
		.map(command => peakMegabytes(command));
	row('Its peak memory', `${Math.round(small)} MB`, 'the same edit with marcjs', `${Math.round(theirs)} MB`, (small / theirs).toFixed(2));
	row('Its peak memory on 1,000,000 records', `${Math.round(large)} MB`, 'cnx on 100,000', `${Math.round(small)} MB`, (large / small).toFixed(2));
}

function measureLoop() {
	const commands = [cnx('run', peer('loop.bas')), node(peer('loop.js'))];
	const [ourSum, peerSum] = commands.map(command => run(command).stdout.trim());
	if (ourSum !== peerSum) {
		throw new Error(`loop.bas printed ${ourSum}, and loop.js ${peerSum}.`);
	}

	const [ours, theirs] = contest(rounds.loop, commands.map(command => () => run(command)));
	compare('`loop.bas`, 3,000,000 rounds', ours, 'the same loop in JavaScript', theirs);
}

function measureStart(scratch) {
	writeInput(scratch('one.mrc'), catalogFolder, 1);
	const commands = [cnx('run', peer('edit.bas'), scratch('one.mrc')), node('-e', '0')];
	if (!run(commands[0]).stdout.includes('Batch load')) {
		throw new Error('edit.bas did not add its field to one record.');
	}

	const [ours, theirs] = contest(rounds.start, commands.map(command => () => run(command)));
	compare('`edit.bas` on one record, with its diff', ours, '`node -e 0`', theirs);
}

const missing = [peer('edit.bas'), catalogFolder].find(file => !fs.existsSync(file));
if (missing) {
	console.error(`There is no ${missing}.\nUsage: npm run bench -- [PEERS_FOLDER] [MARC_FOLDER]`);
	process.exitCode = 2;
} else {
	const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-bench-'));
	const scratch = name => path.join(folder, name);
	try {
		console.log(`${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores, ${os.type()}, Node ${process.versions.node}\n`);
		row('Job', 'cnx', 'Peer', 'The peer\'s', 'cnx ÷ peer');
		row('---', '---:', '---', '---:', '---:');
		measureEdit(scratch);
		measureLoop();
		measureStart(scratch);
	} finally {
		fs.rmSync(folder, {recursive: true});
	}
}
