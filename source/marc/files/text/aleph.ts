// Aleph sequential: each line has the record's number, a tag, two indicators, a script code and the data.
import {isControlTag, subfieldMark, type Field} from '../../record.js';
import {DamagedRecordError, quote} from '../read-item.js';
import {soundRecord} from '../repairs/record.js';
import {linesOf} from './field-lines.js';
import {filledLine} from './line-splitter.js';
import {search, type ReadSyntax, type Splitter} from './syntax.js';

export const alephLine = /^\d{9} (?<tag>\w{3})(?<indicators>..) [A-Za-z\d](?: (?<data>.*))?$/m;

/** Files that are made for loading may give every record the same number, so a second FMT or LDR starts a record too. */
const split: Splitter = (text, from, isLast) => {
	const first = search(filledLine, text, from);
	if (!first) {
		return {start: from, end: text.length, isRecord: false};
	}

	const heads = new Set<string>();
	let end = first.index;
	for (let match: RegExpExecArray | null = first; match; match = filledLine.exec(text)) {
		const [, number, tag = ''] = /^(\d{9}) (\w{3})/.exec(match[0]) ?? [];
		if (end > first.index && number !== undefined && (!first[0].startsWith(number) || heads.has(tag))) {
			return {start: first.index, end, isRecord: true};
		}

		if (tag === 'FMT' || tag === 'LDR') {
			heads.add(tag);
		}

		end = match.index + match[0].length;
	}

	return isLast ? {start: first.index, end, isRecord: true} : undefined;
};

/** Aleph cuts a long field into several. The later parts start with `$$9^`, or with `$$9^^` if the cut is inside a subfield. */
function addField(fields: Field[], tag: string, indicators: string, data: string): void {
	const [, carets, rest = ''] = /^\$\$9(\^\^?)(\$\$.*)$/s.exec(data) ?? [];
	const earlier = carets && fields.at(-1)?.tag === tag ? fields.pop()?.content : undefined;
	const marked = (earlier === undefined ? data : rest).replaceAll(/\$\$(?=[^$])/g, subfieldMark);
	if (earlier !== undefined && carets === '^^') {
		fields.push({tag, content: earlier.replace(/\^$/, ' ') + marked.slice(2)});
	} else {
		fields.push({tag, content: (earlier ?? indicators) + marked});
	}
}

export const aleph: ReadSyntax = {
	split,
	parse(text) {
		const fields: Field[] = [];
		let leader: string | undefined;
		for (const line of linesOf(text)) {
			// Aleph writes `^` for a blank that matters, so those at the end of a line came later, as did no-break spaces.
			const {tag, indicators = '', data = ''} = alephLine.exec(line.slice(0, 18).replaceAll('\u00A0', ' ') + line.slice(18).trimEnd())?.groups ?? {};
			if (tag === undefined) {
				throw new DamagedRecordError(`the line ${quote(line)} does not start with a record number, a tag and a script code`);
			}

			if (tag === 'LDR') {
				leader = data.replaceAll(/[\^-]/g, ' ');
			} else if ((isControlTag(tag) || /^[A-Z]{3}$/.test(tag)) && !data.startsWith('$$')) {
				fields.push({tag, content: data.replaceAll('^', ' ')});
			} else {
				addField(fields, tag, indicators, data);
			}
		}

		return soundRecord(leader, fields);
	},
};
