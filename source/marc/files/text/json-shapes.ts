// MARC has no one JSON. These are the shapes of MARC-in-JSON, MARC-JSON, MARC-HASH, Catmandu, marcjs, marc-record-js and Sierra.
import {
	dataField, isControlTag, type Field, type Subfield,
} from '../../record.js';
import {DamagedRecordError, quote, type Reading} from '../read-item.js';
import {
	namedIndicators, plainContent, soundRecord, wholeTag,
} from '../repairs/record.js';

type JsonObject = Record<string, unknown>;

const isObject = (value: unknown): value is JsonObject => typeof value === 'object' && value !== null && !Array.isArray(value);
const isList = (value: unknown): value is unknown[] => Array.isArray(value);
const isText = (value: unknown): value is string | number => typeof value === 'string' || typeof value === 'number';

/** JSON that was made from XML has a lone item where a list would have one, and marks its attributes. */
const listOf = (value: unknown): unknown[] => isList(value) ? value : (value === undefined || value === null ? [] : [value]);
const attribute = (object: JsonObject, name: string) => object[name] ?? object[`@${name}`] ?? object[`_${name}`];
const dataOf = (object: JsonObject) => object.value ?? object.content ?? object.data ?? object['#text'] ?? object.__text;

const pairsOf = (items: unknown[]) => items.flatMap((item, index) => index % 2 === 0 ? [[item, items[index + 1]]] : []);

function subfieldOf(tag: string, code: unknown, value: unknown): Subfield {
	if (!isText(code) || String(code).length !== 1 || !isText(value)) {
		throw new DamagedRecordError(`subfield ${quote(isText(code) ? String(code) : '')} of field ${tag} is not a one-character code with a text`);
	}

	return {code: String(code), value: String(value)};
}

function subfieldsOf(tag: string, item: unknown): Subfield[] {
	if (isList(item) && item.length === 2) {
		return [subfieldOf(tag, item[0], item[1])];
	}

	if (!isObject(item)) {
		throw new DamagedRecordError(`the subfields of field ${tag} are not a list of objects`);
	}

	const code = attribute(item, 'code') ?? item.tag;
	return code === undefined ? Object.entries(item).map(([key, value]) => subfieldOf(tag, key, value)) : [subfieldOf(tag, code, dataOf(item))];
}

function indicatorOf(tag: string, value: unknown): string {
	const text = typeof value === 'number' ? String(value) : value ?? '';
	if (typeof text !== 'string' || text.length > 1) {
		throw new DamagedRecordError(`an indicator of field ${tag} is not one character`);
	}

	return text;
}

class RecordBuilder {
	readonly fields: Field[] = [];
	readonly warnings: string[] = [];

	constructor(public leader: string | undefined) {}

	add(item: unknown): void {
		if (isList(item)) {
			this.addRow(item);
		} else if (!isObject(item)) {
			throw new DamagedRecordError('"fields" is not a list of objects');
		} else if ('fieldTag' in item && !item.marcTag) {
			this.addSierraField(item);
		} else if ((attribute(item, 'tag') ?? item.marcTag) === undefined) {
			for (const [tag, value] of Object.entries(item)) {
				this.addKeyed(this.tagOf(tag), value);
			}
		} else {
			this.addTagged(this.tagOf(attribute(item, 'tag') ?? item.marcTag), item);
		}
	}

	private tagOf(given: unknown): string {
		const tag = isText(given) ? wholeTag(String(given), this.warnings) : '';
		if (tag.length !== 3) {
			throw new DamagedRecordError(`${quote(tag)} is not a three-character tag`);
		}

		return tag;
	}

	private addText(tag: string, text: unknown): void {
		if (typeof text !== 'string') {
			throw new DamagedRecordError(`${quote(tag)} is not a tag with a text or subfields`);
		}

		this.fields.push({tag, content: plainContent(tag, text)});
	}

	private addData(tag: string, indicators: unknown[], subfields: unknown): void {
		const both = namedIndicators(tag, indicatorOf(tag, indicators[0]), indicatorOf(tag, indicators[1]), this.warnings);
		this.fields.push(dataField(tag, both, listOf(subfields).flatMap(item => subfieldsOf(tag, item))));
	}

	/** `{"245": {"ind1": "1", "ind2": "0", "subfields": [{"a": "Title"}]}}` */
	private addKeyed(tag: string, value: unknown): void {
		if (!isObject(value)) {
			this.addText(tag, value);
			return;
		}

		const unknown = value.subfields === undefined ? Object.keys(value).find(key => key !== 'ind1' && key !== 'ind2') : undefined;
		if (unknown !== undefined) {
			throw new DamagedRecordError(`field ${tag} has ${quote(unknown)} where "subfields" belongs`);
		}

		this.addData(tag, [value.ind1, value.ind2], value.subfields);
	}

	/** `{"tag": "245", "ind1": "1", "ind2": "0", "subfield": [{"code": "a", "value": "Title"}]}` */
	private addTagged(tag: string, item: JsonObject): void {
		const body = isObject(item.data) ? item.data : item;
		const subfields = body.subfields ?? body.subfield;
		if (subfields === undefined || subfields === null) {
			this.addText(tag, dataOf(item));
		} else {
			const both = body.ind ?? body.indicators;
			this.addData(tag, typeof both === 'string' || isList(both) ? [...both] : [attribute(body, 'ind1'), attribute(body, 'ind2')], subfields);
		}
	}

	/** `["245", "1", "0", [["a", "Title"]]]`, `["245", "1", "0", "a", "Title"]` or `["245", "10", "a", "Title"]` */
	private addRow([given, ...rest]: unknown[]): void {
		const tag = this.tagOf(given);
		const [first, second, third] = rest;
		if (rest.length === 1 && (isControlTag(tag) || String(first).length !== 2)) {
			this.addText(tag, first);
		} else if (third === '_' && rest.length === 4) {
			this.addCatmanduControl(tag, rest[3]);
		} else if (typeof first === 'string' && first.length === 2) {
			this.addData(tag, [...first], pairsOf(rest.slice(1)));
		} else {
			// Catmandu's older files give a data field an empty `_` too.
			this.addData(tag, [first, second], isList(third) ? third : pairsOf(rest.slice(third === '_' && !rest[3] ? 4 : 2)));
		}
	}

	private addCatmanduControl(tag: string, text: unknown): void {
		if (tag === 'LDR' && typeof text === 'string') {
			this.leader = text;
		} else {
			this.addText(tag, text);
		}
	}

	/** Sierra's own fields have no MARC tag, and one of them is the leader. */
	private addSierraField({fieldTag, content}: JsonObject): void {
		if (fieldTag === '_' && typeof content === 'string') {
			this.leader = content;
		} else {
			this.warnings.push(`Sierra's field ${quote(String(fieldTag))} has no MARC tag, and was left out`);
		}
	}
}

const fieldKeys = ['fields', 'controlfield', 'controlfields', 'datafield', 'datafields', 'varFields'];
const isRecord = (object: JsonObject) => 'leader' in object || fieldKeys.some(key => isList(object[key])) || (isList(object.record) && isList(object.record[0]));

/** A record may be wrapped, as FOLIO's is in `parsedRecord.content`. */
function recordsIn(value: unknown, depth = 0): JsonObject[] {
	if (isObject(value) && isRecord(value)) {
		return [value];
	}

	return (isObject(value) || isList(value)) && depth < 8 ? Object.values(value).flatMap(inner => recordsIn(inner, depth + 1)) : [];
}

/** Reads one record, or throws a DamagedRecordError. */
export function readJsonRecord(value: unknown): Reading {
	const [record, ...others] = recordsIn(value);
	if (!record || others.length > 0) {
		throw new DamagedRecordError(record ? `the object holds ${others.length + 1} records` : 'the object has no "leader" and "fields"');
	}

	const lists = [...fieldKeys, 'record'].filter(key => key in record);
	if (lists.length === 0) {
		throw new DamagedRecordError('the record has a leader but no "fields"');
	}

	const builder = new RecordBuilder(typeof record.leader === 'string' ? record.leader : undefined);
	for (const item of lists.flatMap(key => listOf(record[key]))) {
		builder.add(item);
	}

	return soundRecord(builder.leader, builder.fields, builder.warnings);
}
