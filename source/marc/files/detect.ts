import type {Buffer} from 'node:buffer';
import {UserError} from '../../system/user-error.js';
import type {FileFormat, TextFormat} from './file-format.js';
import {Iso2709Parser, leaderPattern} from './iso2709/parser.js';
import {codingOf} from './iso2709/stored-record.js';
import type {ChunkParser, ReadItem} from './read-item.js';
import {codeUnitsOf} from './text/code-units.js';
import {TextParser} from './text/parser.js';
import {marcElement} from './text/xml-split.js';

/** How much of a file detection looks at. */
export const headSize = 65_536;

function textFormatOf(text: string): TextFormat | undefined {
	if (text.startsWith('<')) {
		return marcElement.test(text) || /MARC21\/slim|<collection\s*(?:\/>|>\s*<\/collection>)/.test(text) ? 'xml' : undefined;
	}

	if (/^\[\s*]\s*$/.test(text) || (/^(?:\[\s*)?{/.test(text) && /"leader"\s*:|"fields"\s*:\s*\[\s*{\s*"\d{3}"/.test(text))) {
		return 'json';
	}

	if (/^[ \t]{0,80}=(?:ldr[ \t]|\d{3} {2})/im.test(text)) {
		return 'mrk';
	}

	return /^(?:LDR {4}|\d{3} .. (?:‡|\u00E2\u0080\u00A1|\u0087))/m.test(text) ? 'line' : undefined;
}

/** An empty file counts too, as does one whose first record is damaged. */
function isIso2709(text: string): boolean {
	const start = text.search(/[^\s\0\u001A]/);
	return start === -1 || /^(?:\d{5}[ -~]{5}22\d{5}|\d{5}[ a-z]{7}\d{5}|(?:\d{5})?[ -~]{19}(?:[ -~]{3}\d{9})+\u001E)/.test(text.slice(start)) || (leaderPattern.test(text) && text.includes('\u001E'));
}

function notMarc(name: string, text: string): UserError {
	const isCompressed = /^(?:\u001F\u008B|PK\u0003\u0004)/.test(text);
	return new UserError(`${name} is not a MARC file: ${isCompressed ? 'it is compressed, so unpack it first' : 'it holds no ISO 2709, MARCXML, .mrk, MARC-in-JSON or line records'}.`);
}

/** Tells the format from the start of a file, and parses that start. */
export function startParsing(head: Buffer, name: string): {format: FileFormat; parser: ChunkParser; items: ReadItem[]} {
	const start = head.subarray(0, headSize);
	const units = codeUnitsOf(start);
	const text = units.read(start).slice(units.markLength);
	const format = units.unitSize === 1 && isIso2709(text) ? 'mrc' : textFormatOf(text.trimStart());
	if (format === 'mrc') {
		const parser = new Iso2709Parser();
		const items = parser.push(head, false);
		const codings = new Set(items.filter(item => 'record' in item).map(item => codingOf(item.record)));
		return {format: codings.has('marc8') && !codings.has('utf8') ? 'marc8' : 'mrc', parser, items};
	}

	if (!format && text.trim() !== '') {
		throw notMarc(name, text);
	}

	const parser = new TextParser(format ?? 'mrk', codeUnitsOf(start));
	return {format: format ?? 'mrk', parser, items: parser.push(head, false)};
}
