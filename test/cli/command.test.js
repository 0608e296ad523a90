import test from 'ava';
import {cnx, temporaryFolder} from '../helpers/command-line.js';
import {bookText, lines, macroText} from '../helpers/replay.js';

const macro = {'hello.bas': 'Sub Main\nMsgBox "hello"\nEnd Sub\n'};

test('every command has help with examples, also as cnx help COMMAND', async t => {
	const folder = temporaryFolder(t);
	for (const name of ['run', 'check', 'test', 'convert', 'import', 'book']) {
		const {stdout} = await cnx(folder, ['help', name]);
		t.regex(stdout, new RegExp(String.raw`Examples\n[\s$]+cnx ${name}\b`));
	}
});

test('the flags of all commands may stand before the command', async t => {
	const {status, stdout} = await cnx(temporaryFolder(t, macro), ['--home', 'run', '--macros=.', 'run', 'hello.bas']);
	t.deepEqual([status, stdout.trim()], [0, 'hello']);
});

test('an unknown flag is named beside the known ones', async t => {
	const {status, stderr} = await cnx(temporaryFolder(t, macro), ['run', 'hello.bas', '--output=x']);
	t.is(status, 2);
	t.regex(stderr, /Unknown flag --output\. .*--also-open, .*--out, /);
});

test('records given in place of the macro are recognized', async t => {
	const {status, stderr} = await cnx(temporaryFolder(t, {...macro, 'one.mrc': '00026nam a2200025   4500\u001E\u001D'}), ['run', 'one.mrc', 'hello.bas']);
	t.is(status, 2);
	t.regex(stderr, /The macro comes first/);
});

const files = {
	'quiet.bas': macroText(),
	'sound.mrk': bookText(),
	'damaged.json': '[{"leader": "00000nam a2200000 i 4500", "fields": [{"001": "1"}]}, {"leader": 5, "fields": 5}]',
	'right.test.yaml': lines('version: 1', 'macro: quiet.bas', 'expect: {}'),
	'malformed.test.yaml': lines('version: 1', 'macro: gone.bas'),
};

for (const [command, expected, summary] of [
	['run quiet.bas sound.mrk --out out.mrk', 0, /1 unchanged, 0 failed\./],
	['run quiet.bas damaged.json --out out.mrk', 1, /0 failed, 1 rejected\./],
	['run quiet.bas --timeout 0', 2, /seconds above 0/],
	['test right.test.yaml', 0, /1 passed/],
	['test . --jobs 1', 2, /gone\.bas/],
	['check gone.bas', 2, /gone\.bas/],
]) {
	test(`cnx ${command} gives ${expected}`, async t => {
		const {status, stdout, stderr} = await cnx(temporaryFolder(t, files), command.split(' '));
		t.is(status, expected);
		t.regex(stdout + stderr, summary);
	});
}
