// The files that `cnx run` writes beside its records: --new and --report.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {cnx, temporaryFolder} from '../helpers/command-line.js';
import {bookText, macroText} from '../helpers/replay.js';

const books = ['One', 'Two'].map(title => bookText(title)).join('\n');
const setUp = (t, ...statements) => temporaryFolder(t, {'books.mrk': books, 'm.bas': macroText(...statements)});
const read = (folder, name) => fs.readFileSync(path.join(folder, name), 'utf8');
const fieldsIn = (text, tags) => text.split('\n').filter(line => tags.test(line.slice(1, 4)));

test('--new gets the records that GenerateERecord derives, and without it the run says so', async t => {
	const folder = setUp(t);
	const run = async (...flags) => cnx(folder, ['run', 'OCLC!GenerateERecord', 'books.mrk', '--out', 'out.mrk', ...flags]);
	const without = await run();
	t.regex(without.stderr, /\nThe macro derived, created or exported 2 new records\. Add --new FILE to write them to a file\.\n$/);
	const {stderr, stdout} = await run('--new', 'new.mrk', '--json');
	t.regex(stderr, /\nWrote 2 new records to new\.mrk\.\n$/);
	t.deepEqual(stdout.trim().split('\n').map(line => JSON.parse(line).newRecords), [1, 1]);
	t.deepEqual(fieldsIn(read(folder, 'new.mrk'), /245|588/), ['One', 'Two'].flatMap(title => [`=245  10$a${title} :$bpoems.`, String.raw`=588  0\$aPrint version record.`]));
	t.deepEqual(fieldsIn(read(folder, 'out.mrk'), /./), fieldsIn(books, /./));
});

test('--new gets what was kept, saved or exported, once each, and nothing from a run that failed', async t => {
	const derive = (note, ...then) => ['CS.SetTopWindow 0', 'CS.DeriveNewRecord True', `CS.AddField 1, "590  ${note}"`, ...then];
	const folder = setUp(
		t,
		...derive('Scratch', 'CS.CloseRecord False'),
		...derive('Saved', 'CS.SaveToLocalFile False, False', 'CS.CloseRecord False'),
		...derive('Exported', 'CS.Export'),
		'CS.OpenWorkform "bks"',
		'CS.AddField 1, "590  Created"',
		'CS.SetTopWindow 0',
		'CS.GetField "245", 1, s$',
		'If InStr(s$, "Two") Then Error 5',
	);
	const {status} = await cnx(folder, ['run', 'm.bas', 'books.mrk', '--new', 'new.mrk']);
	t.is(status, 1);
	t.deepEqual(fieldsIn(read(folder, 'new.mrk'), /590|994|300/).map(line => line.slice(10, 18)), ['Saved', 'Exported', 'C0$bZZZ', 'Created']);
});

test('--new never writes over the records that were given, or over --out', async t => {
	const folder = setUp(t);
	const results = await Promise.all([['--new', './books.mrk'], ['--new', 'a.mrc', '--out', 'a.mrc'], ['--new', 'a.txt2']].map(flags => cnx(folder, ['run', 'm.bas', 'books.mrk', ...flags])));
	t.deepEqual(results.map(({status, stderr}) => [status, stderr.slice(0, 21)]), [[2, 'cnx: --new would writ'], [2, 'cnx: --new would writ'], [2, 'cnx: --new needs the ']]);
	t.deepEqual(fs.readdirSync(folder), ['books.mrk', 'm.bas']);
});

test('--report tells of changes, messages and failures in place of the diff', async t => {
	const folder = setUp(t, 'CS.AddField 1, "500  Note."', 'MsgBox "Added."', 'CS.GetField "245", 1, s$', 'If InStr(s$, "Two") Then x = 1 / 0');
	const {status, stdout} = await cnx(folder, ['run', 'm.bas', 'books.mrk', '--report', 'r.csv']);
	t.deepEqual([status, stdout], [1, '']);
	t.deepEqual(read(folder, 'r.csv').split('\r\n').slice(1), [
		'1,,One,changed,500 added,500,,500    Note.,',
		'1,,One,changed,message,,,,Added.',
		'2,,Two,failed,failure,,,,"Error 11: Division by zero (m.bas, line 7)"',
		'2,,Two,failed,message,,,,Added.',
		'',
	]);
});

test('a report of a run on a list has the run\'s messages and each record\'s changes', async t => {
	const folder = setUp(t, 'CS.GetListItem 2', 'CS.AddField 1, "500  Note."', 'MsgBox "Done."');
	await cnx(folder, ['run', 'm.bas', 'books.mrk', '--list', '--report', 'r.html']);
	const articles = [...read(folder, 'r.html').matchAll(/<article.*?>(.*)<\/article>/g)].map(([, markup]) => markup.replaceAll(/(?:<.*?>| )+/g, ' ').trim());
	t.deepEqual(articles, ['The whole run Message Done.', 'Record 2 Two 500 Note.']);
});

test('a run on a list that fails leaves every record as it came, even one that it had saved', async t => {
	const folder = setUp(t, 'CS.GetFirstItem', 'CS.AddField 1, "500  Note."', 'CS.GetNextItem', 'If InputBox("Fail?") = "y" Then Error 5');
	const written = async text => {
		fs.writeFileSync(path.join(folder, 'a.json'), JSON.stringify([{text}]));
		const {status} = await cnx(folder, ['run', 'm.bas', 'books.mrk', '--list', '--answers', 'a.json', '--out', 'out.mrk']);
		return [status, fieldsIn(read(folder, 'out.mrk'), /500/).length];
	};

	t.deepEqual([await written('n'), await written('y')], [[0, 1], [1, 0]]);
});
