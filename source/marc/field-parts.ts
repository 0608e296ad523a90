import {
	isControlTag, subfieldMark, subfieldsOf, type Field, type Subfield,
} from './record.js';

/** Also true of a local control field with a tag of letters, such as Aleph's FMT, and false of an 00X that has subfields. */
export function isControlField({tag, content}: Field): boolean {
	return isControlTag(tag) ? content[2] !== subfieldMark : /^[a-z]{3}$/i.test(tag) && !content.includes(subfieldMark);
}

/**
A data field in the shape that every file format needs, whatever was typed: missing indicators are blank,
text before the first delimiter is subfield a, and a delimiter with nothing after it is dropped.
*/
export function partsOf(field: Field): {indicators: [string, string]; subfields: Subfield[]} {
	const {content} = field;
	const subfields = subfieldsOf(field).filter(({code}) => code !== '');
	if (content.indexOf(subfieldMark) === 2) {
		return {indicators: [content.charAt(0), content.charAt(1)], subfields};
	}

	const [first = ' ', second = ' ', ...loose] = content.split(subfieldMark, 1)[0] ?? '';
	return {indicators: [first, second], subfields: loose.length > 0 ? [{code: 'a', value: loose.join('')}, ...subfields] : subfields};
}
