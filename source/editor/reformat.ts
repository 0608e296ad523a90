// Edit > Reformat: puts fields in order, drops what is empty, and tidies the rest.
import {findElement, formatOf} from '../marc/fixed-field.js';
import {isAuthority, isControlTag, type Subfield} from '../marc/record.js';
import {controlText, type Content} from './content.js';
import type {Editor} from './editor.js';
import {dataStart, joinSubfields, splitSubfields} from './field-text.js';
import {elementValue, withElement} from './fixed.js';
import {linkScripts} from './link-scripts.js';
import {dataOf, withText, type Row} from './row.js';

/** OCLC's records put 040 and 066 straight after 010, end the 0xx with 049, and close with 029. */
const bibliographicRanks = new Map([['040', 10.1], ['066', 10.2], ['049', 99.5], ['029', 2000]]);

function digitAt(tag: string, index: number): number | undefined {
	const digit = tag.charCodeAt(index) - 48;
	return digit >= 0 && digit <= 9 ? digit : undefined;
}

/** Up to 3xx by tag; beyond that by hundreds only, since the order of notes and headings is the cataloger's. */
function rankOf(tag: string, isBibliographic: boolean): number {
	const number = ((digitAt(tag, 0) ?? 10) * 100) + ((digitAt(tag, 1) ?? 0) * 10) + (digitAt(tag, 2) ?? 0);
	return (isBibliographic && number < 100 ? bibliographicRanks.get(tag) : undefined) ?? (number < 400 ? number : number - (number % 100));
}

function sortRows(rows: readonly Row[], isBibliographic: boolean): Row[] {
	const ranked = rows.map(row => ({row, rank: rankOf(row.tag, isBibliographic)}));
	const isSorted = ranked.every(({rank}, index) => index === 0 || rank >= ranked[index - 1]!.rank);
	return (isSorted ? ranked : ranked.toSorted((first, second) => first.rank - second.rank)).map(({row}) => row);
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

/** Values with no blank at either end, under plain codes with one blank on each side. */
const tidyText = /^\S.{4}(?:ǂ[b-z\d] )?[^\s|ǂ][^|ǂ]*(?:(?<=\S )ǂ[a-z\d] [^\s|ǂ][^|ǂ]*){0,200}(?<=\S)$/s;

/** Most rows are tidy already, and taking one apart to find that out would be most of a macro's time. */
const isPlainlyTidy = ({tag, text}: Row) => tag !== '020' && tag !== '022' && tag !== '040' && text.length < 2000 && tidyText.test(text);

/** Undefined for a field with nothing in it. */
function tidyRow(row: Row, isBibliographic: boolean): Row | undefined {
	if (isPlainlyTidy(row)) {
		return row;
	}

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
const otherElements = [...codeLists, ...capitalElements];
const letterElements = 'Type BLvl Ctrl Desc Srce Audn Form Lang Ctry MRec DtSt GPub Biog LitF Freq Regl SrTp Orig EntW Alph Proj CrTp Comp FMus Part TrAr File TMat Tech'.split(' ');

function tidyFixedField(untidy: Content): Content {
	let content = untidy;
	const hasCapitals = /[^ -@[-~]/.test(content.leader.slice(6, 9) + content.leader.charAt(18) + controlText(content, '008'));
	for (const label of hasCapitals ? [...letterElements, ...otherElements] : otherElements) {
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
	const rows = sortRows(isBibliographic ? linkScripts(editor, tidied) : tidied, isBibliographic);
	editor.setContent(isBibliographic ? tidyFixedField({...content, rows}) : {...content, rows});

	const text = currentRow && tidyRow(currentRow, isBibliographic)?.text;
	const followed = editor.rows.findIndex(row => row.text === text);
	if (followed !== -1 && editor.currentRow?.text !== text) {
		editor.moveTo({...cursor, row: followed});
	}
}
