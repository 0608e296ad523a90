// Makes the benchmarks' files, and compares them without the code that is being measured.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import marcjs from 'marcjs';
import {cnx, projectFolder, run} from './contest.js';

const recordEnd = 0x1D;

function splitRecords(bytes) {
	const records = [];
	for (let start = 0, end = bytes.indexOf(recordEnd); end !== -1; start = end + 1, end = bytes.indexOf(recordEnd, start)) {
		records.push(bytes.subarray(start, end + 1));
	}

	return records;
}

/** The records of MARC files in any format, each as ISO 2709 in UTF-8. With no files, they are the sample records. */
export function loadRecords(files, scratch) {
	const given = files.length > 0 ? files : [path.join(projectFolder, 'records/bibliographic.mrk')];
	const converted = scratch('given.mrc');
	// A damaged record is left out, which makes the status 1.
	run(cnx('convert', ...given, '--out', converted, '--to', 'mrc'), {statuses: [0, 1]});
	const records = fs.existsSync(converted) ? splitRecords(fs.readFileSync(converted)) : [];
	if (records.length === 0) {
		throw new Error(`There are no records in ${given.join(', ')}.`);
	}

	return records;
}

/** Writes this many records, going around the given ones, and gives the file's size in bytes. */
export function writeInput(file, records, count) {
	const bytes = Buffer.concat(Array.from({length: count}, (_, index) => records[index % records.length]));
	fs.writeFileSync(file, bytes);
	return bytes.length;
}

/** The peer puts its new field last and the macro puts it in tag order, so the fields are sorted. */
function contentOf(bytes) {
	const {leader, fields} = marcjs.Marc.parse(bytes, 'iso2709');
	return JSON.stringify([leader, fields.map(field => JSON.stringify(field)).toSorted()]);
}

export function assertSameContent(ourFile, peerFile, count) {
	const [ours, peers] = [ourFile, peerFile].map(file => splitRecords(fs.readFileSync(file)));
	if (ours.length !== count || peers.length !== count) {
		throw new Error(`Of ${count} records, cnx wrote ${ours.length} and the peer ${peers.length}.`);
	}

	const index = ours.findIndex((record, index) => contentOf(record) !== contentOf(peers[index]));
	if (index !== -1) {
		throw new Error(`Record ${index + 1} differs.\ncnx:  ${contentOf(ours[index])}\npeer: ${contentOf(peers[index])}`);
	}
}
