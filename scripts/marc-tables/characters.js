import {readTsv} from './read-tsv.js';

const hex = text => Number.parseInt(text, 16);
const finalOf = row => String.fromCodePoint(hex(row.set));

/** The halves of the ligature and the double tilde take their alternative form, as they do in LC's own records. */
const characterOf = row => String.fromCodePoint(hex(row.alt.startsWith('FE2') ? row.alt : row.ucs));

/** Maps the first code of each run of consecutive codes, in hex, to the run's characters. */
function runsOf(rows) {
	const runs = {};
	let first;
	let next;
	for (const row of rows.toSorted((a, b) => hex(a.marc) - hex(b.marc))) {
		first = hex(row.marc) === next ? first : `x${row.marc}`;
		runs[first] = (runs[first] ?? '') + characterOf(row);
		next = hex(row.marc) + 1;
	}

	return runs;
}

export function characterTables(folder) {
	const rows = readTsv(folder, 'marc8.tsv').filter(row => hex(row.marc) > 0x20);
	const rowsOf = final => rows.filter(row => finalOf(row) === final);
	const finals = [...new Set(rows.map(row => finalOf(row)))].filter(final => final !== '1');
	return {
		marc8: Object.fromEntries(finals.map(final => [final, {
			runs: runsOf(rowsOf(final)),
			marks: rowsOf(final).filter(row => row.combining).map(row => characterOf(row)).join(''),
		}])),
		'marc8-eacc': runsOf(rowsOf('1')),
	};
}
