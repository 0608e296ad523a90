// The TextMate grammar, made from the tables that the compiler and the screen's editor use.
import {clientMembers} from '../../../source/client/commands/index.js';
import {keywordNames} from '../../../source/oml/help.js';
import {builtinNames} from '../../../source/oml/library/index.js';

const anyOf = names => `(?:${[...new Set(names)].filter(name => /^\w+$/.test(name)).join('|')})`;

const name = String.raw`[a-z]\w*`;
// The same signs are operators too, as in `a&b` and `Print#1`.
const suffix = String.raw`(?:[$%@]|[!#](?!\w)|&(?!\w|\s*"|\s+_))`;
const commentMark = String.raw`(?:'|(?<!\.)rem\b(?![$%&]))`;

export function grammar() {
	const keyword = String.raw`${anyOf(keywordNames())}\b(?!${suffix})`;
	// At one place in a line, the first rule that matches wins.
	const rules = [
		['keyword.control.directive', String.raw`${commentMark}\s*\$(?:include|cstrings|nocstrings)\b.*`],
		['comment.line', `${commentMark}.*`],
		['string.quoted.double', '"(?:[^"]|"")*"?'],
		['support.function.client', String.raw`(?<=\.)${anyOf([...clientMembers.values()].map(member => member.name))}\b${suffix}?`],
		['variable.other.property', String.raw`(?<=\.)(?:${name}|\[[^\]]+\])${suffix}?`],
		['keyword.control', keyword],
		['entity.name.label', String.raw`^${name}(?=\s*:(?!=))`],
		['support.function', String.raw`${anyOf(builtinNames())}\b(?:\$|(?!${suffix}))`],
		['variable.other', String.raw`(?:${name}|\[[^\]]+\])${suffix}?`],
		['constant.numeric', String.raw`(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[de][+-]?\d+)?|&h[\da-f]+(?![\w$])|&o[0-7]+(?![\w$.]))${suffix}?`],
		['keyword.operator', String.raw`[-+*/\\^&=<>]`],
	];
	const jump = {
		match: String.raw`(?i)(go(?:to|sub))\s+(?!${keyword})(${name})`,
		captures: {1: {name: 'keyword.control.oml'}, 2: {name: 'entity.name.label.oml'}},
	};
	return {name: 'OML', scopeName: 'source.oml', patterns: [jump, ...rules.map(([scope, match]) => ({name: `${scope}.oml`, match: `(?i)${match}`}))]};
}
