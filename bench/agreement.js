// Removes 034 or 043 from the records that have one, generates it again, and counts how often the two agree.
// After `npm run build`: node bench/agreement.js FOLDER [--list]
import fs from 'node:fs';
import {parseArgs} from 'node:util';
import {
	cnx, fieldsOf, isAuthority, readFolder, without,
} from './agreement/records.js';

const subfieldsOf = ({subfields = []}) => subfields.flatMap(subfield => Object.entries(subfield));
const show = ([tag, field]) => `${tag} ${field.ind1}${field.ind2} ${subfieldsOf(field).map(([code, value]) => `$${code} ${value}`).join(' ')}`;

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
	const stripped = usable.map(record => without(record, pattern));
	const results = usable.length > 0 ? cnx(['run', `OCLC!Generate${tag}`, '-', '--to', 'json'], stripped) : [];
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

const records = readFolder(folder);
console.table(Object.fromEntries(jobs.map(job => [`Generate${job.tag}`, compare(records, job, list)])));
