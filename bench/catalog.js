// Imports many records with the built command, then times searches and a list of them all: npx tsx bench/catalog.js FOLDER [COUNT]
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import {withNumber, withoutTags} from '../source/catalog/control-fields.js';
import {search} from '../source/catalog/search/search.js';
import {catalogOf} from '../source/client/cataloging/profile-catalog.js';
import {showSampleList} from '../source/client/cataloging/sample-list.js';
import {Client} from '../source/client/state/client.js';
import {Profile} from '../source/client/profile/profile.js';
import {appendRecords, parseRecords} from '../source/marc/files/index.js';
import {isAuthority} from '../source/marc/record.js';

const [folder, count = '100000'] = process.argv.slice(2);
if (!folder) {
	throw new Error('Give a folder of MARC files.');
}

const originals = fs.readdirSync(folder)
	.flatMap(name => parseRecords(fs.readFileSync(path.join(folder, name)), name).items)
	.map(({record}) => record)
	.filter(record => record && !isAuthority(record));

/** The records over and over, with scattered numbers. Each round gets its own word in its headings, so that the index grows as a real one does. */
function copyOf(index) {
	const {leader, fields} = withoutTags(originals[index % originals.length], ['001', '035']);
	const word = `round${Math.floor(index / originals.length)}`;
	const marked = fields.map(({tag, content}) => ({tag, content: /^(?:245|[17]00)$/.test(tag) ? `${content} ${word}` : content}));
	return withNumber({leader, fields: marked}, 1000 + ((index * 7919) % 99_999_989));
}

function milliseconds(work) {
	const runs = Array.from({length: 7}, () => {
		const [start, usage] = [performance.now(), process.cpuUsage()];
		work();
		const {user, system} = process.cpuUsage(usage);
		return [performance.now() - start, (user + system) / 1000];
	});
	const median = column => runs.map(run => run[column]).toSorted((a, b) => a - b)[3].toFixed(1).padStart(7);
	return `${median(0)} ms elapsed, processor time ${median(1)}`;
}

const home = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-bench-'));
try {
	const file = path.join(home, 'records.mrc');
	for (let start = 0; start < count; start += 5000) {
		appendRecords(file, Array.from({length: Math.min(5000, count - start)}, (_, index) => copyOf(start + index)), 'mrc');
	}

	const usage = '"Peak memory: %i MB; processor time: %i s", process.resourceUsage().maxRSS / 1024, (process.cpuUsage().user + process.cpuUsage().system) / 1e6';
	const reportMemory = `data:text/javascript,${encodeURIComponent(`process.on("exit", () => console.log(${usage}))`)}`;
	const start = performance.now();
	spawnSync(process.execPath, ['--import', reportMemory, fileURLToPath(new URL('../dist/cli.js', import.meta.url)), 'import', file, '--into', 'WC', '--home', home], {stdio: 'inherit'});
	const megabytes = name => Math.round(fs.statSync(path.join(home, name)).size / 1e6);
	console.log(`Import: ${((performance.now() - start) / 1000).toFixed(1)} s for ${megabytes('records.mrc')} MB of records; the database takes ${megabytes('catalog.db')} MB`);

	const client = new Client({profile: new Profile({home}), clock: Date});
	const catalog = catalogOf(client.profile);
	const worldCat = catalog.collection('WC');
	const firstPage = query => worldCat.sort(search(worldCat, query).ids.slice(0, 1500), 'sortKey').slice(0, 100).map(id => worldCat.summary(id));
	for (const query of ['kw:music', 'ti:history and su:united states', 'kw:water round7', 'au:smi*/bks/1950-2000', 'ti:"annual report"', 'kw:the']) {
		console.log(`${milliseconds(() => firstPage(query))} ms  ${query} (${search(worldCat, query).ids.length} hits)`);
	}

	console.log(`${milliseconds(() => showSampleList(client))} ms  opening a list of every record`);
	console.log(`${milliseconds(() => client.listWindow.sort(2, false))} ms  sorting it by title`);
	catalog.close();
} finally {
	fs.rmSync(home, {recursive: true, force: true});
}
