// What changed, a field a line.
import {diffArrays} from 'diff';
import {controlText, openRecord, type Content} from '../editor/content.js';
import {subfieldMark, type MarcRecord} from '../marc/record.js';
import {fixedValues, rowTexts} from './report.js';

export type Change = {readonly sign: '-' | '+'; readonly text: string};

/** Comparing takes the square of the number of differences. Past this many, all lines are shown as replaced. */
const mostDifferences = 2000;

export function diffLines(before: readonly string[], after: readonly string[]): Change[] {
	const parts = diffArrays([...before], [...after], {maxEditLength: mostDifferences})
		?? [{removed: true, added: false, value: before}, {removed: false, added: true, value: after}];
	return parts.flatMap(({added, removed, value}) => added || removed ? value.map(text => ({sign: added ? '+' as const : '-' as const, text})) : []);
}

const spaced = (row: string) => `${row.slice(0, 3)} ${row.slice(3, 5)} ${row.slice(5)}`;

function linesOf(content: Content): string[] {
	return [
		...['001', '003', '005'].flatMap(tag => controlText(content, tag) ? [`${tag}    ${controlText(content, tag)}`] : []),
		...Object.entries(fixedValues(content)).map(([label, value]) => `${label === ',' ? 'Date 2' : label}: "${value}"`),
		...rowTexts(content).map(row => spaced(row)),
	];
}

const storedLines = ({leader, fields}: MarcRecord) => [`LDR ${leader}`, ...fields.map(({tag, content}) => `${tag} ${content.replaceAll(subfieldMark, '$')}`)];

/** The fixed-field elements and the fields that differ, as the window shows them. A change that the window hides, such as a link, is shown as it is stored. */
export function diffRecords(before: MarcRecord, after: MarcRecord): Change[] {
	if (before === after) {
		return [];
	}

	const shown = diffLines(linesOf(openRecord(before, true)), linesOf(openRecord(after, true)));
	return shown.length > 0 ? shown : diffLines(storedLines(before), storedLines(after));
}
