// The parts of a heading field, in a bibliographic or an authority record.
import {
	type Field, type MarcRecord, type Subfield, subfieldsOf,
} from '../marc/record.js';

export const isSubdivision = ({code}: Subfield): boolean => /[vxyz]/.test(code);

/** False for relators, links and control codes, and for the volume and ISSN of a series. */
export function isHeadingPart(tag: string, {code}: Subfield): boolean {
	const relator = tag.endsWith('11') ? 'j' : 'e';
	const isSeriesDetail = /^[78]/.test(tag) && /[vx]/.test(code);
	return /[a-hj-tvx-z]/.test(code) && !isSeriesDetail && code !== relator;
}

export const headingParts = (field: Field): Subfield[] => subfieldsOf(field).filter(subfield => isHeadingPart(field.tag, subfield));

/** As lists show it: no delimiters, and dashes before subdivisions. */
export function joinHeading(parts: readonly Subfield[]): string {
	return parts.map((part, index) => (index > 0 && isSubdivision(part) ? '-- ' : '') + part.value.trim()).join(' ');
}

export const headingText = (field: Field): string => joinHeading(headingParts(field));

/** As an authority brief list shows it. Macros look for a field's own text there, delimiters and all. */
export function markedHeading(field: Field): string {
	const text = headingParts(field).map(({code, value}, index) => index === 0 ? value : `ǂ${code} ${value}`).join(' ');
	return `${text} [${field.tag}]`;
}

/** What a browse lists, and the title and subdivisions that an expanded browse adds. */
export function splitHeading(field: Field): {root: Subfield[]; rest: Subfield[]} {
	const parts = headingParts(field);
	const end = parts.findIndex((part, index) => index > 0 && (part.code === 't' || isSubdivision(part)));
	return end === -1 ? {root: parts, rest: []} : {root: parts.slice(0, end), rest: parts.slice(end)};
}

/** An authority record's established heading and its see-from references. */
export const authorityHeadings = ({fields}: MarcRecord): Field[] => fields.filter(({tag}) => /^[14]\d\d$/.test(tag));
