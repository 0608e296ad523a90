import test from 'ava';
import {cnx, temporaryFolder} from '../helpers/command-line.js';
import {bookText, lines, macroText} from '../helpers/replay.js';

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
