// MARC-in-JSON: one object, an array of them, or one a line.
import {reasonOf} from '../../../system/user-error.js';
import {isControlField, partsOf} from '../../field-parts.js';
import {dataField, type Field, type Subfield} from '../../record.js';
import {DamagedRecordError} from '../read-item.js';
import {
	quote, search, unicodeLeader, withLeader, type Piece, type Syntax,
} from './syntax.js';

const content = /[^\s,[\]\0\u001A\u00EF\u00BB\u00BF]/g;
const lineEndOrObject = /[\r\n]|{\s*"(?:leader|fields)"/g;

/** A string, which stops at the end of its line if it is not closed, or a brace. */
const token = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|[{}]/g;
const recordStart = /{\s*"(?:leader|fields)"/y;

/** An object ends at its closing brace or, if that is missing, where the next record starts. */
function objectEnd(text: string, start: number): number | undefined {
	let depth = 0;
	for (let match = search(token, text, start); match; match = token.exec(text)) {
		if (match[0] === '{' && depth++ > 0 && search(recordStart, text, match.index)) {
			return match.index;
		}

		if (match[0] === '}' && --depth === 0) {
			return match.index + 1;
		}
	}

	return undefined;
}

function split(text: string, from: number, isLast: boolean): Piece | undefined {
	const start = search(content, text, from)?.index;
	if (start === undefined) {
		return {start: from, end: text.length, isRecord: false};
	}

	const end = (text[start] === '{' ? objectEnd(text, start) : search(lineEndOrObject, text, start)?.index) ?? (isLast ? text.length : undefined);
	return end === undefined ? undefined : {start, end, isRecord: true};
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null && !Array.isArray(value);

function entriesOf(list: unknown, what: string): Array<[string, unknown]> {
	if (!Array.isArray(list) || !list.every(item => isObject(item))) {
		throw new DamagedRecordError(`${what} is not a list of objects`);
	}

	return list.flatMap(item => Object.entries(item));
}

function parseSubfield(tag: string, code: string, value: unknown): Subfield {
	if (code.length !== 1 || (typeof value !== 'string' && typeof value !== 'number')) {
		throw new DamagedRecordError(`subfield ${quote(code)} of field ${tag} is not a one-character code with a text`);
	}

	return {code, value: String(value)};
}

function parseIndicator(tag: string, value: unknown): string {
	const text = typeof value === 'number' ? String(value) : value ?? '';
	if (typeof text !== 'string' || text.length > 1) {
		throw new DamagedRecordError(`an indicator of field ${tag} is not one character`);
	}

	return text.padEnd(1);
}

function parseField(tag: string, value: unknown): Field {
	if (tag.length !== 3 || (typeof value !== 'string' && !isObject(value))) {
		throw new DamagedRecordError(`${quote(tag)} is not a three-character tag with a text or subfields`);
	}

	if (typeof value === 'string') {
		return {tag, content: value};
	}

	const subfields = entriesOf(value.subfields ?? [], `"subfields" of field ${tag}`).map(([code, text]) => parseSubfield(tag, code, text));
	return dataField(tag, parseIndicator(tag, value.ind1) + parseIndicator(tag, value.ind2), subfields);
}

function parseJson(text: string): unknown {
	try {
		return JSON.parse(text);
	} catch (error) {
		throw new DamagedRecordError(`the record is not valid JSON: ${reasonOf(error)}`);
	}
}

function formatField(field: Field): string {
	const key = JSON.stringify(field.tag.padEnd(3));
	if (isControlField(field)) {
		return `{${key}:${JSON.stringify(field.content)}}`;
	}

	// Objects with computed keys would be several times slower.
	const {indicators: [first, second], subfields} = partsOf(field);
	const list = subfields.map(({code, value}) => `{${JSON.stringify(code)}:${JSON.stringify(value)}}`).join(',');
	return `{${key}:{"ind1":${JSON.stringify(first)},"ind2":${JSON.stringify(second)},"subfields":[${list}]}}`;
}

export const json: Syntax = {
	split,
	parse(text) {
		const value = parseJson(text);
		const {leader, fields} = isObject(value) ? value : {leader: undefined, fields: undefined};
		return withLeader(typeof leader === 'string' ? leader : undefined, entriesOf(fields, '"fields"').map(([tag, field]) => parseField(tag, field)));
	},
	canCopy: text => !/[\r\n]/.test(text),
	format: ({leader, fields}) => `{"leader":${JSON.stringify(unicodeLeader(leader))},"fields":[${fields.map(field => formatField(field)).join(',')}]}`,
	header: '',
	afterRecord: '\n',
	footer: '',
};
