import fs from 'node:fs';
import path from 'node:path';

const digits = [...'0123456789'];

function readFields(folder, kind) {
	return JSON.parse(fs.readFileSync(path.join(folder, `marc21-${kind}.json`), 'utf8')).fields;
}

const tidy = label => label.replace(/ \(006\/.*\)$/, '').replaceAll(/\s+/g, ' ').trim();

/** An indicator that is undefined is left out. One with a pattern counts nonfiling characters. */
function indicatorOf(indicator) {
	if (!indicator || indicator.label === 'Undefined') {
		return undefined;
	}

	const counts = digits.map(digit => [digit, digit === '1' ? '1 nonfiling character' : `${digit} nonfiling characters`]);
	return {name: indicator.label, codes: indicator.pattern ? Object.fromEntries(counts) : indicator.codes ?? {}};
}

function fieldOf({label, repeatable, indicator1, indicator2, subfields = {}}) {
	const single = Object.entries(subfields).filter(([code]) => code.length === 1);
	const isOpen = single.length < Object.keys(subfields).length;
	return {
		name: tidy(label),
		isUnique: repeatable ? undefined : true,
		first: indicatorOf(indicator1),
		second: indicatorOf(indicator2),
		subfields: Object.fromEntries(single.map(([code, subfield]) => [code, tidy(subfield.label)])),
		uniqueCodes: single.filter(([, subfield]) => !subfield.repeatable).map(([code]) => code).join(''),
		isOpen: isOpen || undefined,
	};
}

function fieldTable(fields) {
	return Object.fromEntries(Object.entries(fields).filter(([tag]) => tag !== 'LDR').map(([tag, field]) => [tag, fieldOf(field)]));
}

function positionsOf({positions}) {
	return Object.values(positions)
		.filter(({label}) => !label.startsWith('Undefined'))
		.map(({start, end, label, codes = {}}) => ({
			start, width: end - start + 1, name: tidy(label), codes,
		}))
		.toSorted((a, b) => a.start - b.start);
}

const typesOf = ({types}) => Object.fromEntries(Object.entries(types).map(([type, layout]) => [type, positionsOf(layout)]));

export function schemaTables(folder) {
	const bibliographic = readFields(folder, 'bibliographic');
	const authority = readFields(folder, 'authority');
	return {
		'bibliographic-fields': fieldTable(bibliographic),
		'authority-fields': fieldTable(authority),
		positions: {
			leader: positionsOf(bibliographic.LDR),
			common: positionsOf(bibliographic['008']),
			...typesOf(bibliographic['008']),
			...typesOf(bibliographic['007']),
			'authority-leader': positionsOf(authority.LDR),
			authority: positionsOf(authority['008']),
		},
	};
}
