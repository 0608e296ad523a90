import test from 'ava';
import {replacer} from '../../source/review/replace.js';
import {linesOf, recordOf} from '../helpers/records.js';

const make = options => replacer({
	find: 'cat', replace: 'dog', tags: '', codes: '', matchCase: false, wholeWords: false, ...options,
});

for (const [name, options, before, after] of [
	['every match in any case, but not in control fields', {}, ['001 cat1', '245 10$aCat and cat :$bcatalog'], ['001 cat1', '245 10$adog and dog :$bdogalog']],
	['a control field by its own tag only', {tags: '001, 00X'}, ['001 cat1', '003 cat'], ['001 dog1', '003 cat']],
	['case', {matchCase: true}, ['500   $aCat cat'], ['500   $aCat dog']],
	['whole words', {wholeWords: true}, ['500   $acat catalog bobcat$bcat.'], ['500   $adog catalog bobcat$bdog.']],
	['tags, patterns and ranges', {tags: '245 6xx, 700 - 710'}, ['245 10$acat', '246 10$acat', '651  0$acat', '700 1 $acat', '710 2 $acat', '711 2 $acat'], ['245 10$adog', '246 10$acat', '651  0$adog', '700 1 $adog', '710 2 $adog', '711 2 $acat']],
	['subfields', {codes: '$x, ǂv'}, ['650  0$acat$xcat$vcat$zcat'], ['650  0$acat$xdog$vdog$zcat']],
	['an 880 goes with the tag that it stands for', {tags: '245'}, ['880 10$6245-01$acat', '880 10$6246-02$acat'], ['880 10$6245-01$adog', '880 10$6246-02$acat']],
	['codes, indicators and ǂ6 are not text', {find: '0', replace: '9'}, ['245 10$6880-01$0a0'], ['245 10$6880-01$0a9']],
	['signs are text on both sides', {find: '(p.)', replace: '$& *'}, ['300   $a(p.) (pp)'], ['300   $a$& * (pp)']],
	['an accent is found however it is stored, and is written as the field has it', {find: 'café', replace: 'thé'}, ['500   $acafe\u0301', '500   $acafé'], ['500   $athe\u0301', '500   $athé']],
	['a plain letter is not an accented one', {find: 'cafe'}, ['500   $acafe\u0301 café cafe'], ['500   $acafe\u0301 café dog']],
	['what is left empty goes', {replace: ''}, ['650  0$aSea$xcat', '650  0$acat'], ['650  0$aSea']],
]) {
	test(`replacing: ${name}`, t => {
		t.deepEqual(linesOf(make(options)(recordOf(before))), after);
	});
}

test('records and fields without a match are left as the very objects', t => {
	const record = recordOf(['245 10$aSea', '500   $acat']);
	t.is(make({find: 'fox'})(record), record);
	t.is(make({})(record).fields[0], record.fields[0]);
});

test('what cannot be meant is refused', t => {
	t.throws(() => make({find: ''}), {message: 'Type the text to find.'});
	t.throws(() => make({tags: '65'}), {message: /^"65" is not a tag/});
	t.throws(() => make({codes: 'a?'}), {message: /^"a\?" is not a list of subfield codes/});
	t.throws(() => make({replace: 'a ǂx b'}), {message: /within one subfield/});
});
