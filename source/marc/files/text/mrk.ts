// The mnemonic text form of MARCMaker and MarcEdit.
import {isControlField, partsOf} from '../../field-parts.js';
import {expandReferences} from '../../marc8/decode.js';
import {isControlTag, subfieldMark, type Field} from '../../record.js';
import {DamagedRecordError} from '../read-item.js';
import {escapeMnemonics, expandMnemonics} from './mnemonics.js';
import {
	checkLineTag, hasNoBlankLine, linesOf, lineSplitter,
} from './field-lines.js';
import {
	quote, unicodeLeader, withLeader, type Syntax,
} from './syntax.js';

const fieldLine = /^\s*=(.{3})(?:[ \u00A0]{2}|(?<=\S)[ \t]|$)(.*)$/s;

const fixedLengths = new Map([['005', 16], ['006', 18], ['008', 40]]);

/** Text pasted from a web page has no-break spaces for its blanks. */
const readBlanks = (text: string) => expandMnemonics(text.replaceAll(/[\\\u00A0]/g, ' '));
const writeBlanks = (text: string) => escapeMnemonics(text).replaceAll(' ', '\\').replaceAll('\u00A0', '{U+00A0}');

function parseField(tag: string, text: string): Field {
	const first = text.indexOf('$');
	if (isControlTag(tag) ? first !== 2 : first === -1 && /^[a-z]{3}$/i.test(tag)) {
		const length = fixedLengths.get(tag) ?? text.length;
		return {tag, content: readBlanks(text.slice(0, length) + text.slice(length).trimEnd())};
	}

	const end = first === -1 ? text.length : first;
	const head = readBlanks(text.slice(0, end));
	const indicators = head.slice(2).trim() === '' ? head.slice(0, 2).padEnd(2) : head;
	return {tag, content: indicators + expandMnemonics(text.slice(end).replaceAll('$', subfieldMark))};
}

/** Pairs of tag and text. MARCMaker lets a long field run on over several lines. */
function joinLines(text: string, warnings: string[]): Array<[string, string]> {
	const entries: Array<[string, string]> = [];
	for (const line of linesOf(text)) {
		const [, tag, rest = ''] = fieldLine.exec(line) ?? [];
		const last = entries.at(-1);
		if (tag !== undefined) {
			entries.push([tag, rest]);
		} else if (last && !/^\s*=|^\d{3} {2}..\$/.test(line)) {
			last[1] += (line.startsWith('$') || line.startsWith(' ') ? '' : ' ') + line;
			warnings.push(`the line ${quote(line)} has no tag, so it was joined to field ${last[0]}`);
		} else {
			throw new DamagedRecordError(`the line ${quote(line)} does not start with =, a tag and two blanks`);
		}
	}

	return entries;
}

function formatField(field: Field): string {
	const start = `=${checkLineTag(field.tag, /^(?:ldr|000)/i)}  `;
	if (isControlField(field)) {
		return start + writeBlanks(field.content);
	}

	const {indicators, subfields} = partsOf(field);
	return start + writeBlanks(indicators.join('')) + subfields.map(({code, value}) => `$${escapeMnemonics(code + value)}`).join('');
}

export const mrk: Syntax = {
	split: lineSplitter('=LDR|=000', '=001'),
	parse(text) {
		const warnings: string[] = [];
		const entries = joinLines(text, warnings);
		const leader = /^=(?:ldr|000)/i.test(text) ? readBlanks(entries.shift()?.[1] ?? '') : undefined;
		const fields = entries.map(([tag, rest]) => parseField(tag, rest));
		const isMarc8 = leader?.[9] === ' ';
		return withLeader(leader, isMarc8 ? fields.map(({tag, content}) => ({tag, content: expandReferences(content)})) : fields, warnings);
	},
	canCopy: hasNoBlankLine,
	format: ({leader, fields}) => [`=LDR  ${escapeMnemonics(unicodeLeader(leader))}`, ...fields.map(field => formatField(field))].join('\n'),
	header: '',
	afterRecord: '\n\n',
	footer: '',
};
