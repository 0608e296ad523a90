// Usage: node bench/macros.js [--quick] [--records COUNT] [--before FOLDER] [--books FOLDER]... [FILE...]
// Replays real macros on one thread and on every core, checks that the two agree, and prints the table of docs/performance.md.
import fs from 'node:fs';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {
	cnx, cnxIn, contest, copyWithYaz, count, isInstalled, projectFolder, row, runAnew, time, withScratch,
} from './speed/contest.js';
import {loadRecords, writeInput} from './speed/records.js';

const {values: flags, positionals: files} = parseArgs({
	allowPositionals: true,
	options: {
		quick: {type: 'boolean'},
		records: {type: 'string'},
		before: {type: 'string'},
		books: {type: 'string', multiple: true, default: []},
	},
});

const recordCount = Number(flags.records ?? (flags.quick ? 15_000 : 50_000));
const rounds = flags.quick ? 1 : 3;
const earlier = flags.before && cnxIn(flags.before);

/** Each changes many records with no more than its default buttons. The published ones are not part of this project. */
const macros = [
	{book: 'OCLC', name: 'Add33x', author: 'Bundled'},
	{book: 'OCLC', name: 'PunctuationRemove', author: 'OCLC'},
	{book: 'OCLC', name: 'Generate043', author: 'OCLC'},
	{book: 'Extras1', name: 'FixedFieldChecker', author: 'Walt\'s Macros'},
	{book: 'Essentials', name: 'RDAHelper(PrintedMaterial)', author: 'Walt\'s Macros'},
	{book: 'Extras2', name: 'Add043FromCtry', author: 'Walt\'s Macros'},
	{book: 'Miscellaneous', name: 'DeleteSubfieldsZeroAndOne', author: 'Walt\'s Macros'},
	{book: 'CAT', name: 'BibcoEval', author: 'BookOps'},
	{book: 'Brooklyn', name: 'CallNum', author: 'BookOps'},
];

function folderOf({book, author}) {
	if (author === 'Bundled') {
		return path.join(projectFolder, 'macros');
	}

	const paths = flags.books.flatMap(folder => fs.readdirSync(folder, {recursive: true}).map(name => path.join(folder, name)));
	const file = paths.find(candidate => path.basename(candidate) === `${book}.mbk`);
	return file && path.dirname(file);
}

/** Gives the times with the earlier release, with one thread and with every core. */
function measure({book, name, folder}, input, output) {
	const argv = ['run', `${book}!${name}`, input, '--macros', folder, '--defaults', '--now', '2026-03-04T15:06:07', '--out', output];
	const results = [];
	const replay = command => {
		// A macro may fail on a few records.
		const result = runAnew(command, output, {statuses: [0, 1]});
		if (!/ [1-9][\d,]* (?:un)?changed/.test(result.stderr)) {
			throw new Error(`${name} failed on every record:\n${result.stderr.slice(0, 1000)}`);
		}

		return result;
	};

	const replayAndKeep = command => {
		const result = replay(command);
		results.push({said: result.stderr, written: fs.readFileSync(output)});
		return result;
	};

	const times = contest(rounds, [earlier && (() => replay(earlier(...argv))), () => replayAndKeep(cnx(...argv, '--jobs', '1')), () => replayAndKeep(cnx(...argv))]);
	if (results.some(({said, written}) => said !== results[0].said || !written.equals(results[0].written))) {
		throw new Error(`${name} gave different results from one run to another.`);
	}

	return times;
}

const geometricMean = values => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

function printTimes(label, [before, oneThread, allCores], yazTime) {
	const gain = seconds => before ? ` (${(before / seconds).toFixed(1)}×)` : '';
	row(label, ...earlier ? [time(before)] : [], time(oneThread) + gain(oneThread), time(allCores) + gain(allCores), ...yazTime ? [(allCores / yazTime).toFixed(1)] : []);
}

withScratch(scratch => {
	const input = scratch('in.mrc');
	const size = writeInput(input, loadRecords(files, scratch), recordCount);
	const [yazTime] = contest(5, [isInstalled('yaz-marcdump') && (() => copyWithYaz(input, scratch('copy.mrc')))]);
	console.log(`${count(recordCount)} records, ${Math.round(size / 1e6)} MB.${yazTime ? ` yaz-marcdump copies them in ${time(yazTime)}.` : ''}\n`);

	const headings = [...earlier ? ['The earlier release'] : [], '`--jobs 1`', 'Every core', ...yazTime ? ['Every core ÷ the copy'] : []];
	row('Macro', ...headings);
	row('---', ...headings.map(() => '---:'));
	const located = macros.map(macro => ({...macro, folder: folderOf(macro)}));
	const allTimes = located.filter(({folder}) => folder).map(macro => {
		const times = measure(macro, input, scratch('out.mrc'));
		printTimes(`${macro.author}: ${macro.name}`, times, yazTime);
		return times;
	});
	printTimes('Geometric mean', [0, 1, 2].map(column => geometricMean(allTimes.map(times => times[column]))), yazTime);

	const missing = new Set(located.filter(({folder}) => !folder).map(({book}) => `${book}.mbk`));
	if (missing.size > 0) {
		console.log(`\nTo measure the published macros too, give --books a folder that holds ${[...missing].join(', ')}.`);
	}
});
