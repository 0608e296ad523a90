// Where the leader and each field stand in one record's text.
import type {TextFormat} from '../files/file-format.js';

export type Span = {readonly start: number; readonly end: number};
export type FieldSpans = {readonly leader: Span | undefined; readonly fields: readonly Span[]};

const spanOf = ({0: text, index}: RegExpExecArray): Span => ({start: index, end: index + text.length});

function spansByPattern(text: string, part: RegExp, leader: RegExp): FieldSpans {
	const matches = [...text.matchAll(part)];
	const found = matches.find(([piece]) => leader.test(piece));
	return {leader: found && spanOf(found), fields: matches.filter(match => match !== found).map(match => spanOf(match))};
}

/** The fields are the objects that lie directly in an array of the record. */
function jsonSpans(text: string): FieldSpans {
	const fields: Span[] = [];
	let depth = 0;
	let start = 0;
	for (const {0: token, index} of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]/g)) {
		if (token === '{' || token === '[') {
			start = ++depth === 3 ? index : start;
		} else if ((token === '}' || token === ']') && depth-- === 3) {
			fields.push({start, end: index + 1});
		}
	}

	const leader = /(?<="leader"\s{0,9}:\s{0,9})"[^"]*"/.exec(text);
	return {leader: leader ? spanOf(leader) : undefined, fields};
}

const xmlElement = /<((?:[\w.-]{1,80}:)?(?:leader|controlfield|datafield))(?=[\s/>])[^<>]*?(?:\/>|>[^]*?<\/\1\s*>)/g;

const finders: Record<TextFormat, (text: string) => FieldSpans> = {
	mrk: text => spansByPattern(text, /(?<![^\r\n])=[^\r\n]*/g, /^=(?:ldr|000)/i),
	line: text => spansByPattern(text, /[^\r\n]+/g, /^LDR/),
	xml: text => spansByPattern(text, xmlElement, /^<[\w.:-]*leader/),
	json: jsonSpans,
};

/** This is a quick look, which odd text can mislead. Check what is built on it by parsing. */
export const fieldSpans = (text: string, format: TextFormat): FieldSpans => finders[format](text);
