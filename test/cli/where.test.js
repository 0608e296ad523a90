import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {cnx, temporaryFolder} from '../helpers/command-line.js';
import {mrkOf} from '../helpers/open-file.js';

const link = '=856  40$uhttps://example.org';
const note = String.raw`=500  \\$aOnline.`;
const macroOf = statements => `Sub Main\nSet CS = CreateObject("Connex.Client")\n${statements}\nEnd Sub\n`;
const files = {
	'in.mrk': mrkOf('A', ['B', link], 'Caf{acute}e', ['D', link]),
	'note.bas': macroOf('CS.AddField 1, "500  Online."'),
	'walk.bas': macroOf('ok = CS.GetFirstItem\nDo While ok\nCS.AddField 1, "500  Online."\nok = CS.GetNextItem\nLoop'),
};

test('convert --where writes only what it finds, and keeps an input that it writes over', async t => {
	const folder = temporaryFolder(t, files);
	const {status, stderr} = await cnx(folder, ['convert', 'in.mrk', '--where', 'has:856 not ti:d', '--out', 'in.mrk']);
	t.deepEqual([status, stderr], [0, 'The original is kept as in.mrk.bak.\nWrote 1 of 4 records to in.mrk.\n']);
	t.deepEqual(['in.mrk', 'in.mrk.bak'].map(name => fs.readFileSync(path.join(folder, name), 'utf8')), [mrkOf(['B', link]), files['in.mrk']]);
});

for (const way of [['note.bas'], ['walk.bas', '--list']]) {
	test(`run ${way.join(' ')} --where passes the other records through`, async t => {
		const {status, stdout, stderr} = await cnx(temporaryFolder(t, files), ['run', ...way, 'in.mrk', '--where', 'has:856', '--to', 'mrk']);
		t.deepEqual([status, stderr], [0, '4 records: 2 changed, 0 unchanged, 0 failed, 2 skipped.\n']);
		t.is(stdout, mrkOf('A', ['B', note, link], 'Caf{acute}e', ['D', note, link]));
	});
}

test('--json has an object for each record that was picked, under its number in the input', async t => {
	const {stdout} = await cnx(temporaryFolder(t, files), ['run', 'note.bas', 'in.mrk', '--where', 'has:856', '--json']);
	t.deepEqual(stdout.trim().split('\n').map(line => JSON.parse(line).record), [2, 4]);
});

test('a malformed search stops the command before it writes', async t => {
	const folder = temporaryFolder(t, files);
	const {status, stderr} = await cnx(folder, ['convert', 'in.mrk', '--where', 'ti:(a', '--out', 'out.mrk']);
	t.deepEqual([status, stderr, fs.existsSync(path.join(folder, 'out.mrk'))], [2, 'cnx: --where: A parenthesis is not closed.\n', false]);
});

test('--where needs records', async t => {
	const {status, stderr} = await cnx(temporaryFolder(t, files), ['run', 'note.bas', '--where', 'has:856']);
	t.deepEqual([status, stderr], [2, 'cnx: --where picks among the records that were given, and no file of records was named.\n']);
});
