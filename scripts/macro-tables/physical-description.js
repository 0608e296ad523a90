import fs from 'node:fs';
import path from 'node:path';
import {schemaTables} from '../marc-tables/schemas.js';

const header = [
	'# The elements of field 007, for the macro Add&Edit007. Written by scripts/build-macro-tables.js.',
	'# Source: MARC 21 Format for Bibliographic Data, by the Library of Congress.',
	'# Columns: category and element number, subfield, width, name, and the codes, divided by bars. "#" is a blank.',
];

function listCodes(codes, width) {
	const all = Object.keys(codes).length > 0 ? Object.entries(codes) : [['-'.repeat(width), 'Unknown']];
	const listed = all.filter(([code]) => !code.startsWith('|') && !/\d-\d/.test(code)).toSorted(([a], [b]) => a < b ? -1 : 1);
	return listed.map(([code, name]) => `${code.replace(' ', '#')} ${name}`).join('|');
}

function categoryLines(category, positions) {
	const elements = positions.filter(({start}) => start !== 0);
	const codes = [...'bdefghijklmnopqr'];
	// OCLC shows a microform's reduction ratio in the same subfield as its range.
	const subfields = category === 'h' ? codes.toSpliced(3, 0, 'f') : codes;
	return elements.map(({width, name, codes}, index) => [category + (index + 1), subfields[index], width, name, listCodes(codes, width)].join('\t'));
}

export function physicalDescription(folder) {
	const {fields} = JSON.parse(fs.readFileSync(path.join(folder, 'marc21-bibliographic.json'), 'utf8'));
	const {positions: current} = schemaTables(folder);
	const types = Object.entries(fields['007'].types).map(([name, {label}]) => ({category: name.at(-1), label, positions: current[name]}));
	return [
		...header,
		`categories\t${types.map(({category, label}) => `${category} ${label[0]}${label.slice(1).toLowerCase()}`).join('|')}`,
		...types.flatMap(({category, positions}) => categoryLines(category, positions)),
	];
}
