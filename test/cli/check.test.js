import test from 'ava';
import {cnx, temporaryFolder} from '../helpers/command-line.js';

const files = {
	'Book/Tools.bas': 'Function Twice(s$)\nTwice = s & s\nEnd Function',
	'Book/Good.bas': '\'$Include "Book!Tools"\nSub Main\nSet CS = CreateObject("Connex.Client")\nCS.AddFeild 1, Twice("a")\nEnd Sub',
	'bad.bas': 'Sub Main\n  x = (1\nEnd Sub',
};

test('warnings leave a check passing, unless it is strict', async t => {
	const folder = temporaryFolder(t, files);
	const {status, stdout, stderr} = await cnx(folder, ['check', 'Book']);
	t.deepEqual([status, stdout], [0, 'Checked 2 macros: 0 errors, 1 warning\n']);
	t.regex(stderr, /^Book!Good:4:4: warning: .*Did you mean AddField\?/);
	t.like(await cnx(folder, ['check', '--strict', 'Book!Good']), {status: 1});
});

test('--json gives an object a macro', async t => {
	const {status, stdout} = await cnx(temporaryFolder(t, files), ['check', '--json', 'bad.bas']);
	t.is(status, 1);
	t.deepEqual(JSON.parse(stdout), {
		macro: 'bad.bas',
		ok: false,
		diagnostics: [{
			severity: 'error', line: 2, column: 9, message: 'Expected ")", but found the end of the line',
		}],
	});
});

test('a missing file is wrong usage, and the rest are still checked', async t => {
	const {status, stdout, stderr} = await cnx(temporaryFolder(t, files), ['check', 'gone.bas', 'bad.bas']);
	t.deepEqual([status, stdout], [2, 'Checked 1 macro: 1 error, 0 warnings\n']);
	t.regex(stderr, /Cannot read gone\.bas/);
});
