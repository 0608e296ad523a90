// Validates files of records and counts the problems by kind: npx tsx bench/validation.js FILE...
import path from 'node:path';
import process from 'node:process';
import {openRecords} from '../source/marc/files/index.js';
import {validateRecord} from '../source/marc/validation/index.js';

/** Messages that differ only in a longer quoted value are of one kind. */
const kindOf = message => message.replace(/"[^"]{4,}"/, '"..."').replace(/ \(valid: .*\)/, '');

async function survey(file) {
	const counts = {records: 0, full: 0, structure: 0};
	const kinds = new Map();
	for await (const items of await openRecords(file)) {
		for (const {record} of items.filter(item => item.record)) {
			const problems = validateRecord(record);
			counts.records++;
			counts.full += Number(problems.length === 0);
			counts.structure += Number(validateRecord(record, {level: 'structure'}).length === 0);
			for (const {message} of problems) {
				kinds.set(kindOf(message), (kinds.get(kindOf(message)) ?? 0) + 1);
			}
		}
	}

	return {counts, kinds: [...kinds].toSorted((a, b) => b[1] - a[1])};
}

for (const file of process.argv.slice(2)) {
	const {counts, kinds} = await survey(file);
	console.log(`${path.basename(file)}: ${counts.records} records, ${counts.full} pass in full, ${counts.structure} in structure`);
	for (const [kind, count] of kinds) {
		console.log(`${String(count).padStart(6)}  ${kind}`);
	}
}
