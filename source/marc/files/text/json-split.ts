// Records are cut out of the file and parsed one by one, so that a broken one costs no other.
import {search, type Splitter} from './syntax.js';

const content = /[^\s,[\]\0\u001A\u00EF\u00BB\u00BF]/g;
const lineEndOrObject = /[\r\n]|{\s*"(?:leader|fields)"/g;

/** A string, which stops at the end of its line if it is not closed, or a brace. */
const token = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|[{}]/g;

/** A record that is no key's value, or an object that starts a line of its own. */
const recordStart = /(?<!:\s{0,200}){\s*"(?:leader|fields)"|(?<=[\r\n]){"(?:leader|fields|id|_id|record)"/y;

/** An object ends at its closing brace or, if that is missing, where the next record starts. */
function objectEnd(text: string, start: number): number | undefined {
	let depth = 0;
	for (let match = search(token, text, start); match; match = token.exec(text)) {
		if (match[0] === '{' && depth++ > 0 && search(recordStart, text, match.index)) {
			return match.index;
		}

		if (match[0] === '}' && --depth === 0) {
			return match.index + 1;
		}
	}

	return undefined;
}

/** For objects that stand alone, a line each, or in an array. */
export const splitObjects: Splitter = (text, from, isLast) => {
	const start = search(content, text, from)?.index;
	if (start === undefined) {
		return {start: from, end: text.length, isRecord: false};
	}

	const end = (text[start] === '{' ? objectEnd(text, start) : search(lineEndOrObject, text, start)?.index) ?? (isLast ? text.length : undefined);
	return end === undefined ? undefined : {start, end, isRecord: true};
};

/** A key that only a record has, in one of the shapes that we read. */
export const recordKey = /"(?:leader|controlfields?|datafields?|varFields)"\s*:|"fields"\s*:\s*\[\s*(?:{\s*"(?:\d{3}"|tag"\s*:\s*"\d{3}")|\[\s*"\d{3}")|"record"\s*:\s*\[\s*\[\s*"\w{3}"/;

/** If the first record lies in a list inside an object, as in `{"records": [`, the key of that list. */
export function listKeyOf(text: string): string | undefined {
	const lists: Array<string | undefined> = [];
	for (const [sign, key] of text.slice(0, text.search(recordKey)).matchAll(/"([\w-]+)"\s*:\s*\[|"(?:[^"\\]|\\.)*"|[[\]]/g)) {
		if (sign === ']') {
			lists.pop();
		} else if (sign.endsWith('[')) {
			lists.push(key);
		}
	}

	return lists.at(-1);
}

/** For the objects in each list with this key. What stands around the lists is skipped. The splitter serves one file. */
export function listSplitter(key: string): Splitter {
	const listStart = new RegExp(String.raw`"${key}"\s*:\s*\[`, 'g');
	let isInList = false;
	return (text, from, isLast) => {
		const sign = isInList ? search(/[^\s,]/g, text, from) : search(listStart, text, from);
		if (!sign) {
			return isLast ? {start: from, end: text.length, isRecord: false} : undefined;
		}

		if (isInList && sign[0] !== ']') {
			return splitObjects(text, from, isLast);
		}

		isInList = !isInList;
		return {start: from, end: sign.index + sign[0].length, isRecord: false};
	};
}
