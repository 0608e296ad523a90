// Alma, Aleph and others store `#`, `^` or `\` where MARC has a blank. A field keeps them until it is edited.
import {subfieldMark, type Field} from './record.js';

const standIn = /[#^\\]/;
const standIns = /[#^\\]/g;

/** For the leader, the 006 to 008 and indicators, where none of these signs is a code. */
export const plainBlanks = (coded: string): string => standIn.test(coded) ? coded.replaceAll(standIns, ' ') : coded;

/** The field as a person and a macro see it. */
export function withPlainBlanks(field: Field): Field {
	const {tag, content} = field;
	const codedLength = content[2] === subfieldMark ? 2 : (/^00[678]$/.test(tag) ? content.length : 0);
	const coded = content.slice(0, codedLength);
	return standIn.test(coded) ? {tag, content: plainBlanks(coded) + content.slice(codedLength)} : field;
}
