// The text form of marc-record-js. It has no escapes.
import {isControlField, partsOf} from '../../field-parts.js';
import {subfieldMark, type Field} from '../../record.js';
import {DamagedRecordError, quote} from '../read-item.js';
import {soundRecord} from '../repairs/record.js';
import {UnwritableRecordError} from '../unwritable-record-error.js';
import {checkLineTag, hasNoBlankLine, linesOf} from './field-lines.js';
import {lineSplitter} from './line-splitter.js';
import {unicodeLeader, type Syntax} from './syntax.js';

const delimiter = '‡';
const fieldLine = /^.{3}(?: .. ‡| {4}| *$)/s;

function parseField(text: string): Field {
	const data = text.slice(7);
	return {tag: text.slice(0, 3), content: data.startsWith(delimiter) ? text.slice(4, 6) + data.replaceAll(/‡(?=‡|$)/g, '').replaceAll(delimiter, subfieldMark) : data};
}

function checkText(text: string, what: string): string {
	if (/[\r\n‡]/.test(text)) {
		throw new UnwritableRecordError(`${what} holds a line end or ${delimiter}, which the line format cannot escape`);
	}

	return text;
}

function formatField(field: Field): string {
	const tag = checkLineTag(field.tag, /^ldr/i);
	checkText(field.content, `field ${tag}`);
	if (isControlField(field)) {
		return `${tag}    ${field.content}`;
	}

	const {indicators, subfields} = partsOf(field);
	return `${tag} ${indicators.join('')} ${delimiter}${subfields.map(({code, value}) => code + value).join(delimiter)}`;
}

export const line: Syntax = {
	split: lineSplitter(text => /^\w{3}\W/.test(text) ? text.slice(0, 3) : undefined),
	parse(text) {
		// Text pasted from a web page has no-break spaces for its blanks.
		const lines = linesOf(text).map(each => each.slice(0, 7).replaceAll('\u00A0', ' ') + each.slice(7));
		const stray = lines.find(each => !fieldLine.test(each));
		if (stray !== undefined) {
			throw new DamagedRecordError(`the line ${quote(stray)} is neither a control field nor a data field`);
		}

		const leader = lines.find(each => each.startsWith('LDR'));
		return soundRecord(leader?.slice(7), lines.filter(each => each !== leader).map(each => parseField(each)));
	},
	canCopy: hasNoBlankLine,
	format: ({leader, fields}) => [`LDR    ${checkText(unicodeLeader(leader), 'the leader')}`, ...fields.map(field => formatField(field))].join('\n'),
	header: '',
	afterRecord: '\n\n',
	footer: '',
};
