import fs from 'node:fs';
import path from 'node:path';

/** The rows of a tab-separated file, as objects keyed by its heading line. */
export function readTsv(folder, name) {
	const [headings, ...rows] = fs.readFileSync(path.join(folder, name), 'utf8').split(/\r?\n/).filter(Boolean).map(line => line.split('\t'));
	return rows.map(row => Object.fromEntries(headings.map((heading, index) => [heading, row[index] ?? ''])));
}
