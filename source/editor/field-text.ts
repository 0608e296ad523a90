// The text of a field as the window shows it: `24510Tides : ǂb poems`.
import {plainBlanks} from '../marc/blanks.js';
import {physicalContent, physicalSubfields} from '../marc/physical-description.js';
import {
	fillCharacter, isControlTag, subfieldMark, type Field, type Subfield,
} from '../marc/record.js';

export const delimiter = 'ǂ';
/** Stands in the window for a `ǂ` that is a letter of the data, as in `ǂKhomani`. */
const clickLetter = '⧧';
export const fill = fillCharacter;

/** Where the data starts: after the tag and two indicators. */
export const dataStart = 5;

export const showFill = (text: string): string => text.replaceAll('|', fill);
export const storeFill = (text: string): string => text.replaceAll(fill, '|');

/** Each delimiter gets its blanks, and a leading `ǂa` is hidden. */
export function joinSubfields(subfields: readonly Subfield[]): string {
	return subfields.map(({code, value}, index) => index === 0 && code === 'a' ? value : `${delimiter}${code} ${value}`).join(' ');
}

function findOrEnd(text: string, wanted: string, from: number): number {
	const index = text.indexOf(wanted, from);
	return index === -1 ? text.length : index;
}

/** Takes away just the blanks that `joinSubfields` adds, so that a field's other blanks survive an edit. */
export function splitSubfields(data: string): Subfield[] {
	const subfields: Subfield[] = [];
	for (let start = 0; start <= data.length;) {
		const end = findOrEnd(data, delimiter, start);
		const isFirst = start === 0;
		const code = isFirst ? 'a' : data.slice(start, Math.min(start + 1, end));
		const spaced = data.slice(isFirst ? 0 : start + (data[start + 1] === ' ' ? 2 : 1), end);
		const value = end < data.length && spaced.endsWith(' ') ? spaced.slice(0, -1) : spaced;
		if (isFirst ? value.trim() !== '' : code !== '') {
			subfields.push({code, value});
		}

		start = end + 1;
	}

	return subfields;
}

/** What follows the tag: two indicators and the data. */
export function showField({tag, content: stored}: Field): string {
	const content = stored.includes(delimiter) ? stored.replaceAll(delimiter, clickLetter) : stored;
	if (tag === '007') {
		return `  ${showFill(joinSubfields(physicalSubfields(content)))}`;
	}

	if (isControlTag(tag)) {
		return `  ${tag === '006' ? showFill(plainBlanks(content)).padEnd(18) : content}`;
	}

	let mark = findOrEnd(content, subfieldMark, 0);
	let text = (mark === 2 ? plainBlanks(content.slice(0, 2)) : content.slice(0, mark)).padEnd(2);
	for (let isFirst = mark <= 2; mark < content.length; isFirst = false) {
		const end = findOrEnd(content, subfieldMark, mark + 1);
		const code = content.slice(mark + 1, Math.min(mark + 2, end));
		text += (isFirst && code === 'a' ? '' : `${isFirst ? '' : ' '}${delimiter}${code} `) + content.slice(mark + 2, end);
		mark = end;
	}

	return text;
}

/** The MARC field that a row's text stands for. `original` is the field that the row came from. */
export function storeField(text: string, original?: Field): Field {
	const tag = text.slice(0, 3);
	const data = text.slice(dataStart);
	if (tag === '007') {
		return {tag, content: storeFill(physicalContent(splitSubfields(data), original?.tag === tag ? original.content : ''))};
	}

	if (isControlTag(tag)) {
		return {tag, content: tag === '006' ? storeFill(data).padEnd(18) : data.replaceAll(clickLetter, delimiter)};
	}

	let content = text.slice(3, dataStart);
	for (const {code, value} of splitSubfields(data)) {
		content += subfieldMark + code + value;
	}

	return {tag, content: content.includes(clickLetter) ? content.replaceAll(clickLetter, delimiter) : content};
}
