import test from 'ava';
import {damageOf} from '../../bench/collections/damage.js';
import {variedRecords} from '../../bench/collections/records.js';
import {bookLines, recordOf} from '../helpers/records.js';

// After the book's own lines, which end with its 650.
const lines = [...bookLines, '700 1 $6880-01$aSmith, José.', '880 1 $6700-01/(N$aСмит'];
const kindsAfter = changed => [...new Set(damageOf(recordOf(lines), recordOf(changed)).map(({kind}) => kind))];

const cases = {
	'a new note': [lines.toSpliced(8, 0, '504   $aIndex.'), []],
	'other case and punctuation': [lines.with(6, '500   $aFIRST NOTE'), []],
	'text that moves to another tag': [lines.with(6, '520   $aFirst note.'), []],
	'a bad indicator': [lines.with(6, '500 X $aFirst note.'), ['malformed', 'undefined']],
	'a second title': [lines.toSpliced(6, 0, '245 10$aOther.'), ['repeated']],
	'an edition among the subjects': [lines.toSpliced(9, 0, '250   $aNew.'), ['misplaced']],
	'a broken link': [lines.with(9, '700 1 $aSmith, José.').with(10, '880 1 $6700-00/(N$aСмит'), ['unlinked']],
	'a deleted field': [lines.toSpliced(8, 1), ['field']],
	'a deleted word': [lines.with(6, '500   $aFirst.'), ['words']],
	'a lost accent': [lines.with(9, '700 1 $6880-01$aSmith, Jose.'), ['letters']],
};

for (const [name, [changed, kinds]] of Object.entries(cases)) {
	test(`the damage of ${name}`, t => {
		t.deepEqual(kindsAfter(changed), kinds);
	});
}

test('a rare kind of record is among the few that are picked', t => {
	const rare = recordOf(lines);
	const picked = variedRecords([...Array.from({length: 50}, () => recordOf(bookLines)), rare], 3);
	t.is(new Set(picked).size, 3);
	t.true(picked.includes(rare));
});
