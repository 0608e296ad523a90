// Which subfields of a bibliographic record each part of the index takes. A change here needs a `reindex` step in schema.ts.
import {type Field, subfieldValues} from '../../marc/record.js';

/** The part that takes these subfields of these tags, and whether its phrases are indexed as well as its words. */
export type TextRule = readonly [tags: RegExp, codes: string, part: string, hasPhrases: boolean];

const titleCodes = 'tmnprs';

const textRules: readonly TextRule[] = [
	[/^(?:2[124][0267]|245|740)/, 'abfgknp', 'ti', true],
	[/^(?:130|24[03]|730)/, `adfklo${titleCodes}`, 'ut', true],
	[/^(?:70|71)/, titleCodes, 'ut', true],
	[/^505/, 't', 'ti', false],
	[/^245/, 'c', 'sr', false],
	[/^[17]00/, 'abcdq', 'pn', true],
	[/^[17]1[01]/, 'abcdn', 'cn', true],
	[/^600/, 'abcdqtvxyz', 'na', true],
	[/^61[01]/, 'abcdntvxyz', 'nc', true],
	[/^6[345]/, 'abnpvxyz', 'su', true],
	[/^650/, 'abx', 'de', true],
	[/^6(?:[01]|30|51)/, 'x', 'de', true],
	[/^655/, 'av', 'ge', true],
	[/^6(?:[01]|30|4|5[01])/, 'v', 'ge', true],
	[/^651/, 'az', 'gc', true],
	[/^6(?:[01]|30|4|5[05])/, 'z', 'gc', true],
	[/^(?:4[49]0|830)/, 'anp', 'se', true],
	[/^8[01]{2}/, 'tnp', 'se', true],
	[/^26[04]/, 'b', 'pb', true],
	[/^26[04]/, 'a', 'pl', false],
	[/^300/, 'abce', 'p3', false],
	[/^5(?:0[0-258]|1[18]|2[01]|3[38]|45|86)/, 'abrt', 'nt', false],
	[/^506/, 'af', 'rs', true],
	[/^856/, 'u', 'am', false],
	[/^034/, 'abdefg', 'kw', false],
	[/^255/, 'abcde', 'kw', false],
];

/** By the second indicator of a subject heading. */
const vocabularyParts: Record<string, string> = {
	0: 'hl', 1: 'hc', 2: 'hm', 3: 'ha', 5: 'he', 6: 'hr', 8: 'hs',
};

const subjectTags = /^6(?:[01]|30|5[015])/;
/** The parts that only these rules fill. */
export const textParts: ReadonlySet<string> = new Set([...textRules.map(rule => rule[2]), ...Object.values(vocabularyParts)].filter(part => part !== 'kw'));

const rulesByTag = new Map<string, TextRule[]>();

/** `tag` is the field's own, or the one that an 880 stands for. */
export function textRulesOf(tag: string, field: Field): readonly TextRule[] {
	const rules = rulesByTag.get(tag) ?? textRules.filter(([tags]) => tags.test(tag));
	rulesByTag.set(tag, rules);
	if (!subjectTags.test(tag)) {
		return rules;
	}

	const isSears = field.content[1] === '7' && subfieldValues(field, '2').includes('sears');
	const part = isSears ? 'hs' : vocabularyParts[field.content.charAt(1)];
	return part ? [...rules, [subjectTags, 'abcdnpqtvxyz', part, true]] : rules;
}
