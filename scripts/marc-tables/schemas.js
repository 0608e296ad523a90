// The field lists say what MARC 21 defines today. The Avram schemas are older, but have names in mixed case and the width of each position.
import fs from 'node:fs';
import path from 'node:path';
import {readFieldList} from './field-lists.js';

function readSchema(folder, kind) {
	return JSON.parse(fs.readFileSync(path.join(folder, `marc21-${kind}.json`), 'utf8')).fields;
}

const tidy = label => label.replace(/ \(006\/.*\)$/, '').replaceAll(/\s+/g, ' ').trim();

const titleCase = name => name.toLowerCase().replaceAll('--', '-').replaceAll(/\b(?!and\b|of\b)[a-z]/g, letter => letter.toUpperCase()).replace('Issn', 'ISSN');

const anyValue = {name: 'Not checked', codes: {}};

/** The list only names the fields of the holdings format. */
const isOnlyNamed = ({tag, subfields}) => tag >= '010' && subfields.length === 0;

/** The list's names have typing errors, so they serve only where they say more than the schema's. */
function subfieldName({code, name}, known) {
	const label = tidy(known?.subfields?.[code]?.label ?? '');
	return name.startsWith(label) ? name.replace('Relationhip', 'Relationship') : label;
}

function fieldOf(listed, known) {
	const {name, isUnique, isObsolete, first, second, subfields, hasAnySubfield} = listed;
	// The two transcriptions differ on a few subfields, and a false alarm is the worse fault.
	const unique = subfields.filter(subfield => subfield.isUnique && !known?.subfields?.[subfield.code]?.repeatable);
	return {
		name: known ? tidy(known.label) : titleCase(name),
		isUnique: isUnique || undefined,
		isObsolete: isObsolete || undefined,
		first: isOnlyNamed(listed) ? anyValue : first,
		second: isOnlyNamed(listed) ? anyValue : second,
		subfields: Object.fromEntries(subfields.map(subfield => [subfield.code, subfieldName(subfield, known)])),
		uniqueCodes: unique.map(({code}) => code).toSorted().join(''),
		isOpen: hasAnySubfield || isOnlyNamed(listed) || undefined,
	};
}

/** An obsolete field is kept only while the schema still has it, since records in use do too. */
function fieldTable({fields}, schema) {
	const current = new Set(fields.filter(({isObsolete}) => !isObsolete).map(({tag}) => tag));
	const kept = fields.filter(({tag, isObsolete}) => !isObsolete || (tag in schema && !current.has(tag)));
	return Object.fromEntries(kept.map(field => [field.tag, fieldOf(field, schema[field.tag])]));
}

/** The list writes the fill character once however wide the position is, and describes a date as if it had codes. */
function withListedCodes(codes, listed = {}) {
	const added = Object.entries(listed).filter(([code]) => code !== '|' && !(code in codes));
	return Object.keys(codes).length > 0 ? {...codes, ...Object.fromEntries(added)} : codes;
}

function positionsOf({positions}, listed) {
	return Object.values(positions)
		.filter(({label}) => !label.startsWith('Undefined'))
		.map(({start, end, label, codes = {}}) => ({
			start, width: end - start + 1, name: tidy(label), codes: withListedCodes(codes, listed[start]),
		}))
		.toSorted((a, b) => a.start - b.start);
}

const headingsOf008 = {
	BK: 'BOOKS', CF: 'COMPUTER FILES', CR: 'CONTINUING RESOURCES', MP: 'MAPS', MU: 'MUSIC', MX: 'MIXED MATERIALS', VM: 'VISUAL MATERIALS',
};

/** A type is a format of the 008, such as `BK`, or a category of the 007, such as `007c`. */
function layoutOf(type, layouts) {
	const isCategory = ([heading, positions]) => heading.startsWith('007--') && type.at(-1) in positions[0];
	return type in headingsOf008 ? layouts[`008--${headingsOf008[type]}`] : Object.entries(layouts).find(entry => isCategory(entry))[1];
}

const typesOf = ({types}, layouts) => Object.fromEntries(Object.entries(types).map(([type, layout]) => [type, positionsOf(layout, layoutOf(type, layouts))]));

export function schemaTables(folder) {
	const [bibliographic, bibliographicList] = [readSchema(folder, 'bibliographic'), readFieldList(folder, 'bibliographic')];
	const [authority, authorityList] = [readSchema(folder, 'authority'), readFieldList(folder, 'authority')];
	const {layouts} = bibliographicList;
	return {
		'bibliographic-fields': fieldTable(bibliographicList, bibliographic),
		'authority-fields': fieldTable(authorityList, authority),
		positions: {
			leader: positionsOf(bibliographic.LDR, layouts.LEADER),
			common: positionsOf(bibliographic['008'], layouts['008--ALL MATERIALS']),
			...typesOf(bibliographic['008'], layouts),
			...typesOf(bibliographic['007'], layouts),
			'authority-leader': positionsOf(authority.LDR, authorityList.layouts.LEADER),
			authority: positionsOf(authority['008'], authorityList.layouts['008']),
		},
	};
}
