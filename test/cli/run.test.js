import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import test from 'ava';
import {cliPath, cnx, temporaryFolder} from '../helpers/command-line.js';
import {bookText, lines, macroText} from '../helpers/replay.js';

const books = ['One', 'Two', 'Three'].map(title => `${bookText(title)}\n`);
const files = {
	'in.mrk': books.join(''),
	'note.bas': macroText('CS.AddField 1, "500  Note."', 'MsgBox "Done"'),
	'picky.bas': macroText('CS.GetField "245", 1, s$', 'If InStr(s$, "Three") = 0 Then CS.AddField 1, "500  Note."', 'If InStr(s$, "Two") Then Error 5'),
	'broken.bas': macroText('x = = 1'),
};

const read = (folder, name) => fs.readFileSync(path.join(folder, name), 'utf8');
const jsonOf = stdout => stdout.trim().split('\n').map(line => JSON.parse(line));

test('by default it prints messages and a diff, from a file or a pipe', async t => {
	const folder = temporaryFolder(t, files);
	t.deepEqual(await cnx(folder, ['run', 'note.bas', '-'], {input: books[0]}), {
		status: 0, stdout: lines('Record 1: One', '  Done', '+ 500    Note.', ''), stderr: lines('1 record: 1 changed, 0 unchanged, 0 failed.'),
	});
	t.deepEqual(await cnx(folder, ['run', 'note.bas']), {status: 0, stdout: 'Done\n', stderr: ''});
});

test('a failed record goes out unchanged and is reported, even over its own input', async t => {
	const folder = temporaryFolder(t, files);
	const {status, stdout, stderr} = await cnx(folder, ['run', 'picky.bas', 'in.mrk', '--out', 'in.mrk', '--json']);
	t.is(status, 1);
	t.deepEqual(jsonOf(stdout).map(({record, status, changed}) => [record, status, changed]), [[1, 'ok', true], [2, 'error', false], [3, 'ok', false]]);
	t.regex(stderr, /in\.mrk: record 2 at byte \d+: picky\.bas:6: error 5: Illegal function call\n {4}If InStr/);
	t.regex(stderr, /3 records: 1 changed, 1 unchanged, 1 failed\. Wrote in\.mrk\.\n$/);
	t.is(read(folder, 'in.mrk'), `${bookText('One', String.raw`=500  \\$aNote.`)}\n${books[1]}${books[2]}`);
});

test('a result too long for ISO 2709 is a failure, and its record is kept', async t => {
	const folder = temporaryFolder(t, {...files, 'long.bas': macroText('CS.AddField 1, "500  " & String(10000, "x")')});
	const {status, stdout} = await cnx(folder, ['run', 'long.bas', 'in.mrk', '--out', 'out.mrc', '--json']);
	await cnx(folder, ['convert', 'in.mrk', '--out', 'plain.mrc']);
	t.is(status, 1);
	t.regex(jsonOf(stdout)[0].error.message, /^The result cannot be written: .*500/);
	t.is(read(folder, 'out.mrc'), read(folder, 'plain.mrc'));
});

test('a macro that does not compile writes nothing, and is a status in JSON', async t => {
	const folder = temporaryFolder(t, files);
	const {status, stdout, stderr} = await cnx(folder, ['run', 'broken.bas', 'in.mrk', '--out', 'out.mrc', '--json']);
	t.is(status, 1);
	t.deepEqual(jsonOf(stdout).map(({status, error}) => `${status} ${error.line}`), Array.from({length: 3}, () => 'compile-error 4'));
	t.is(stderr.match(/broken\.bas:4:5: error/g).length, 1);
	t.false(fs.existsSync(path.join(folder, 'out.mrc')));
});

test('control characters never reach the terminal, and a repeated warning is shown once', async t => {
	const folder = temporaryFolder(t, {...files, 'loud.bas': macroText('MsgBox Chr(27) & "[2J" & Chr(129)', 'CS.AddField 1, "500  " & Chr(27)', 'CS.LoadProfile Chr(7)')});
	for (const flags of [['--trace'], ['--json']]) {
		const {stdout, stderr} = await cnx(folder, ['run', 'loud.bas', 'in.mrk', ...flags]);
		t.notRegex(stdout + stderr, /[\0-\u0009\u000B-\u001F\u007F-\u009F]/);
		t.regex(stdout, /\[2J/);
		t.is(stderr.match(/warning: LoadProfile/g).length, 1);
	}
});

test('a literal delimiter works, with a warning', async t => {
	const folder = temporaryFolder(t, {...files, 'sign.bas': macroText('CS.AddField 1, "650 0Tides ǂv Poetry."')});
	const {stdout, stderr} = await cnx(folder, ['run', 'sign.bas', 'in.mrk', '--json']);
	const [{rows, warnings}] = jsonOf(stdout);
	t.is(rows.at(-1), '650 0Tides ǂv Poetry.');
	t.regex(warnings[0], /^sign\.bas:4: .*ǂ/);
	t.is(stderr.match(/sign\.bas:4/g).length, 1);
});

test('an answer\'s letters reach the field, and a warning says that Connexion differs', async t => {
	const folder = temporaryFolder(t, {
		...files, 'ask.bas': macroText('CS.AddField 1, "500  " & InputBox("?")'), 'plain.json': '[{"text": "Signé"}]', 'spelled.json': '[{"text": "Sign&#x00E9;"}]',
	});
	const [plain, spelled] = await Promise.all(['plain.json', 'spelled.json'].map(async file => cnx(folder, ['run', 'ask.bas', 'in.mrk', '--answers', file])));
	t.regex(plain.stderr, /warning: .*Connexion itself would garble them/);
	t.regex(plain.stdout.normalize(), /\+ 500 {4}Signé\n/);
	t.regex(spelled.stdout, /\+ 500 {4}Signé\n/);
});

for (const [argv, message] of [
	[[], /needs a macro/],
	[['none.bas'], /Cannot read none\.bas/],
	[['note.bas', 'none.mrc'], /Cannot open none\.mrc/],
	[['note.bas', 'picky.bas'], /picky\.bas.*MARC/],
	[['note.bas', 'in.mrk', '--cursor', '0'], /--cursor: "0" is not/],
	[['note.bas', 'in.mrk', '--answers', 'in.mrk'], /--answers: in\.mrk.*not valid JSON/],
	[['note.bas', 'in.mrk', '--out', '-', '--to', 'xml', '--json'], /cannot share standard output/],
	[['note.bas', '--now', '2026-03-04', '--now', '2026-03-05'], /--now can only be set once/],
]) {
	test(`run ${argv.join(' ')} is refused`, async t => {
		const {status, stdout, stderr} = await cnx(temporaryFolder(t, files), ['run', ...argv]);
		t.deepEqual({status, stdout}, {status: 2, stdout: ''});
		t.regex(stderr, message);
	});
}

// Windows has no signal to send.
(process.platform === 'win32' ? test.skip : test)('Ctrl+C stops an endless macro and leaves no file behind', async t => {
	const folder = temporaryFolder(t, {'in.mrk': books[0], 'endless.bas': macroText('CS.HomeRecord', 'again: GoTo again')});
	const child = spawn(process.execPath, [cliPath, 'run', 'endless.bas', 'in.mrk', '--out', 'out.mrc', '--trace'], {cwd: folder});
	await once(child.stderr, 'data');
	child.kill('SIGINT');
	t.deepEqual(await once(child, 'close'), [130, null]);
	t.deepEqual(fs.readdirSync(folder).toSorted(), ['endless.bas', 'in.mrk']);
});
