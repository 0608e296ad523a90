// An edited record of a text file, with the text of its untouched fields just as it was.
import type {TextFormat} from '../files/file-format.js';
import {DamagedRecordError} from '../files/read-item.js';
import {unicodeLeader} from '../files/text/syntax.js';
import {syntaxes} from '../files/text/syntaxes.js';
import {reference, type Field, type MarcRecord} from '../record.js';
import {fieldSpans, type Span} from './field-spans.js';

/** A record of the file, whose ways of writing a new text follows. */
export type Model = {readonly format: TextFormat; readonly text: string; readonly record: MarcRecord};

const nonAscii = /[^\0-\u007F]/gu;
const cut = (text: string, span: Span | undefined) => text.slice(span?.start, span?.end);

/** The indent of the line that starts at this place, if one does. */
const indentAt = (text: string, place: number) => /[\r\n]([ \t]*)$/.exec(text.slice(Math.max(0, place - 200), place))?.[1];

function withPrefix(xml: string, model: string): string {
	const prefix = /^<([\w.-]+:)/.exec(model)?.[1] ?? '';
	return xml.replaceAll(/<\/?/g, bracket => bracket + prefix);
}

function likeModel(piece: string, {format, text, record}: Model, indent: string | undefined): string {
	if (format === 'xml') {
		return withPrefix(piece, text).replaceAll(/\n {2}( *)/g, (_, deeper: string) => indent === undefined ? '' : `\n${indent}${deeper}`);
	}

	if (format === 'json' && indent !== undefined && /{[\r\n]/.test(text.slice(1))) {
		return JSON.stringify(JSON.parse(piece), undefined, indent.startsWith('\t') ? '\t' : 2).replaceAll('\n', `\n${indent}`);
	}

	// Such a record says that it is MARC-8, so other programs would misread UTF-8 in it.
	const isMarc8 = format === 'mrk' && record.leader[9] === ' ' && text.search(nonAscii) === -1;
	return isMarc8 ? piece.replaceAll(nonAscii, character => reference(character)) : piece;
}

function withLineEnds(piece: string, model: string): string {
	return piece.replaceAll('\n', /\r\n?|\n/.exec(model)?.[0] ?? '\n');
}

/** The whole record anew. In XML it keeps the model's start tag, which may declare its namespace. */
export function formatLike(record: MarcRecord, {format, text}: Model, warnings: string[]): string {
	const whole = syntaxes[format].format(record, warnings);
	const declarations = /^<[^<>]*/.exec(text)?.[0].match(/\sxmlns(?::[\w.-]+)?\s*=\s*(?:"[^"]*"|'[^']*')/g) ?? [];
	return withLineEnds(format === 'xml' ? withPrefix(whole, text).replace(/^<[\w.:-]+/, name => name + declarations.join('')) : whole, text);
}

function newLeader(leader: string, old: string, {format, text}: Model): string {
	const whole = syntaxes[format].format({leader, fields: []}, []);
	const piece = cut(whole, fieldSpans(whole, format).leader).replace(unicodeLeader(leader), () => format === 'mrk' && old.includes('\\') ? leader.replaceAll(' ', '\\') : leader);
	return format === 'xml' ? withPrefix(piece, text) : piece;
}

function readsBackAs(text: string, format: TextFormat, record: MarcRecord): boolean {
	try {
		const {leader, fields} = syntaxes[format].parse(text).record;
		const isSame = ({tag, content}: Field, index: number) => tag === record.fields[index]?.tag && content === record.fields[index].content;
		return leader === record.leader && fields.length === record.fields.length && fields.every((field, index) => isSame(field, index));
	} catch (error) {
		if (error instanceof DamagedRecordError) {
			return false;
		}

		throw error;
	}
}

/** `record` shares its untouched fields with the original's. Where they cannot be kept, the whole record is written anew. */
export function rewriteText(record: MarcRecord, original: Model, warnings: string[]): string {
	const {format, text} = original;
	const {leader, fields} = fieldSpans(text, format);
	const [first, last] = [fields[0], fields.at(-1)];
	if (!leader || !first || !last || fields.length !== original.record.fields.length) {
		return formatLike(record, original, warnings);
	}

	const indent = indentAt(text, last.start);
	const usualGap = (format === 'json' ? ',' : '') + (indent === undefined ? '' : withLineEnds(`\n${indent}`, text));
	const ownWarnings: string[] = [];
	const pieces = record.fields.map((field, place) => {
		const index = original.record.fields.indexOf(field);
		const gap = index > 0 ? text.slice(fields[index - 1]?.end, fields[index]?.start) : usualGap;
		const alone = index === -1 ? syntaxes[format].format({leader: record.leader, fields: [field]}, ownWarnings) : '';
		const piece = index === -1 ? withLineEnds(likeModel(cut(alone, fieldSpans(alone, format).fields[0]), original, indent), text) : cut(text, fields[index]);
		return place === 0 ? piece : gap + piece;
	});
	const oldLeader = cut(text, leader);
	const withLeader = (part: string) => record.leader === original.record.leader ? part : part.replace(oldLeader, () => newLeader(record.leader, oldLeader, original));
	const result = withLeader(text.slice(0, first.start)) + pieces.join('') + withLeader(text.slice(last.end));
	return ownWarnings.length === 0 && readsBackAs(result, format, record) ? result : formatLike(record, original, warnings);
}
