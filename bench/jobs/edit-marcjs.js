// Usage: node edit-marcjs.js IN.mrc OUT.mrc
// The edit of edit.bas, with marcjs. It parses and formats record by record, which is quicker than marcjs's own streams.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import process from 'node:process';
import {pipeline} from 'node:stream/promises';
import marcjs from 'marcjs';

const recordEnd = 0x1D;

function edit(bytes) {
	const record = marcjs.Marc.parse(bytes, 'iso2709');
	record.fields = record.fields.filter(([tag]) => tag !== '029' && tag !== '938');
	record.fields.push(['949', '  ', 'a', 'Batch load']);
	for (const field of record.fields.filter(([tag]) => tag === '300')) {
		// After the tag and the indicators, codes and values take turns.
		for (let index = 3; index < field.length; index += 2) {
			field[index] = field[index].replaceAll('ill.', 'illustrations');
		}
	}

	return marcjs.Marc.format(record, 'iso2709');
}

async function * editAll(chunks) {
	let rest = Buffer.alloc(0);
	for await (const chunk of chunks) {
		rest = Buffer.concat([rest, chunk]);
		let output = '';
		for (let end = rest.indexOf(recordEnd); end !== -1; end = rest.indexOf(recordEnd)) {
			output += edit(rest.subarray(0, end + 1));
			rest = rest.subarray(end + 1);
		}

		yield output;
	}
}

await pipeline(fs.createReadStream(process.argv[2]), editAll, fs.createWriteStream(process.argv[3]));
