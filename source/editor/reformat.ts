// Edit > Reformat: puts fields in order, drops what is empty, and tidies the rest.
import {findElement, formatOf} from '../marc/fixed-field.js';
import {isAuthority, isControlTag, type Subfield} from '../marc/record.js';
import type {Content} from './content.js';
import type {Editor} from './editor.js';
import {dataStart, joinSubfields, splitSubfields} from './field-text.js';
import {elementValue, withElement} from './fixed.js';
import {linkScripts} from './link-scripts.js';
import {dataOf, withText, type Row} from './row.js';

export {linkNewScripts} from './link-scripts.js';

/** OCLC's records put 040 and 066 straight after 010, end the 0xx with 049, and close with 029. */
const bibliographicRanks: Record<string, number> = {
	'040': 10.1, '066': 10.2, '049': 99.5, '029': 2000,
};

/** Up to 3xx by tag; beyond that by hundreds only, since the order of notes and headings is the cataloger's. */
function rankOf(tag: string, isBibliographic: boolean): number {
	const number = /^\d/.test(tag) ? Number(tag.replaceAll(/\D/g, '0')) : 1000;
	return (isBibliographic ? bibliographicRanks[tag] : undefined) ?? (number < 400 ? number : number - (number % 100));
}

function tidyValue(tag: string, {code, value}: Subfield, isBibliographic: boolean): string {
	if (code === 'u' && /^\w+:\/\//.test(value)) {
		return value.replaceAll('|', '%7C');
	}

	if (isBibliographic && (tag === '020' || tag === '022')) {
		return value.replace(/^([\d-]{7,})x\b/, '$1X');
	}

	return isBibliographic && tag === '040' && code === 'a' && value === 'dlc' ? 'DLC' : value;
}

/** Undefined for a field with nothing in it. */
function tidyRow(row: Row, isBibliographic: boolean): Row | undefined {
	if (isControlTag(row.tag) && row.tag !== '007') {
		return dataOf(row).trim() === '' ? undefined : row;
	}

	// The blanks in a control number are part of it.
	const keepsBlanks = row.tag === '010';
	const subfields = splitSubfields(dataOf(row))
		.filter(({value}) => value.trim() !== '')
		.map(({code, value}) => ({code: code.toLowerCase(), value: keepsBlanks ? value : value.trim()}))
		.map(subfield => ({code: subfield.code, value: tidyValue(row.tag, subfield, isBibliographic)}));
	return subfields.length === 0 ? undefined : withText(row, row.text.slice(0, dataStart) + joinSubfields(subfields));
}

/** The elements that hold a list of codes, which close up to the left. */
const codeLists = ['Ills', 'Cont', 'Relf', 'SpFm', 'AccM', 'LTxt'];
const capitalElements = new Set(['ELvl']);
const letterElements = 'Type BLvl Ctrl Desc Srce Audn Form Lang Ctry MRec DtSt GPub Biog LitF Freq Regl SrTp Orig EntW Alph Proj CrTp Comp FMus Part TrAr File TMat Tech'.split(' ');

function tidyFixedField(untidy: Content): Content {
	let content = untidy;
	for (const label of [...letterElements, ...codeLists, ...capitalElements]) {
		const element = findElement(formatOf(content.leader), label);
		if (element) {
			const value = elementValue(content, element);
			const closed = codeLists.includes(label) ? value.replaceAll(' ', '') : value;
			content = withElement(content, element, capitalElements.has(label) ? closed.toUpperCase() : closed.toLowerCase());
		}
	}

	const dates = findElement(formatOf(content.leader), 'Dates');
	const imprint = content.rows.find(({tag}) => tag === '260');
	const year = imprint && splitSubfields(dataOf(imprint)).find(({code}) => code === 'c')?.value.match(/\d{4}/)?.[0];
	return dates && year && /^[ |]*$/.test(elementValue(content, dates)) ? withElement(content, dates, year) : content;
}

export function reformat(editor: Editor): void {
	const {linkedContent: content, currentRow, cursor} = editor;
	const isBibliographic = !isAuthority(content);
	const tidied = content.rows.map(row => tidyRow(row, isBibliographic)).filter(row => row !== undefined);
	// An authority record keeps its references and notes in other scripts as ordinary fields.
	const rows = (isBibliographic ? linkScripts(editor, tidied) : tidied).toSorted((first, second) => rankOf(first.tag, isBibliographic) - rankOf(second.tag, isBibliographic));
	editor.setContent(isBibliographic ? tidyFixedField({...content, rows}) : {...content, rows});

	const text = currentRow && tidyRow(currentRow, isBibliographic)?.text;
	const followed = editor.rows.findIndex(row => row.text === text);
	if (followed !== -1 && editor.currentRow?.text !== text) {
		editor.moveTo({...cursor, row: followed});
	}
}
