import test from 'ava';
import {changesBetween} from '../../source/review/changes.js';
import {
	groupCount, groupLabel, Groups, listNumbers,
} from '../../source/review/groups.js';
import {nameOf} from '../../source/review/result.js';
import {compareWords} from '../../source/review/words.js';
import {recordOf} from '../helpers/records.js';

const title = '245 10$aTides$h[text] :$bpoems.';
const fixed = '008 750101s1913    maua          000 1 eng d';
const kindsOf = (before, after, leader) => changesBetween(recordOf(before), recordOf(after, leader)).flatMap(({kinds}) => kinds);

for (const [before, after, kinds] of [
	[[title], [title], []],
	[[title], [title, '336   $atext'], ['336 added']],
	[[title, '500   $aOne.', '500   $aTwo.'], [title, '500   $aTwo.'], ['500 deleted']],
	[[title], ['245 10$aTides :$bpoems.'], ['245 ǂa changed', '245 ǂh deleted']],
	[[title], [`${title}$cAnn.`], ['245 ǂc added']],
	[[title], [title.replace('10', '04')], ['245 1st indicator changed', '245 2nd indicator changed']],
	[['650  0$aSea$xHistory$zMaine'], ['650  0$aSea$zMaine$xHistory'], ['650 subfields rearranged']],
	[['440  0$aPoets'], ['490 0 $aPoets'], ['440 changed to 490']],
	[['500   $aOne.', title, '250   $aNew.'], [title, '250   $aNew.', '500   $aOne.'], ['500 moved']],
	[['500   $aSigned.', title, '250   $aNew.'], [title, '250   $aNew.', '500   $aA gift.'], ['500 deleted', '500 added']],
	[['500   $aBound in calf.'], ['500   $aA gift.', '500   $aBound in red calf.'], ['500 added', '500 ǂa changed']],
	[['001 1', title], ['001 2', title], ['001 changed']],
	[[fixed], [fixed.replace('eng', 'fre')], ['Lang changed']],
	[[fixed], [fixed.replace('eng', 'fre').replace('750101', '760101')], ['Lang changed', '008 changed']],
]) {
	test(`${before.join(' ')} to ${after.join(' ')}`, t => {
		t.deepEqual(kindsOf(before, after), kinds);
	});
}

test('the leader goes by its labels, and its lengths are no change', t => {
	t.deepEqual(kindsOf([title], [title], '00123cam a2200099 a 4500'), ['Desc changed']);
	t.deepEqual(kindsOf([title], [title], '00000cam  2200000 i 4500'), ['leader changed']);
});

test('a change holds the field before and after, as the window spells it', t => {
	t.deepEqual(changesBetween(recordOf([fixed, '300   $a9 p. ;$c20 cm']), recordOf([fixed.replace('eng', 'fre'), '300   $a9 pages ;$c20 cm'])).map(({before, after}) => [before, after]), [
		['Lang: "eng"', 'Lang: "fre"'],
		['300    9 p. ; ǂc 20 cm', '300    9 pages ; ǂc 20 cm'],
	]);
});

test('only the words that differ are marked', t => {
	const marked = (before, after) => Object.values(compareWords(before, after)).map(side => side.map(({text, isChanged}) => isChanged ? `[${text}]` : text).join(''));
	t.deepEqual(marked('a big red dog ǂb x', 'a small blue dog ǂc x'), ['a [big red] dog [ǂb] x', 'a [small blue] dog [ǂc] x']);
	t.deepEqual(marked('Cafe\u0301 noir', 'Cafe noir.'), ['[Cafe\u0301] noir', '[Cafe] noir[.]']);
	t.deepEqual(marked('中国历史', '中国文史'), ['中国[历]史', '中国[文]史']);
});

function groupsOf(results) {
	const groups = new Groups();
	for (const [index, {kinds = [], notes = [], outcome = 'changed'}] of results.entries()) {
		groups.add({
			number: index + 1, outcome, changes: kinds.map(kind => ({kinds: [kind]})), notes,
		});
	}

	return groups.list().map(group => `${groupCount(group)} ${groupLabel(group)}${group.isRare ? ' (rare)' : ''} @${listNumbers(group.numbers)}`);
}

const many = (count, result) => Array.from({length: count}, () => result);

test('failures come first, changes that go together share a group, and the odd one is marked', t => {
	t.deepEqual(groupsOf([
		...many(19, {kinds: ['336 added', '337 added', '337 added']}),
		{outcome: 'unchanged', notes: [{type: 'message', text: 'Done already.'}]},
		{kinds: ['245 deleted', '336 added', '337 added']},
		{outcome: 'failed', notes: [{type: 'failure', text: 'Error 9 and more', summary: 'Error 9'}]},
	]), ['1 record failed: Error 9 @22', '20 records: 336 added, 337 added @1-19, 21', '1 record: 245 deleted (rare) @21', '1 record: message: Done already. @20', '1 record: unchanged @20']);
});

test('a change is rare only when another is 20 times as common', t => {
	t.is(groupsOf([...many(19, {kinds: ['336 added']}), {kinds: ['245 deleted']}]).at(-1), '1 record: 245 deleted @20');
});

test('messages beyond 20 wordings share one group', t => {
	const groups = groupsOf(Array.from({length: 23}, (_, index) => ({notes: [{type: 'message', text: `No. ${index}`}]})));
	t.deepEqual([groups.length, groups[0]], [21, '3 records: message: other messages @21-23']);
});

test('record numbers are listed in runs, up to a limit', t => {
	t.is(listNumbers([1, 2, 3, 5, 7, 8, 10], 2), '1-3, 5 and 3 more');
});

test('a record goes by its OCLC number, its 001 or its ISBN', t => {
	const isbn = '020   $a9780306406157 (pbk.)';
	t.deepEqual([['001 v1', '035   $a(OCoLC)042', isbn], ['001 v1', isbn], [isbn]].map(lines => nameOf(recordOf([...lines, title]))), ['42', 'v1', 'ISBN 9780306406157'].map(id => ({id, title: 'Tides'})));
});
