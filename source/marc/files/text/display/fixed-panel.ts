// The fixed field as Connexion and our own screen show it: `Type a  ELvl I  Srce d`.
import {lazy} from '../../../../system/lazy.js';
import {
	bibliographicFormats, fixedLayout, fixedLength, formatOf, writeElement,
} from '../../../fixed-field.js';
import {fillCharacter, type Field} from '../../../record.js';

const labelPattern = lazy(() => {
	const formats = [...bibliographicFormats, 'authority', 'holdings'] as const;
	const labels = new Set(['OCLC', 'ARN', 'Entered', 'Replaced', ...formats.flatMap(format => fixedLayout(format).elements.map(({label}) => label))]);
	labels.delete(',');
	return new RegExp(String.raw`(?<!\S)(${[...labels].toSorted((first, second) => second.length - first.length).join('|')}):?(?!\S)`);
});

/** Each label with its value, if the line has nothing else. */
function pairsOf(line: string): Array<[string, string]> {
	const [before = '', ...parts] = line.split(labelPattern());
	const pairs = parts.flatMap((label, index): Array<[string, string]> => index % 2 === 0 ? [[label, parts[index + 1]?.trim() ?? '']] : []);
	return before.trim() === '' && pairs.every(([, value]) => /^[^\s,]{0,16}(?:\s*,\s*\S{0,4})?$/.test(value)) ? pairs : [];
}

export function isPanelLine(line: string): boolean {
	const pairs = pairsOf(line);
	return pairs.length > 1 || (pairs.length === 1 && /^(?:OCLC|ARN|Desc|Rec stat|Entered|Replaced)$/.test(pairs[0]?.[0] ?? ''));
}

/** The leader and control fields that the lines stand for. Without a Type there is no telling where the rest belongs. */
export function readPanel(lines: readonly string[]): {leader: string | undefined; fields: Field[]} {
	const values = new Map(lines.flatMap(line => pairsOf(line)));
	const number = /^\d+$/.exec(values.get('OCLC') ?? '')?.[0];
	const fields = number === undefined ? [] : [{tag: '001', content: number}, {tag: '003', content: 'OCoLC'}];
	if (!values.get('Type')) {
		return {leader: undefined, fields};
	}

	const [first = '', second = ''] = (values.get('Dates') ?? '').split(',');
	values.set('Dates', first.trim()).set(',', second.trim());
	const texts = {leader: `00000n${values.get('Type')?.charAt(0)}${values.get('BLvl')?.charAt(0) ?? ''}`.padEnd(9) + 'a2200000   4500', '008': ''};
	const format = formatOf(texts.leader);
	texts['008'] = (/\d{6}$/.exec(values.get('Entered') ?? '')?.[0] ?? '').padEnd(fixedLength(format));
	for (const element of fixedLayout(format).elements.filter(({label}) => values.has(label))) {
		const value = (values.get(element.label) ?? '').replaceAll(/[·_]/g, ' ').replaceAll(fillCharacter, '|');
		texts[element.field] = writeElement(texts[element.field], element, value);
	}

	return {leader: texts.leader, fields: [...fields, {tag: '008', content: texts['008']}]};
}
