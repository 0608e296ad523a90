// The text of a field as the window shows it: `24510Tides : ǂb poems`.
import {
	dataField, isControlTag, subfieldMark, type Field, type Subfield,
} from '../marc/record.js';

export const delimiter = 'ǂ';
export const fill = '∎';

/** Where the data starts: after the tag and two indicators. */
export const dataStart = 5;

export const showFill = (text: string): string => text.replaceAll('|', fill);
export const storeFill = (text: string): string => text.replaceAll(fill, '|');

/** The elements of a 007 that are longer than one character: by category, each one's width by its position. */
const wideElements: Record<string, Record<number, number>> = {
	c: {6: 3}, f: {3: 2, 6: 3}, h: {5: 4}, m: {17: 6}, r: {9: 2},
};

/** The lengths that MARC 21 gives a 007, by category. */
const physicalLengths: Record<string, number> = {
	a: 8, c: 6, d: 6, f: 10, g: 9, h: 13, k: 6, m: 8, r: 11, s: 14, v: 9,
};

function physicalElements(category: string): Array<{code: string; start: number; width: number}> {
	let start = 0;
	return [...'abcdefghijklmnopqrstuvwxyz'].map(code => {
		const element = {code, start, width: wideElements[category]?.[start] ?? 1};
		start += element.width;
		return element;
	});
}

function showPhysicalDescription(content: string): string {
	return joinSubfields(physicalElements(content.charAt(0))
		.map(({code, start, width}) => ({code, value: content.slice(start, start + width).trimEnd()}))
		.filter(({code, value}) => code !== 'c' && value !== ''));
}

function storePhysicalDescription(data: string): string {
	const values = new Map(splitSubfields(data).map(({code, value}) => [code, value.trim()]));
	const category = values.get('a')?.charAt(0) ?? '';
	const elements = physicalElements(category).map(({code, width}) => (values.get(code) ?? '').slice(0, width).padEnd(width));
	return elements.join('').trimEnd().padEnd(physicalLengths[category] ?? 0);
}

/** Each delimiter gets its blanks, and a leading `ǂa` is hidden. */
export function joinSubfields(subfields: readonly Subfield[]): string {
	return subfields.map(({code, value}, index) => index === 0 && code === 'a' ? value : `${delimiter}${code} ${value}`).join(' ');
}

/** Takes away just the blanks that `joinSubfields` adds, so that a field's other blanks survive an edit. */
export function splitSubfields(data: string): Subfield[] {
	const parts = data.split(delimiter);
	const subfields: Subfield[] = [];
	for (const [index, part] of parts.entries()) {
		const code = index === 0 ? 'a' : part.charAt(0);
		const spaced = index === 0 ? part : part.slice(part[1] === ' ' ? 2 : 1);
		const value = index < parts.length - 1 && spaced.endsWith(' ') ? spaced.slice(0, -1) : spaced;
		if (index === 0 ? value.trim() !== '' : code !== '') {
			subfields.push({code, value});
		}
	}

	return subfields;
}

/** What follows the tag: two indicators and the data. */
export function showField({tag, content}: Field): string {
	if (tag === '007') {
		return `  ${showFill(showPhysicalDescription(content))}`;
	}

	if (isControlTag(tag)) {
		return `  ${tag === '006' ? showFill(content).padEnd(18) : content}`;
	}

	const [head = '', ...parts] = content.split(subfieldMark);
	let text = head.padEnd(2);
	for (const [index, part] of parts.entries()) {
		const isFirst = index === 0 && head.length <= 2;
		text += isFirst && part.startsWith('a') ? part.slice(1) : `${isFirst ? '' : ' '}${delimiter}${part.charAt(0)} ${part.slice(1)}`;
	}

	return text;
}

/** The MARC field that a row's text stands for. */
export function storeField(text: string): Field {
	const tag = text.slice(0, 3);
	const data = text.slice(dataStart);
	if (tag === '007') {
		return {tag, content: storeFill(storePhysicalDescription(data))};
	}

	if (isControlTag(tag)) {
		return {tag, content: tag === '006' ? storeFill(data).padEnd(18) : data};
	}

	return dataField(tag, text.slice(3, dataStart), splitSubfields(data));
}
