import {fieldDefinitionIn} from '../definitions/holdings-fields.js';
import type {FieldDefinition} from '../definitions/index.js';
import type {RecordFormat} from '../fixed-field.js';
import {
	fillCharacter, subfieldMark, subfieldsOf, subfieldValues, type Field, type Subfield,
} from '../record.js';
import {
	shown, type Complaint, type Flaw, type ValidationLevel,
} from './problem.js';
import {valueFault} from './subfield-values.js';

const badCharacter = /[\0-\u001E\u007F-\u0097\u0099-\u009B\u009D-\u009F\uFFFD-\uFFFF\p{Surrogate}]/u;

/** What is wrong with the characters of a text, as the end of a sentence. */
export function textFault(text: string): Complaint | undefined {
	if (text.trim() === '') {
		return {kind: 'empty', text: 'is empty'};
	}

	if (text.includes(fillCharacter)) {
		return {kind: 'character', text: 'holds a fill character'};
	}

	const code = badCharacter.exec(text)?.[0].charCodeAt(0);
	return code === undefined ? undefined : {kind: 'character', text: `holds the invalid character U+${code.toString(16).toUpperCase().padStart(4, '0')}`};
}

function * checkIndicators(name: string, content: string, {indicators}: FieldDefinition): Generator<Flaw> {
	for (const indicator of [1, 2] as const) {
		const value = content.charAt(indicator - 1).replace(subfieldMark, '') || ' ';
		const codes = indicators[indicator - 1]?.values.map(({code}) => code) ?? [];
		if (codes.length > 0 ? !codes.includes(value) : !/[ \da-z]/.test(value)) {
			const advice = codes.length > 0 ? codes.join(', ').replace(/^ /, 'blank').replace('0, 1, 2, 3, 4, 5, 6, 7, 8, 9', '0 to 9') : 'blank, a digit or a small letter';
			const summary = `Invalid ${indicator === 1 ? '1st' : '2nd'} indicator in ${name}`;
			yield {
				kind: 'indicator', message: `${summary}: ${shown(value)} (valid: ${advice}).`, summary, indicator,
			};
		}
	}
}

function structureFault({code, value}: Subfield): Complaint | undefined {
	if (!/[\da-z]/.test(code)) {
		return {kind: 'subfield', text: 'has an invalid code'};
	}

	return textFault(value);
}

/** MARC 21 leaves subfield 9 to each library. */
function definitionFault(code: string, isRepeat: boolean, {subfields, isOpen}: FieldDefinition): Complaint | undefined {
	if (isOpen || code === '9') {
		return undefined;
	}

	if (!subfields[code]) {
		return {kind: 'subfield', text: 'is not defined'};
	}

	return isRepeat && !subfields[code].repeatable ? {kind: 'repeated', text: 'is not repeatable'} : undefined;
}

function * checkSubfields(name: string, field: Field, definition: FieldDefinition, level: ValidationLevel): Generator<Flaw> {
	const subfields = subfieldsOf(field);
	if (field.content[2] !== subfieldMark) {
		yield field.content.slice(2).trim() === ''
			? {kind: 'empty', message: `Field ${name} is empty.`}
			: {kind: 'subfield', message: `Field ${name} does not start with a subfield code.`};
	}

	const seen = new Set<string>();
	for (const [index, subfield] of subfields.entries()) {
		const {code, value} = subfield;
		const fault = structureFault(subfield) ?? (level === 'full' ? definitionFault(code, seen.has(code), definition) : undefined);
		const inValue = fault === undefined && level === 'full' ? valueFault(field, subfield) : undefined;
		if (fault) {
			yield {kind: fault.kind, message: `Subfield $${code} in ${name} ${fault.text}.`, subfield: index};
		} else if (inValue) {
			const summary = `${name} $${code} ${inValue.text}`;
			yield {
				kind: inValue.kind, message: `${shown(value)} in ${summary}.`, summary, subfield: index,
			};
		}

		seen.add(code);
	}

	if (level === 'full' && !seen.has('2') && needsSource(field, definition)) {
		yield {kind: 'missing', message: `Field ${name} lacks the $2 that its indicator 7 calls for.`};
	}
}

function needsSource({content}: Field, {indicators, isOpen}: FieldDefinition): boolean {
	return !isOpen && indicators.some(({values}, index) => content[index] === '7' && values.some(({code, meaning}) => code === '7' && meaning.includes('$2')));
}

/** An 880 follows the rules of the field that its $6 names. */
export function * checkDataField(field: Field, own: FieldDefinition, format: RecordFormat, level: ValidationLevel): Generator<Flaw> {
	const linkedTag = field.tag === '880' ? /^\d{3}(?=-\d{2})/.exec(subfieldValues(field, '6')[0] ?? '')?.[0] : undefined;
	const linked = linkedTag === undefined ? undefined : fieldDefinitionIn(format, linkedTag);
	if (field.tag === '880' && !linked) {
		yield {kind: 'missing', message: 'Field 880 lacks a $6 that names a valid field, such as 245-01.'};
	}

	const name = linked ? `880 (${linkedTag})` : field.tag;
	yield * checkIndicators(name, field.content, linked ?? own);
	yield * checkSubfields(name, field, linked ? {...linked, subfields: {...own.subfields, ...linked.subfields}} : own, level);
}
