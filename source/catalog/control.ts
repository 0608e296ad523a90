// Controlling a heading: finding the authority record that it stands for, and taking that record's form.
import {
	dataField, type Field, type Subfield, subfieldsOf, subfieldValues,
} from '../marc/record.js';
import {mainEntry} from './cells.js';
import type {Collection} from './collection.js';
import {
	authorityHeadings, headingParts, isHeadingPart, isSubdivision,
} from './headings.js';
import {authorityPart, phraseOf} from './search/terms.js';

/** A heading, and the ARN of the authority record that establishes it. */
type Control = {field: Field; number: number};

const mostTermsAtOnce = 100;

/** In an authority record, the see-also references are what can be controlled. */
export function isControllable(field: Field, isInAuthority: boolean): boolean {
	if (isInAuthority) {
		return /^5(?:00|1[01]|30|5[015])$/.test(field.tag);
	}

	const isLibraryOfCongress = field.content[1] === '0' || (field.tag === '655' && subfieldValues(field, '2').includes('lcgft'));
	return /^[178](?:00|1[01]|30)$/.test(field.tag) || (/^6(?:00|1[01]|30|5[015])$/.test(field.tag) && isLibraryOfCongress);
}

/** A government is established as a place, and used as a corporate name. */
const kindsOf = (tag: string) => tag.endsWith('10') ? ['10', '51'] : [tag.slice(1)];
const keysOf = (tag: string) => kindsOf(tag).map(kind => `${authorityPart(`1${kind}`)}~`);

/** The whole heading, and then each shorter one that leaves off subdivisions. */
function stemsOf(field: Field): Subfield[][] {
	const parts = headingParts(field);
	const lastNeeded = Math.max(0, parts.findLastIndex(part => !isSubdivision(part)));
	return parts.slice(lastNeeded).map((_, dropped) => parts.slice(0, parts.length - dropped));
}

/** False if none of the headings can be controlled. One search for them all is much quicker than one for each. */
export function mayMatchAny(authorities: Collection, fields: readonly Field[]): boolean {
	const terms = fields.flatMap(field => stemsOf(field).map(stem => ({keys: keysOf(field.tag), text: phraseOf(stem)})));
	return terms.length > mostTermsAtOnce || (terms.length > 0 && authorities.findAny(terms).length > 0);
}

/** The established heading for these subfields. A reference counts only when it leads to one heading. */
function establishedForm(authorities: Collection, tag: string, parts: readonly Subfield[]): Control | undefined {
	const phrase = phraseOf(parts);
	const isSame = (field: Field) => kindsOf(tag).includes(field.tag.slice(1)) && phraseOf(headingParts(field)) === phrase;
	const matches = authorities.find(keysOf(tag), phrase).flatMap(id => {
		const entry = authorities.get(id);
		const field = entry && mainEntry(entry.record);
		return field && authorityHeadings(entry.record).some(heading => isSame(heading)) ? {field, number: entry.number} : [];
	});
	const exact = matches.filter(({field}) => isSame(field));
	const candidates = exact.length > 0 ? exact : matches;
	return new Set(candidates.map(({field}) => phraseOf(headingParts(field)))).size === 1 ? candidates[0] : undefined;
}

/** Keeps the comma or period that ended the old form, unless the new one ends in a way that takes none. */
function punctuate(parts: readonly Subfield[], old: string): Subfield[] {
	const mark = /(?:[,.]| ;)$/.exec(old.trimEnd())?.[0] ?? '';
	return parts.map((part, index) => {
		const takesMark = index === parts.length - 1 && !(mark === '.' ? /[-.)?!]$/ : /[-,]$/).test(part.value);
		return takesMark ? {...part, value: part.value + mark} : part;
	});
}

function rewrite(field: Field, established: Field, count: number): Field {
	const subfields = subfieldsOf(field);
	const replaced = subfields.filter(subfield => isHeadingPart(field.tag, subfield)).slice(0, count);
	const form = punctuate(headingParts(established), replaced.at(-1)?.value ?? '');
	const rewritten = subfields.flatMap(subfield => subfield === replaced[0] ? form : (replaced.includes(subfield) ? [] : [subfield]));
	const kind = established.tag.slice(1);
	const isName = /^[01]/.test(kind);
	const keepsTag = kind === '51' ? field.tag.endsWith('10') : !isName && kind !== '30' && !field.tag.startsWith('6');
	return dataField(keepsTag ? field.tag : field.tag.charAt(0) + kind, (isName ? established : field).content.charAt(0) + field.content.charAt(1), rewritten);
}

/** The heading in its established form, with its relators and further subdivisions kept; undefined when no one authority matches. */
export function controlHeading(authorities: Collection, field: Field): Control | undefined {
	for (const stem of stemsOf(field)) {
		const established = establishedForm(authorities, field.tag, stem);
		if (established) {
			return {field: rewrite(field, established.field, stem.length), number: established.number};
		}
	}

	return undefined;
}
