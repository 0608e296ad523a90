// Fields as they are shown for people: by Connexion, a catalog's MARC view, yaz-marcdump or our own screen.
import {physicalContent} from '../../../physical-description.js';
import {dataField, fillCharacter, type Field} from '../../../record.js';
import {quote} from '../../read-item.js';
import {delimiterStyleOf, shownSubfields, type DelimiterStyle} from '../../repairs/delimiters.js';
import {isCodedTag} from '../../repairs/fields.js';
import {linesOf} from '../field-lines.js';
import {isPanelLine, readPanel} from './fixed-panel.js';
import {
	bestReading, commonLayout, isPlainlyField, readingsOf,
} from './layouts.js';
import {withoutScreen} from './screen.js';

export type Display = {
	readonly leader: string | undefined;
	readonly fields: readonly Field[];
	/** The lines before the first field. */
	readonly preamble: readonly string[];
	/** How many lines start a field or belong to one by their indent, and how many do neither. */
	readonly counts: {readonly own: number; readonly stray: number};
	/** Some line could hardly be anything but a field. */
	readonly isPlainlyMarc: boolean;
	readonly warnings: string[];
};

/** A field whose data may go on in the next lines. A control field has no indicators. */
type Entry = {readonly tag: string; readonly indicators?: string; readonly lines: string[]};

/** A leader under any of its labels, or alone as yaz-marcdump prints it. */
export const leaderLine = /^(?:(?:ldr|leader|000):?\s+(?=.{0,5}[a-z]{2}.{0,3}22|\d{5}|[a-z]{2}.{0,4}\s*$)|(?=\d{5}[a-z]{2}.{3}22\d{5}.{3}45..\s*$))(.*)$/i;
const controlLine = /^(00[1-9]|FMT|SYS)(?::?\s+|(?<=008)(?=\d{6}[a-z|])|(?<=005)(?=\d{14}\.))(.*)$/s;

const indentOf = (line: string) => line.search(/\S/);
const withBlanks = (coded: string) => coded.replaceAll(/[#^_\\·]/g, ' ').replaceAll(fillCharacter, '|');

/** A line is cut at a blank, unless it is cut inside a long address, after a delimiter, or in a script that has no blanks. */
function joinWrapped([first = '', ...rest]: readonly string[]): string {
	const parts = [first.trimEnd()];
	let end = first.slice(-300);
	for (const next of rest) {
		const isInAddress = /:\/\/\S{30,}$/.test(end) && !/^\s*(?:[ǂ‡▼$|_][a-z\d]|\p{Lu}\p{Ll}+ )/u.test(next);
		const hasNoBlanks = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}，。、]{2}/u.test(end.slice(-1) + next.trimStart().charAt(0));
		const part = (isInAddress || hasNoBlanks || /\S\|$/.test(end) ? '' : ' ') + next.trimStart();
		parts.push(part.trimEnd());
		end = (end + part).slice(-300);
	}

	return parts.join('');
}

/** Connexion's row for the leader has only Rec stat, Type, BLvl, Ctrl, ELvl and Desc; or for an authority record, Rec stat, Type and Enc lvl. */
function wholeLeader(shown: string): string {
	const codes = shown.trimEnd().padEnd(6);
	const [kind, level] = codes[1] === 'z' ? [codes.slice(0, 2), codes.charAt(2)] : [codes.slice(0, 4), codes.slice(4)];
	return codes.length > 6 ? shown : `00000${kind.padEnd(4)}a2200000${level.padEnd(3)}4500`;
}

function controlContent(tag: string, data: string): string {
	if (tag === '007' && /[ǂ‡]|\s[$|][a-z] /.test(data)) {
		return withBlanks(physicalContent(shownSubfields(tag, data, delimiterStyleOf(data), [])));
	}

	const content = isCodedTag(tag) ? withBlanks(data.trimEnd()) : data.trimEnd();
	// Blanks at the end do not survive copying. An 008 of 32 is a holdings record's.
	return content.padEnd(tag === '006' ? 18 : (tag === '008' && content.length > 32 ? 40 : 0));
}

function fieldOf({tag, indicators, lines}: Entry, style: DelimiterStyle | undefined, warnings: string[]): Field {
	const data = joinWrapped(lines);
	if (indicators === undefined) {
		return {tag, content: controlContent(tag, data)};
	}

	// Our screen has another sign for a ǂ that is a letter.
	const subfields = shownSubfields(tag, data, style, warnings).map(({code, value}) => ({code, value: value.replaceAll('⧧', 'ǂ')}));
	return dataField(tag, indicators, subfields);
}

function plainLines(text: string): string[] {
	const lines = withoutScreen(linesOf(text.replaceAll(/[^\S\t\r\n\u3000]/g, ' ')).map(line => line.replace(/^[\u200B\u200E\u200F]+/, '')));
	// A whole record may be indented, as in an email. Its first line has lost that indent if it was cut from a file.
	const indents = lines.slice(1).filter(line => /^\s*\d{3}/.test(line)).map(line => indentOf(line)).toSorted((first, second) => first - second);
	// A line or two that are indented to the data are wrapped text that starts with a number.
	const [least = 0] = indents;
	const margin = least < 7 || indents.length > 2 ? least : 0;
	return lines.map((line, index) => index === 0 || indentOf(line) <= margin + 1 ? line.trimStart() : line.slice(margin));
}

/** Reads whatever looks like fields. The caller judges from the counts whether the text is MARC at all. */
export function readDisplay(text: string): Display {
	const all = plainLines(text);
	const hasPanel = /Rec stat|\bBLvl\b/.test(text);
	const lines = all.filter(line => !(hasPanel && isPanelLine(line)));
	const panel = readPanel(hasPanel ? all.filter(line => isPanelLine(line)) : []);
	const readings = lines.map(line => leaderLine.test(line) || controlLine.test(line) ? [] : readingsOf(line));
	const common = commonLayout(readings);
	const isKept = /^\d{3}.* {2}/m.test(lines.join('\n')) && readings.every(own => !own.some(({fits}) => fits) || own.some(({layout}) => layout === common));
	const entries: Entry[] = [];
	const preamble: string[] = [];
	const warnings: string[] = [];
	let {leader} = panel;
	let isPlainlyMarc = leader !== undefined;
	for (const [index, line] of lines.entries()) {
		const [, controlTag, controlData = ''] = controlLine.exec(line) ?? [];
		const reading = bestReading(readings[index] ?? [], common, isKept);
		const last = entries.at(-1);
		if (leaderLine.test(line)) {
			leader = wholeLeader(withBlanks(leaderLine.exec(line)?.[1] ?? ''));
			isPlainlyMarc ||= leader.includes('22');
		} else if (controlTag !== undefined) {
			entries.push({tag: controlTag, lines: [controlData]});
			isPlainlyMarc ||= /^00[58]\s*\d{6}/.test(line);
		} else if (reading) {
			entries.push({tag: reading.tag, indicators: reading.indicators, lines: [reading.data]});
			isPlainlyMarc ||= isPlainlyField(reading);
		} else if (last) {
			last.lines.push(line);
			warnings.push(...indentOf(line) > 0 ? [] : [`the line ${quote(line)} has no tag, so it was joined to field ${last.tag}`]);
		} else {
			preamble.push(line);
		}
	}

	const stray = preamble.length + warnings.length;
	const style = delimiterStyleOf(entries.filter(({indicators}) => indicators !== undefined).map(entry => joinWrapped(entry.lines).trim()).join('\n'));
	const fields = [...panel.fields.filter(({tag}) => !entries.some(entry => entry.tag === tag)), ...entries.map(entry => fieldOf(entry, style, warnings))];
	return {
		leader, fields, preamble, counts: {own: all.length - stray, stray}, isPlainlyMarc, warnings,
	};
}
