import {isControlField, partsOf} from '../../field-parts.js';
import type {Field} from '../../record.js';
import {unicodeLeader, type Syntax} from './syntax.js';
import {parseXmlRecord} from './xml-parse.js';
import {splitXml} from './xml-split.js';

const entities: Record<string, string> = {
	'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\t': '&#9;', '\n': '&#10;', '\r': '&#13;',
};

const special = /[&<>"\0-\u001F\uFFFE\uFFFF\p{Surrogate}]/gu;

/** XML 1.0 has no way to write most control characters. */
function escaper(what: string, warnings: string[]): (text: string) => string {
	const replace = (character: string) => {
		const entity = entities[character];
		const warning = `characters that XML forbids in ${what} were written as U+FFFD`;
		if (!entity && warnings.at(-1) !== warning) {
			warnings.push(warning);
		}

		return entity ?? '\uFFFD';
	};

	// Most text has nothing to escape, and searching costs far less than replacing.
	return text => text.search(special) === -1 ? text : text.replaceAll(special, replace);
}

function formatField(field: Field, warnings: string[]): string {
	const escape = escaper(field.tag, warnings);
	const tag = escape(field.tag.padEnd(3));
	if (isControlField(field)) {
		return `  <controlfield tag="${tag}">${escape(field.content)}</controlfield>\n`;
	}

	const {indicators: [first, second], subfields} = partsOf(field);
	const lines = subfields.map(({code, value}) => `    <subfield code="${escape(code)}">${escape(value)}</subfield>\n`);
	return `  <datafield tag="${tag}" ind1="${escape(first)}" ind2="${escape(second)}">\n${lines.join('')}  </datafield>\n`;
}

export const xml: Syntax = {
	split: splitXml,
	parse: parseXmlRecord,
	// A prefix may have been declared outside the record.
	canCopy: text => text.startsWith('<record') && !/<[\w.-]{1,80}:|\s[\w.-]{1,80}:[\w.-]{1,80}\s*=|xmlns="(?!http:\/\/www.loc.gov\/MARC21\/slim")/.test(text),
	format: ({leader, fields}, warnings) =>
		`<record>\n  <leader>${escaper('the leader', warnings)(unicodeLeader(leader))}</leader>\n${fields.map(field => formatField(field, warnings)).join('')}</record>`,
	header: '<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n',
	afterRecord: '\n',
	footer: '</collection>\n',
};
