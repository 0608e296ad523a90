import test from 'ava';
import fc from 'fast-check';
import {openMarcFile} from '../../source/client/cataloging/files/marc-file.js';
import {cutApart} from '../../source/ui/draw/cut-apart.js';
import {textWidth} from '../../source/ui/draw/text.js';
import {tabNames} from '../../source/ui/status/tab-names.js';
import {openClient} from '../helpers/client.js';
import {temporaryFolder} from '../helpers/command-line.js';
import {mrkOf, openFile} from '../helpers/open-file.js';
import {recordOf} from '../helpers/records.js';
import {startScreen} from '../helpers/terminal.js';

test('a name loses its end, unless that tells it from another', t => {
	t.deepEqual(cutApart(['Annual report 2019', 'Annual report 2020', 'Bulletin of the society', 'Maps', 'Maps'], 12), ['Annual …2019', 'Annual …2020', 'Bulletin of…', 'Maps', 'Maps']);
});

test('names that differ still do when they are cut, and all fit', t => {
	const word = fc.constantFrom('report', 'reports', 'of the society', '1999', '1998', '紅樓夢', 'Dvor\u030Ca\u0301k');
	const name = fc.array(word, {minLength: 1, maxLength: 3}).map(words => `Annual proceedings and transactions ${words.join(' ')}`);
	fc.assert(fc.property(fc.uniqueArray(name, {maxLength: 8}), fc.integer({min: 24, max: 50}), (names, width) => {
		const cuts = cutApart(names, width);
		t.is(new Set(cuts).size, names.length);
		t.true(cuts.every(cut => textWidth(cut) <= width));
	}), {seed: 1, numRuns: 300});
});

test('records with one title are told apart by their authors, or else by their numbers', t => {
	const records = [['245 10$aPoems /$cAnn Lee.'], ['245 10$aPoems /$cBo Li.'], ['245 10$aTides /$cEdith Marsh.']].map(lines => recordOf(lines));
	t.deepEqual(tabNames(openClient(t, {records}).windows.all), ['Poems / Ann Lee', 'Poems / Bo Li', 'Tides']);
	const {file} = openFile(t, 'a.mrk', mrkOf('Poems.', 'Poems.'));
	t.deepEqual(tabNames([file.open(0), file.open(1)]), ['Poems (record 1)', 'Poems (record 2)']);
});

test('copies of a record in two files are told apart by their files', t => {
	const {client, file} = openFile(t, 'old.mrk', mrkOf('Poems.'));
	const other = openMarcFile(client, `${temporaryFolder(t, {'new.mrk': mrkOf('Poems.')})}/new.mrk`);
	t.deepEqual(tabNames([file.open(0), other.open(0)]), ['Poems (old.mrk)', 'Poems (new.mrk)']);
});

test('crowded tabs keep what tells them apart', async t => {
	const names = [1, 2, 3].map(number => `vendor-records-for-the-music-library-${number}.mrk`);
	const screen = await startScreen(t, names, {files: Object.fromEntries(names.map(name => [name, mrkOf('One', 'Two')]))});
	await t.notThrowsAsync(screen.see(' 1 vendo…brary-1.mrk │ 2 vendo…brary-2.mrk │ 3 vendo…brary-3.mrk │'));
});
