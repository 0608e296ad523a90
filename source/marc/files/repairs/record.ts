import {
	dataField, isControlTag, subfieldMark, type Field,
} from '../../record.js';
import type {Reading} from '../read-item.js';
import {delimiterStyleOf, shownSubfields} from './delimiters.js';
import {soundContent} from './fields.js';
import {soundLeader} from './leader.js';

/** Aleph and others give the leader as a field. */
const isLeaderField = ({tag, content}: Field) => (tag === 'LDR' || tag === '000') && !content.includes(subfieldMark);

/** A field that was pasted from Connexion into a file that has another delimiter. */
function withoutShownDelimiters({tag, content}: Field, warnings: string[]): string {
	if (!/[ǂ‡]/.test(content) || isControlTag(tag)) {
		return content;
	}

	if (content.includes(subfieldMark)) {
		const shown = / ([ǂ‡][a-z\d]) /.exec(content)?.[1];
		warnings.push(...shown ? [`field ${tag} holds "${shown}", which looks like a delimiter but was kept as text`] : []);
		return content;
	}

	const style = delimiterStyleOf(content);
	const [, indicators = '  ', data = content] = /^([\d #^_]{2})(.*)$/s.exec(content) ?? [];
	warnings.push(...style ? [`field ${tag} has ${style.sign} for its delimiter, and was read as Connexion would show it`] : []);
	return style ? dataField(tag, indicators, shownSubfields(tag, data, style, warnings)).content : content;
}

const isRepeated = (fields: readonly Field[], wanted: string) => fields.findIndex(({tag}) => tag === wanted) !== fields.findLastIndex(({tag}) => tag === wanted);

/** Makes a record of what a text format held, repairing what every format can get wrong. */
export function soundRecord(givenLeader: string | undefined, given: readonly Field[], warnings: string[] = []): Reading {
	const leaderField = givenLeader?.trim() ? undefined : given.find(field => isLeaderField(field));
	if (leaderField) {
		warnings.push(`the leader was given as the field ${leaderField.tag}`);
	}

	const leader = soundLeader(leaderField?.content ?? givenLeader, warnings);
	const fields = given.filter(field => field !== leaderField).map(field => {
		const content = soundContent(field.tag, withoutShownDelimiters(field, warnings), warnings);
		return content === field.content ? field : {tag: field.tag, content};
	});
	if (isRepeated(fields, '245') && (isRepeated(fields, '001') || isRepeated(fields, '008'))) {
		warnings.push('the record has a second 245 and a second 001 or 008, so it may be two records run together');
	}

	return {record: {leader, fields}, warnings};
}

/** A spreadsheet drops the zeros that start a tag. */
export function wholeTag(tag: string, warnings: string[]): string {
	if (!/^\d{1,2}$/.test(tag)) {
		return tag;
	}

	warnings.push(`the tag "${tag}" was read as ${tag.padStart(3, '0')}`);
	return tag.padStart(3, '0');
}

/** The content of a field that was given as plain text. Under the tag of a data field, none of it is indicators. */
export const plainContent = (tag: string, text: string): string => /^(?!00)\d{3}$/.test(tag) && !text.includes(subfieldMark) ? `  ${text}` : text;

/** For the formats that name each indicator. */
export function namedIndicators(tag: string, first: string, second: string, warnings: string[]): string {
	if (first === '' || second === '') {
		warnings.push(`field ${tag} lacks ${first === second ? 'its indicators, which were read as blanks' : 'an indicator, which was read as a blank'}`);
	}

	return first.padEnd(1) + second.padEnd(1);
}
