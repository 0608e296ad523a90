// What a run did to a record that a cataloger would have to undo. Each finding is a kind, and the fields that show it.
import {parseLinkage} from '../../source/editor/content.js';
import {newMalformedParts} from '../../source/editor/malformed.js';
import {subfieldsOf, subfieldValues} from '../../source/marc/record.js';
import {validateRecord} from '../../source/marc/validation/index.js';

export const faultKinds = {
	malformed: 'A malformed tag, indicator or subfield code',
	repeated: 'A field or subfield that may not repeat',
	undefined: 'An undefined tag, indicator or subfield',
	empty: 'An empty field or subfield',
	length: 'A wrong length, or a character that MARC forbids',
	missing: 'A required field or subfield is missing',
	unlinked: 'An 880 without its partner',
	misplaced: 'A new field in the wrong hundred',
};

export const lossKinds = {
	field: 'A field is gone',
	words: 'Words are gone from a field',
	letters: 'A diacritic, or a letter beyond ASCII, is gone',
};

const kindOfProblem = {
	tag: 'undefined', indicator: 'undefined', subfield: 'undefined', repeated: 'repeated', empty: 'empty', length: 'length', character: 'length', missing: 'missing', 'main-entry': 'repeated',
};

const lineOf = ({tag, content}) => `${tag} ${content.replaceAll('\u001F', '$')}`;

/** The items of the first list that the second has no match for, each match being used once. */
function without(items, others, keyOf = item => item) {
	const counts = new Map();
	for (const key of others.map(other => keyOf(other))) {
		counts.set(key, (counts.get(key) ?? 0) + 1);
	}

	return items.filter(item => counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) - 1).get(keyOf(item)) < 0);
}

function loneAlternates({fields}) {
	const linkOf = field => parseLinkage(subfieldValues(field, '6')[0]);
	const partners = new Set(fields.filter(({tag}) => tag !== '880').map(field => `${field.tag}-${linkOf(field)?.occurrence}`));
	return fields.filter(field => field.tag === '880' && !partners.has(`${linkOf(field)?.tag}-${linkOf(field)?.occurrence}`));
}

/** New fields that stand between two of one hundred, or two rising ones, and belong with neither. */
function misplacedFields(after, added) {
	const fields = after.fields.filter(({tag}) => /^[0-8]\d\d$/.test(tag) && tag !== '880' && tag !== '029');
	return fields.filter((field, index) => {
		const [above = '0', below = '9'] = [fields[index - 1]?.tag[0], fields[index + 1]?.tag[0]];
		return added.includes(field) && above <= below && (field.tag[0] < above || field.tag[0] > below);
	});
}

function faultsGained(before, after, added) {
	const malformed = newMalformedParts(before, after);
	const problems = without(validateRecord(after), validateRecord(before), ({message}) => message).filter(({kind}) => kindOfProblem[kind]);
	const isNewTag = field => !before.fields.some(({tag}) => tag === field.tag);
	const lone = loneAlternates(after).length > loneAlternates(before).length ? without(loneAlternates(after), loneAlternates(before), lineOf) : [];
	return [
		...malformed.map(text => ({kind: 'malformed', text})),
		...problems.map(({kind, message, field}) => ({kind: kindOfProblem[kind], text: `${message} ${after.fields[field] ? lineOf(after.fields[field]) : ''}`})),
		...lone.map(field => ({kind: 'unlinked', text: lineOf(field)})),
		...misplacedFields(after, added.filter(field => isNewTag(field))).map(field => ({kind: 'misplaced', text: lineOf(field)})),
	];
}

const textOf = fields => fields.flatMap(field => subfieldsOf(field)).filter(({code}) => code !== '6').map(({value}) => value).join(' ').normalize('NFD').toLowerCase();
const wordsOf = fields => textOf(fields).replaceAll(/\p{M}/gu, '').match(/[\p{L}\p{N}]+/gu) ?? [];
const lettersOf = fields => textOf(fields).match(/[^\u0000-\u007F]/gu) ?? [];

/** Case, punctuation and order do not count, nor does text that has moved to another field. */
function dataLost(removed, added) {
	const [newWords, newLetters] = [wordsOf(added), lettersOf(added)];
	return removed.flatMap(field => {
		const successors = added.filter(({tag}) => tag === field.tag);
		const text = [field, ...successors.slice(0, 2)].map(shown => lineOf(shown)).join('\n      → ');
		if (without(wordsOf([field]), newWords).length > 0) {
			return [{kind: successors.length === 0 ? 'field' : 'words', text}];
		}

		return without(lettersOf([field]), newLetters).length > 0 ? [{kind: 'letters', text}] : [];
	});
}

export function damageOf(before, after) {
	if (after === before) {
		return [];
	}

	const [removed, added] = [without(before.fields, after.fields, lineOf), without(after.fields, before.fields, lineOf)];
	return [...faultsGained(before, after, added), ...dataLost(removed, added)];
}
