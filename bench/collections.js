// Runs every macro of every book in the folders on 100 varied records, and counts how the runs end and what they damage.
// Errors that a macro traps are counted too, since `On Error Resume Next` would hide a gap of ours.
import process from 'node:process';
import {parseArgs} from 'node:util';
import {createMacroLoader} from '../source/client/engine.js';
import {Profile} from '../source/client/profile/profile.js';
import {parseLocalTime} from '../source/replay/clock.js';
import {statementAt} from '../source/replay/failure.js';
import {readSoundRecords} from '../source/replay/fixtures.js';
import {Replay} from '../source/replay/replay.js';
import {packagePath} from '../source/system/package-path.js';
import {printable} from '../source/system/printable.js';
import {damageOf, faultKinds, lossKinds} from './collections/damage.js';
import {variedRecords} from './collections/records.js';

const usage = 'Usage: node --import=tsx bench/collections.js [--records FILE]... [--count N] [--match TEXT] [--list] [--messages] [--damage] FOLDER...';
const {values: flags, positionals: folders} = parseArgs({
	allowPositionals: true,
	options: {
		records: {type: 'string', multiple: true, default: ['bibliographic.mrk', 'authority.mrk'].map(name => packagePath('records', name))},
		count: {type: 'string', default: '100'},
		match: {type: 'string', default: ''},
		list: {type: 'boolean'},
		messages: {type: 'boolean'},
		damage: {type: 'boolean'},
	},
});

/** The field that the macro's source names most often, among those that the record has; else the title or the heading. */
function suitableTag({text}, {fields}) {
	const tags = [...new Set(fields.map(({tag}) => tag).filter(tag => tag >= '010' && tag !== '880'))];
	const mentions = tag => text.split(`"${tag}`).length - 1;
	const [best] = tags.filter(tag => mentions(tag) > 0).toSorted((first, second) => mentions(second) - mentions(first));
	return best ?? tags.find(tag => tag === '245') ?? tags.find(tag => tag.startsWith('1')) ?? tags[0];
}

/** The runs share a profile, as those of one `cnx run` do. */
async function runMacro(macros, source, records) {
	const profile = new Profile();
	const runs = [];
	try {
		for (const record of records) {
			const trapped = [];
			const {failure, records: [result], answerer, problems} = await new Replay(source, macros, profile, {
				defaults: true,
				cursor: {tag: suitableTag(source, record), column: 6},
				now: parseLocalTime('2026-03-04T15:06:07'),
				timeoutSeconds: 10,
				watchers: {onTrappedError: error => trapped.push(error)},
			}).run([record]);
			runs.push({
				source, failure, trapped, problems, messages: answerer.messages, isChanged: result !== record, damage: damageOf(record, result),
			});
		}
	} finally {
		profile.dispose();
	}

	return runs;
}

function describe(kind, {number, message}, source, line) {
	const statement = statementAt({source, line});
	return {title: `${source.name}:${line}: ${kind}${number ? ` ${number}` : ''}`, example: `${message.split('\n')[0]}\n    ${statement}`};
}

const errorsOf = ({source, failure, trapped}) => [
	...failure ? [describe(failure.status, failure, failure.place?.source ?? source, failure.place?.line)] : [],
	...trapped.map(error => describe('trapped', error, error.source, error.line)),
];

/** A macro that gives up politely ends `ok`, so what it says is worth reading too. */
const messagesOf = ({source, messages, problems}) => [...messages, ...problems.map(problem => `(client) ${problem}`)]
	.map(text => text.replaceAll(/\s+/g, ' '))
	.map(text => ({title: `${source.name}: ${text.slice(0, 40)}`, example: text}));

const damagesOf = ({source, damage}) => damage.map(({kind, text}) => ({title: `${source.name}: ${kind}`, example: text}));

/** Each finding once, with the number of runs that had it and the first two examples. */
function listFindings(runs) {
	const findings = new Map();
	for (const run of runs) {
		for (const {title, example} of [...flags.list ? errorsOf(run) : [], ...flags.messages ? messagesOf(run) : [], ...flags.damage ? damagesOf(run) : []]) {
			const finding = findings.get(title) ?? {runs: new Set(), examples: new Set()};
			if (!finding.runs.has(run) && finding.examples.size < 2) {
				finding.examples.add(example);
			}

			finding.runs.add(run);
			findings.set(title, finding);
		}
	}

	for (const [title, finding] of findings) {
		const lines = [`${title} (${finding.runs.size})`, ...[...finding.examples].flatMap(example => `    ${example}`.split('\n'))];
		console.log(lines.map(line => printable(line.slice(0, 200))).join('\n'));
	}
}

function printCounts(runs) {
	const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
	function countRow(name, isCounted) {
		const counted = runs.filter(run => isCounted(run));
		row(name, counted.length, new Set(counted.map(({source}) => source)).size);
	}

	function damageRows(name, kinds) {
		countRow(`**${name}**`, ({damage}) => damage.some(({kind}) => kind in kinds));
		for (const [wanted, meaning] of Object.entries(kinds)) {
			countRow(meaning, ({damage}) => damage.some(({kind}) => kind === wanted));
		}
	}

	console.log();
	row('Result', 'Runs', 'Macros');
	row('---', '---:', '---:');
	countRow('All', () => true);
	for (const status of ['ok', 'error', 'needs-answer', 'timeout', 'compile-error']) {
		countRow(`\`${status}\``, ({failure}) => (failure?.status ?? 'ok') === status);
	}

	countRow('Trapped an error', ({trapped}) => trapped.length > 0);
	countRow('Changed the record', ({isChanged}) => isChanged);
	damageRows('Gained a structural fault', faultKinds);
	damageRows('Lost data', lossKinds);
}

if (folders.length === 0) {
	console.error(usage);
	process.exitCode = 2;
} else {
	const macros = createMacroLoader(new Profile(), folders);
	const records = variedRecords(flags.records.flatMap(file => readSoundRecords(file)), Number(flags.count));
	// The folders may also hold loose copies of the books' macros.
	const sources = folders.flatMap(folder => macros.library.macrosAt(folder).sources).filter(({path, name}) => /\.mbk$/i.test(path) && name.includes(flags.match));
	const runs = [];
	for (const source of sources) {
		const macroRuns = await runMacro(macros, source, records);
		listFindings(macroRuns);
		runs.push(...macroRuns);
	}

	printCounts(runs);
}
