import {lazyModule} from '../system/lazy.js';
import {isControlField, partsOf} from './field-parts.js';
import {dataField, type Field, type MarcRecord} from './record.js';

export type MarcRecordJsField
	= | {tag: string; value: string}
		| {tag: string; ind1?: string; ind2?: string; subfields: Array<{code: string; value: string}>};

/** The data of marc-record-js's `Record`. The package has no types of its own. */
export type MarcRecordJs = {leader: string; fields: MarcRecordJsField[]};

const recordClass = lazyModule<new () => MarcRecordJs>('marc-record-js');

function toJsField(field: Field): MarcRecordJsField {
	if (isControlField(field)) {
		return {tag: field.tag, value: field.content};
	}

	const {indicators: [ind1, ind2], subfields} = partsOf(field);
	return {
		tag: field.tag, ind1, ind2, subfields,
	};
}

function fromJsField(field: MarcRecordJsField): Field {
	return 'subfields' in field
		? dataField(field.tag, (field.ind1 ?? '').padEnd(1) + (field.ind2 ?? '').padEnd(1), field.subfields.filter(({code}) => code !== ''))
		: {tag: field.tag, content: field.value};
}

/** A real `Record`, with all its methods. */
export function toMarcRecordJs({leader, fields}: MarcRecord): MarcRecordJs {
	const JsRecord = recordClass();
	return Object.assign(new JsRecord(), {leader, fields: fields.map(field => toJsField(field))});
}

export function fromMarcRecordJs({leader, fields}: MarcRecordJs): MarcRecord {
	return {leader: leader.padEnd(24), fields: fields.map(field => fromJsField(field))};
}
