// The text of docs/indexes.md, from the table of index labels.
import {databaseCodes, databases} from '../source/catalog/databases.js';
import {indexesOf} from '../source/catalog/search/indexes.js';

const introduction = `# Index labels

<!-- Generated from the table of indexes by \`npm run docs\`. -->

A label says where to look: \`ti:pride\` finds the word in a title. A search with no label uses the first index of its
database. [The catalog](catalog.md#searching) explains how to combine terms.

Where the last column says "phrases", you can also search for a whole subfield with \`=\`, as in \`ti=war and peace\`,
or for a whole field by adding \`w\`, as in \`tiw="war and peace"\`. \`sa=\` is another name for \`suw=\`.`;

/** For the indexes whose name does not say enough. */
const explanations = {
	Keyword: 'titles, names, subjects, series, notes, publisher, place, the years in Dates, ISBN and map data (034, 052, 255)',
	Name: 'persons, bodies and conferences, and the statement of responsibility',
	Subject: 'from any vocabulary',
	'Topical subject': '650, and the ǂx of other subjects',
	'Genre or form': '655, and the ǂv of other subjects',
	'Place as a subject': '651, and the ǂz of other subjects',
	'Access restrictions': '506',
	'Physical description': '300',
	'Standard number': 'ISBN, ISSN, LCCN, publisher number, 024, 027 or 030',
	'Material type': 'a format such as `bks`, or a kind such as `dvv` (DVD), `cda` (CD), `lpt` (large print) or `url` (online)',
	'Cataloging source': '040 ǂa or ǂc',
	'Description conventions': '040 ǂe',
	'Holding library': 'its OCLC symbol',
	'Holding library code': '049',
	Date: 'the year of publication',
	'Used date': 'when the record was last saved',
	'Replace date': 'when the record was last saved',
	Held: 'whether your library holds the item',
	Library: 'the national library or program that made the record',
	Institution: 'the OCLC symbol of the library that it came from',
	'Action status': 'an action, and then completed, failed, ready or notset',
	'Source status': 'where the record came from',
	'Retrieval order': 'sorts the list, and leaves nothing out',
	LCSH: 'any heading that can be a subject',
	'LC names': 'persons, bodies, conferences, places and titles',
};

function takes(index) {
	switch (index.kind) {
		case 'text': {
			return index.hasPhrases ? 'Words or phrases' : 'Words';
		}

		case 'derived': {
			return `Up to ${index.widths.join(',')} letters`;
		}

		default: {
			return 'One value';
		}
	}
}

function row([label, index]) {
	const labels = [label, ...index.otherLabels ?? []].map(name => `\`${name}\``).join(', ');
	const meaning = [index.name, explanations[index.name]].filter(Boolean).join(': ');
	return `| ${labels} | ${meaning} | \`${label}:${index.example}\` | ${takes(index)} |`;
}

/** Databases with the same labels share a table. */
export function indexTables() {
	const codesByRows = new Map();
	for (const code of databaseCodes()) {
		const rows = Object.entries(indexesOf(code)).map(entry => row(entry)).join('\n');
		codesByRows.set(rows, [...codesByRows.get(rows) ?? [], code]);
	}

	const sections = [...codesByRows].map(([rows, [first, ...others]]) => [
		`## ${databases[first].name} (\`${first}\`)`,
		...others.length > 0 ? [`These labels also serve for: ${others.map(code => `${databases[code].name} (\`${code}\`)`).join(', ')}.`] : [],
		`| Label | Meaning | Example | Takes |\n| --- | --- | --- | --- |\n${rows}`,
	].join('\n\n'));
	return `${[introduction, ...sections].join('\n\n')}\n`;
}
