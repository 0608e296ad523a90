// Usage: node --import=tsx bench/collections.js [--list] [--messages] FOLDER...
// Runs every macro of every book in the folders on five sample records, and counts the outcomes.
// Errors that a macro traps are counted too, since `On Error Resume Next` would hide a gap of ours.
import process from 'node:process';
import {parseArgs} from 'node:util';
import {createMacroLoader} from '../source/client/engine.js';
import {Profile} from '../source/client/profile/profile.js';
import {formatOf} from '../source/marc/fixed-field.js';
import {parseLocalTime} from '../source/replay/clock.js';
import {statementAt} from '../source/replay/failure.js';
import {readSoundRecords} from '../source/replay/fixtures.js';
import {Replay} from '../source/replay/replay.js';
import {packagePath} from '../source/system/package-path.js';
import {printable} from '../source/system/printable.js';

const {values: flags, positionals: folders} = parseArgs({allowPositionals: true, options: {list: {type: 'boolean'}, messages: {type: 'boolean'}}});
const formats = {
	bks: 'book', cnr: 'serial', map: 'map', rec: 'sound recording', authority: 'authority',
};

const samples = ['bibliographic.mrk', 'authority.mrk'].flatMap(name => readSoundRecords(packagePath('records', name)));
const fullestOf = format => samples.filter(({leader}) => formatOf(leader) === format).toSorted((first, second) => second.fields.length - first.fields.length)[0];

/** The field that the macro's source names most often, among those that the record has; else the title or the heading. */
function suitableTag({text}, {fields}) {
	const tags = [...new Set(fields.map(({tag}) => tag).filter(tag => tag >= '010'))];
	const mentions = tag => text.split(`"${tag}`).length - 1;
	const [best] = tags.filter(tag => mentions(tag) > 0).toSorted((first, second) => mentions(second) - mentions(first));
	return best ?? tags.find(tag => tag === '245') ?? tags.find(tag => tag.startsWith('1'));
}

async function runOnce(macros, source, record) {
	const trapped = [];
	const profile = new Profile();
	try {
		const {failure, records, answerer, problems} = await new Replay(source, macros, profile, {
			defaults: true,
			cursor: {tag: suitableTag(source, record), column: 6},
			now: parseLocalTime('2026-03-04T15:06:07'),
			timeoutSeconds: 10,
			watchers: {onTrappedError: error => trapped.push(error)},
		}).run([record]);
		return {
			failure, trapped, isChanged: records[0] !== record, said: [...answerer.messages, ...problems.map(problem => `(client) ${problem}`)],
		};
	} finally {
		profile.dispose();
	}
}

function describe(kind, {number, message}, source, line) {
	const statement = statementAt({source, line});
	return `${printable(`${source.name}:${line}: ${kind}${number ? ` ${number}` : ''}: ${message.split('\n')[0]}`)}\n    ${printable(statement)}`;
}

const faultsOf = ({source, failure, trapped}) => [
	...failure ? [describe(failure.status, failure, failure.place?.source ?? source, failure.place?.line)] : [],
	...trapped.map(error => describe('trapped', error, error.source, error.line)),
];

/** A macro that gives up politely ends `ok`, so what it says is worth reading too. */
const messagesOf = ({source, said}) => said.map(text => printable(`${source.name}: ${text.replaceAll(/\s+/g, ' ').slice(0, 160)}`));

function listFindings(runs, findingsOf) {
	const findings = new Map();
	for (const run of runs) {
		for (const text of findingsOf(run)) {
			findings.set(text, (findings.get(text) ?? new Set()).add(formats[run.format]));
		}
	}

	for (const [text, kinds] of findings) {
		console.log(`${text}  [${kinds.size === Object.keys(formats).length ? 'all' : [...kinds].join(', ')}]`);
	}
}

function printCounts(runs, macroCount) {
	const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
	const countRow = (name, countOf) => {
		const total = some => some.reduce((sum, run) => sum + Number(countOf(run)), 0);
		row(name, ...Object.keys(formats).map(format => total(runs.filter(run => run.format === format))), total(runs));
	};

	console.log(`\n${macroCount} macros\n`);
	row('Runs', ...Object.values(formats), 'all');
	row('---', ...Object.keys(formats).map(() => '---:'), '---:');
	for (const status of ['ok', 'error', 'needs-answer', 'timeout', 'compile-error']) {
		countRow(`\`${status}\``, ({failure}) => (failure?.status ?? 'ok') === status);
	}

	countRow('that changed the record', ({isChanged}) => isChanged);
	countRow('that trapped an error', ({trapped}) => trapped.length > 0);
	countRow('Errors trapped', ({trapped}) => trapped.length);
}

if (folders.length === 0) {
	console.error('Usage: node --import=tsx bench/collections.js [--list] [--messages] FOLDER...');
	process.exitCode = 2;
} else {
	const macros = createMacroLoader(new Profile(), folders);
	// The folders may also hold loose copies of the books' macros.
	const sources = folders.flatMap(folder => macros.library.macrosAt(folder).sources).filter(({path}) => /\.mbk$/i.test(path));
	const runs = [];
	for (const source of sources) {
		for (const format of Object.keys(formats)) {
			runs.push({source, format, ...await runOnce(macros, source, fullestOf(format))});
		}
	}

	listFindings(runs, run => [...flags.list ? faultsOf(run) : [], ...flags.messages ? messagesOf(run) : []]);
	printCounts(runs, sources.length);
}
