// Makes and compares the benchmark's files, without the code that is being measured.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import marcjs from 'marcjs';

const recordEnd = 0x1D;

function splitRecords(bytes) {
	const records = [];
	for (let start = 0, end = bytes.indexOf(recordEnd); end !== -1; start = end + 1, end = bytes.indexOf(recordEnd, start)) {
		records.push(bytes.subarray(start, end + 1));
	}

	return records;
}

/** Writes this many records, going round the folder's bibliographic files. */
export function writeInput(file, catalogFolder, count) {
	const names = fs.readdirSync(catalogFolder).filter(name => name.endsWith('-bib.mrc')).toSorted();
	const records = names.flatMap(name => splitRecords(fs.readFileSync(path.join(catalogFolder, name))));
	fs.writeFileSync(file, Buffer.concat(Array.from({length: count}, (_, index) => records[index % records.length])));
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
