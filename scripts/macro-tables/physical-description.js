import fs from 'node:fs';
import path from 'node:path';

const header = [
	'# The elements of field 007, for the macro Add&Edit007. Written by scripts/build-macro-tables.js.',
	'# Source: MARC 21 Format for Bibliographic Data, by the Library of Congress.',
	'# Columns: category and element number, subfield, width, name, and the codes, divided by bars. "#" is a blank.',
];

function listCodes(codes, width) {
	const listed = Object.entries(codes ?? {['-'.repeat(width)]: 'Unknown'}).filter(([code]) => !code.startsWith('|') && !/\d-\d/.test(code));
	return listed.map(([code, name]) => `${code.replace(' ', '#')} ${name}`).join('|');
}

function categoryLines(category, positions) {
	const elements = Object.values(positions).filter(({start}) => start !== 0 && start !== 2).toSorted((a, b) => a.start - b.start);
	const codes = [...'bdefghijklmnopqr'];
	// OCLC shows a microform's reduction ratio in the same subfield as its range.
	const subfields = category === 'h' ? codes.toSpliced(3, 0, 'f') : codes;
	return elements.map(({start, end, label, codes}, index) => {
		const width = end - start + 1;
		return [category + (index + 1), subfields[index], width, label, listCodes(codes, width)].join('\t');
	});
}

export function physicalDescription(folder) {
	const {fields} = JSON.parse(fs.readFileSync(path.join(folder, 'marc21-bibliographic.json'), 'utf8'));
	const types = Object.entries(fields['007'].types).map(([name, type]) => ({category: name.at(-1), ...type}));
	return [
		...header,
		`categories\t${types.map(({category, label}) => `${category} ${label[0]}${label.slice(1).toLowerCase()}`).join('|')}`,
		...types.flatMap(({category, positions}) => categoryLines(category, positions)),
	];
}
