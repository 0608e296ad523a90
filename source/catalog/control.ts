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

/** In an authority record, the see-also references are what can be controlled. */
export function isControllable(field: Field, isInAuthority: boolean): boolean {
	if (isInAuthority) {
		return /^5(?:00|1[01]|30|5[015])$/.test(field.tag);
	}

	const isLibraryOfCongress = field.content[1] === '0' || (field.tag === '655' && subfieldValues(field, '2').includes('lcgft'));
	return /^[178](?:00|1[01]|30)$/.test(field.tag) || (/^6(?:00|1[01]|30|5[015])$/.test(field.tag) && isLibraryOfCongress);
}

/** The established heading for these subfields. A reference counts only when it leads to one heading. */
function establishedForm(authorities: Collection, tag: string, parts: readonly Subfield[]): Control | undefined {
	const phrase = phraseOf(parts);
	// A government is established as a place, and used as a corporate name.
	const kinds = new Set([tag.slice(1), ...(tag.endsWith('10') ? ['51'] : [])]);
	const isSame = (field: Field) => kinds.has(field.tag.slice(1)) && phraseOf(headingParts(field)) === phrase;
	const matches = authorities.find([...kinds].map(kind => `${authorityPart(`1${kind}`)}~`), phrase).flatMap(id => {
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
	const parts = headingParts(field);
	for (let count = parts.length; count > 0 && parts.slice(count).every(part => isSubdivision(part)); count--) {
		const established = establishedForm(authorities, field.tag, parts.slice(0, count));
		if (established) {
			return {field: rewrite(field, established.field, count), number: established.number};
		}
	}

	return undefined;
}
