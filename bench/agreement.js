// Removes 034 or 043 from the records that have one, generates it again, and counts how often the two agree.
// After `npm run build`: node bench/agreement.js FOLDER [--list]
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import {parseArgs} from 'node:util';

const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

function cnx(arguments_, input) {
	const output = execFileSync(process.execPath, [cli, ...arguments_, '--to', 'json'], {
		input, encoding: 'utf8', maxBuffer: Infinity, stdio: 'pipe',
	});
	return output.split('\n').filter(Boolean).map(line => JSON.parse(line));
}

const fieldsOf = (record, tags) => record.fields.flatMap(field => Object.entries(field)).filter(([tag]) => tags.test(tag));
const subfieldsOf = ({subfields = []}) => subfields.flatMap(subfield => Object.entries(subfield));
const show = ([tag, field]) => `${tag} ${field.ind1}${field.ind2} ${subfieldsOf(field).map(([code, value]) => `$${code} ${value}`).join(' ')}`;
const isAuthority = record => record.leader[6] === 'z';

const jobs = [
	{
		tag: '034',
		sources: record => fieldsOf(record, /255/),
		// Whole fields, less the subfields that say where the data came from.
		values: fields => fields.map(([tag, field]) => show([tag, {...field, subfields: field.subfields.filter(subfield => /[a-z]/.test(Object.keys(subfield)[0]))}])),
	},
	{
		tag: '043',
		sources: record => isAuthority(record) ? fieldsOf(record, /151|78./) : fieldsOf(record, /6[0-5]./).filter(([, {ind2}]) => '0125'.includes(ind2)),
		values: fields => fields.flatMap(([, field]) => subfieldsOf(field).filter(([code]) => code === 'a').map(([, value]) => value)),
	},
];

function verdictOf(recorded, generated) {
	const isMissing = recorded.some(value => !generated.includes(value));
	const isExtra = generated.some(value => !recorded.includes(value));
	if (generated.length === 0) {
		return 'nothing';
	}

	return [['same', 'more'], ['fewer', 'different']][Number(isMissing)][Number(isExtra)];
}

function compare(records, {tag, sources, values}, lists) {
	const pattern = new RegExp(tag);
	const tagged = records.filter(record => fieldsOf(record, pattern).length > 0);
	const usable = tagged.filter(record => sources(record).length > 0);
	const stripped = usable.map(record => JSON.stringify({...record, fields: record.fields.filter(field => !(tag in field))}));
	const results = usable.length > 0 ? cnx(['run', `OCLC!Generate${tag}`, '-'], stripped.join('\n')) : [];
	const counts = {
		'have the field': tagged.length, 'and a source': usable.length, same: 0, more: 0, fewer: 0, different: 0, nothing: 0,
	};
	for (const [index, record] of usable.entries()) {
		const [recorded, generated] = [record, results[index]].map(version => values(fieldsOf(version, pattern)));
		const verdict = verdictOf(recorded, generated);
		counts[verdict]++;
		if (lists && verdict !== 'same') {
			console.log([`${verdict}: recorded ${recorded.join(', ')}; generated ${generated.join(', ')}`, ...sources(record).map(field => show(field))].join('\n  '));
		}
	}

	return counts;
}

const {positionals: [folder], values: {list}} = parseArgs({allowPositionals: true, options: {list: {type: 'boolean'}}});
if (!folder || !fs.existsSync(folder)) {
	throw new Error('Usage: node bench/agreement.js FOLDER [--list]\nFOLDER holds MARC files. --list prints each disagreement.');
}

const files = fs.readdirSync(folder).filter(name => /\.(?:mrc|mrk|xml)$/i.test(name));
const records = files.flatMap(name => cnx(['convert', path.join(folder, name)]));
console.table(Object.fromEntries(jobs.map(job => [`Generate${job.tag}`, compare(records, job, list)])));
