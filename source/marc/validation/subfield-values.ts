// What coded subfields and standard numbers may hold.
import {standingOf, type CodeListName} from '../definitions/codes.js';
import {subfieldValues, type Field, type Subfield} from '../record.js';
import type {Complaint} from './problem.js';
import {
	checkIsbn, checkIssn, checkLccn, checkProductCode,
} from './standard-numbers.js';

/** Gives what is wrong with a value, or nothing. */
type Check = (value: string, field: Field) => string | undefined;

type Rule = {tags: RegExp; codes: string; check: Check; when?: (field: Field) => boolean};

function listed(list: CodeListName, noun: string, codeOf = (value: string) => value): Check {
	const faults = {current: undefined, obsolete: `is an obsolete ${noun} code`, unknown: `is not a valid ${noun} code`};
	return (value): string | undefined => faults[standingOf(list, codeOf(value.trim()))];
}

const language = listed('languages', 'language');
const area = listed('geographic-areas', 'geographic area', value => value.replace(/-{1,6}$/, ''));
const relator = listed('relators', 'relator', value => value.replace(/\.$/, ''));

const hasSource = (source: string) => (field: Field) => subfieldValues(field, '2').includes(source);

function checkLanguages(value: string, field: Field): string | undefined {
	return /^(?:[a-z]{3}){2,}$/.test(value) ? 'holds several codes, which each need a subfield' : language(value, field);
}

const rules: Rule[] = [
	{tags: /010/, codes: 'a', check: checkLccn},
	{tags: /020/, codes: 'a', check: checkIsbn},
	{tags: /022/, codes: 'al', check: checkIssn},
	{
		tags: /024/, codes: 'a', check: value => checkProductCode(value, 12), when: ({content}) => content.startsWith('1'),
	},
	{
		tags: /024/, codes: 'a', check: value => checkProductCode(value, 13), when: ({content}) => content.startsWith('3'),
	},
	{tags: /040/, codes: 'b', check: language},
	{
		tags: /041/, codes: 'abdefghijkmnpqrt', check: checkLanguages, when: ({content}) => content[1] !== '7',
	},
	{tags: /043/, codes: 'a', check: (value, field) => value.trim().length === 7 ? area(value, field) : 'does not have 7 characters'},
	{tags: /044/, codes: 'a', check: listed('countries', 'country')},
	{
		tags: /336/, codes: 'b', check: listed('content-types', 'content type'), when: hasSource('rdacontent'),
	},
	{
		tags: /337/, codes: 'b', check: listed('media-types', 'media type'), when: hasSource('rdamedia'),
	},
	{
		tags: /338/, codes: 'b', check: listed('carrier-types', 'carrier type'), when: hasSource('rdacarrier'),
	},
	{
		tags: /377/, codes: 'a', check: language, when: ({content}) => content[1] !== '7',
	},
	// A URI may stand for the code.
	{tags: /[17](?:00|10|11)/, codes: '4', check: (value, field) => value.includes(':') ? undefined : relator(value, field)},
];

/** What is wrong with a subfield's value, as the end of a sentence that starts with that value. */
export function valueFault(field: Field, {code, value}: Subfield): Complaint | undefined {
	const text = rules.find(({tags, codes, when}) => codes.includes(code) && tags.test(field.tag) && (when?.(field) ?? true))?.check(value, field);
	if (text === undefined) {
		return undefined;
	}

	const isNumber = field.tag < '030';
	return {kind: isNumber ? 'number' : (text.includes('obsolete') ? 'obsolete' : 'code'), text};
}
