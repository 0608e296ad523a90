// The mnemonic text form of MARCMaker and MarcEdit.
import {isControlField, partsOf} from '../../field-parts.js';
import {expandReferences} from '../../marc8/decode.js';
import {isControlTag, type Field} from '../../record.js';
import {DamagedRecordError, quote} from '../read-item.js';
import {markDollars} from '../repairs/delimiters.js';
import {soundRecord} from '../repairs/record.js';
import {escapeMnemonics, expandMnemonics} from './mnemonics.js';
import {checkLineTag, hasNoBlankLine, linesOf} from './field-lines.js';
import {lineSplitter} from './line-splitter.js';
import {unicodeLeader, type Splitter, type Syntax} from './syntax.js';

const fieldLine = /^\s*=(.{3})(?:[ \u00A0]{2}|(?<=\S)[ \t]|$)(.*)$/s;

const fixedLengths = new Map([['005', 16], ['006', 18], ['008', 40]]);

/** Text pasted from a web page has no-break spaces for its blanks. */
const readBlanks = (text: string) => expandMnemonics(text.replaceAll(/[\\\u00A0]/g, ' '));
const writeBlanks = (text: string) => escapeMnemonics(text).replaceAll(' ', '\\').replaceAll('\u00A0', '{U+00A0}');

function parseField(tag: string, text: string, warnings: string[]): Field {
	const first = text.indexOf('$');
	if (isControlTag(tag) ? first !== 2 : first === -1 && /^[a-z]{3}$/i.test(tag)) {
		const length = fixedLengths.get(tag) ?? text.length;
		return {tag, content: readBlanks(text.slice(0, length) + text.slice(length).trimEnd())};
	}

	const end = first === -1 ? text.length : first;
	// Blanks between two marked indicators and the first subfield are only layout.
	const head = text.slice(0, end).replace(/^([\d\\]{2})[ \t]+$/, '$1');
	return {tag, content: readBlanks(head) + expandMnemonics(markDollars(tag, text.slice(end), warnings))};
}

/** The leader may also have the tag 000, but a 000 with subfields is a field. */
const isLeader = (tag: string, text: string) => tag.toUpperCase() === 'LDR' || (tag === '000' && !text.includes('$'));

const splitLines = lineSplitter(line => {
	const tag = line.slice(1, 4);
	return line.startsWith('=') ? (isLeader(tag, line) ? 'LDR' : tag) : undefined;
});

/** Where a file that lacked its last line end was joined to another. */
const gluedLeader = /(?<=[^\s\u00EF\u00BB\u00BF] {0,9})(?:\u00EF\u00BB\u00BF|\uFEFF)?=LDR {2}\d{5}.{19}$/m;

const split: Splitter = (text, from, isLast) => {
	const piece = splitLines(text, from, isLast);
	const own = piece?.isRecord ? text.slice(piece.start, piece.end) : '';
	const glued = own.includes('=LDR', 1) ? own.search(gluedLeader) : -1;
	return piece && glued > 0 ? {...piece, end: piece.start + glued} : piece;
};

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
	if (isControlField(field)) {
		return `=${checkLineTag(field.tag, /^(?:ldr|000)/i)}  ${writeBlanks(field.content)}`;
	}

	const start = `=${checkLineTag(field.tag, /^ldr/i)}  `;
	const {indicators, subfields} = partsOf(field);
	return start + writeBlanks(indicators.join('')) + subfields.map(({code, value}) => `$${escapeMnemonics(code + value)}`).join('');
}

/** A note that quotes a leader must not start a record when it is read back. */
const withoutLeader = (line: string) => line.includes('=LDR') ? line.replaceAll('=LDR', '{U+003D}LDR') : line;

export const mrk: Syntax = {
	split,
	parse(text) {
		const warnings: string[] = [];
		const entries = joinLines(text, warnings);
		const leaderEntry = entries.find(([tag, rest]) => isLeader(tag, rest));
		const leader = leaderEntry && readBlanks(leaderEntry[1]);
		const fields = entries.filter(entry => entry !== leaderEntry).map(([tag, rest]) => parseField(tag, rest, warnings));
		const isMarc8 = leader?.[9] === ' ';
		return soundRecord(leader, isMarc8 ? fields.map(({tag, content}) => ({tag, content: expandReferences(content)})) : fields, warnings);
	},
	canCopy: hasNoBlankLine,
	format: ({leader, fields}) => [`=LDR  ${escapeMnemonics(unicodeLeader(leader))}`, ...fields.map(field => withoutLeader(formatField(field)))].join('\n'),
	header: '',
	afterRecord: '\n\n',
	footer: '',
};
