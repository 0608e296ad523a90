import {readTsv} from '../marc-tables/read-tsv.js';
import {nationalities, otherNames, qualifiers} from './place-names.js';

const header = [
	'# Place names and their geographic area codes, for the macro Generate043. Written by scripts/build-macro-tables.js.',
	'# Source: MARC Code List for Geographic Areas, by the Library of Congress, with other forms of the names added.',
	'# A line is a name in small letters, without diacritics or periods, then a tab and its codes. "-" is no code.',
	'# A name in parentheses, without blanks, is one that only qualifiers use. One after a comma is a nationality.',
	'# The file may hold 32,000 bytes.',
];

/** As the macro folds a heading. */
const keyOf = name => name.normalize('NFD').replaceAll(/[\p{M}.]/gu, '').toLowerCase();

const parseNames = text => text.trim().split(/;\s+/).flatMap(entry => {
	const [, codes, names] = /^(\S+) (.+)$/.exec(entry);
	return names.split('|').map(name => [keyOf(name), codes.replaceAll('+', ' ')]);
});

export function geographicAreas(folder) {
	const listed = readTsv(folder, 'geographic-areas.tsv')
		.filter(({code}) => !code.startsWith('-'))
		.flatMap(({code, name}) => name.split(/[;.] /).map(form => [keyOf(form), code]));

	// A subdivision drops the qualifier, and a province of China often drops "Sheng". Neither may hide a listed name.
	const shortened = listed.flatMap(([key, code]) => [key.replace(/ \(.*/, ''), key.replace(/ sheng \(.*/, '')].map(short => [short, code]));
	const unambiguous = shortened.filter(([key, code]) => shortened.every(([other, otherCode]) => other !== key || otherCode === code));
	const names = new Map([
		...unambiguous.filter(([key]) => !['east', 'west'].includes(key)),
		...listed,
		...listed.filter(([, code]) => /^(?:x|z(?!mo|su)..)$/.test(code)).map(([key, code]) => [`${key} (planet)`, code]),
		...parseNames(otherNames),
		...parseNames(nationalities).map(([key, code]) => [`, ${key}`, code]),
		...parseNames(qualifiers).map(([key, code]) => [`(${key.replaceAll(' ', '')})`, code]),
	]);
	return [...header, ...[...names].map(entry => entry.join('\t')).toSorted()];
}
