// Faults in the shape of a field, which a macro makes by miscounting columns. Writers and other systems may accept them without a word.
import {
	isControlTag, subfieldMark, subfieldsOf, type Field, type MarcRecord,
} from '../marc/record.js';
import type {Editor} from './editor.js';
import {delimiter, fill, storeField} from './field-text.js';
import {dataOf, type Row} from './row.js';

const wellFormedContent = /^[\d ]{2}(?:\u001F[a-z\d][^\u0000-\u001F]*)*$/;

const quoted = (text: string) => JSON.stringify(text.replaceAll(subfieldMark, delimiter));

/** Each fault as a phrase, such as `the malformed indicator "T" in field 500`. */
export function malformedParts(field: Field): string[] {
	const {tag, content} = field;
	if (!/^\d{3}$/.test(tag)) {
		return [`the malformed tag ${quoted(tag)}`];
	}

	if (isControlTag(tag) || wellFormedContent.test(content)) {
		return [];
	}

	const subfields = subfieldsOf({tag, content: content.slice(2)});
	const indicators = content.slice(0, 2).match(/[^\d ]/gu) ?? [];
	const codes = subfields.map(({code}) => code).filter(code => !/^[a-z\d]$/.test(code));
	const controls = subfields.flatMap(({value}) => [...value]).filter(character => character < ' ');
	return [
		...indicators.map(indicator => `the malformed indicator ${quoted(indicator)} in field ${tag}`),
		...codes.map(code => `the malformed subfield code ${quoted(code)} in field ${tag}`),
		...controls.map(character => `the control character Chr(${character.codePointAt(0)}) in field ${tag}`),
	];
}

/** The faults that a changed record has and its original had not. An untouched field is the same object in both, and is not read. */
export function newMalformedParts(before: MarcRecord, after: MarcRecord): string[] {
	if (after === before) {
		return [];
	}

	const faults = new Set<string>();
	let next = 0;
	for (const field of after.fields) {
		// Fields mostly keep their order, so the search nearly always ends at once.
		const found = before.fields.indexOf(field, next);
		if (found === -1) {
			for (const fault of malformedParts(field)) {
				faults.add(fault);
			}
		} else {
			next = found + 1;
		}
	}

	const old = faults.size === 0 ? [] : before.fields.flatMap(field => malformedParts(field));
	return [...faults].filter(fault => !old.includes(fault));
}

/** The same for a window, from the rows that the last macro wrote. There a fill character is a prompt for the cataloger, and no fault. */
export function malformedByMacro(editor: Editor): string[] {
	const faultsOf = (rows: readonly Row[]) => rows.filter(row => !row.traits.fixed && dataOf(row).trim() !== '').flatMap(row => malformedParts(storeField(row.text)));
	const {rows, before} = editor.macroChanges();
	const faults = faultsOf([...rows]).filter(fault => !fault.includes(fill));
	const old = faults.length === 0 ? [] : faultsOf(before.rows);
	return faults.filter(fault => !old.includes(fault));
}

export const describeMalformed = (fault: string): string => `The macro left ${fault}. A field's text is a tag of three digits, two indicators, and then the data.`;
