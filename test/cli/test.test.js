import {spawn} from 'node:child_process';
import {on, once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import test from 'ava';
import {SaxesParser} from 'saxes';
import {cliPath, cnx, temporaryFolder} from '../helpers/command-line.js';
import {lines, macroText} from '../helpers/replay.js';
import {hasParts} from '../helpers/parts.js';

const files = {
	'say.bas': macroText('MsgBox "<Hello>"'),
	'tests/say.test.yaml': lines('version: 1', 'macro: ../say.bas', 'cases:', '- {name: right, expect: {messages: [<Hello>]}}', '- {name: "wrong # & odd", expect: {messages: [Bye]}}'),
};

test('it finds tests below the folder, shows what differs, and writes JUnit and lcov', async t => {
	const folder = temporaryFolder(t, files);
	const {status, stdout} = await cnx(folder, ['test', '--junit', 'reports/junit.xml', '--lcov', 'reports/lcov.info']);
	t.is(status, 1);
	t.regex(stdout, /^ok .* › right\nFAIL .*say\.test\.yaml:5 › wrong # & odd\n {4}messages .*\n {6}- Bye\n {6}\+ <Hello>\n\n2 tests: 1 passed, 1 failed\.\n$/);
	const elements = [];
	const parser = new SaxesParser();
	parser.on('opentag', ({name, attributes}) => elements.push(`${name} ${attributes.failures ?? attributes.name ?? ''}`.trim()));
	parser.write(fs.readFileSync(path.join(folder, 'reports/junit.xml'), 'utf8')).close();
	t.deepEqual(elements, ['testsuites 1', 'testsuite 1', 'testcase right', 'testcase wrong # & odd', 'failure']);
	t.regex(fs.readFileSync(path.join(folder, 'reports/lcov.info'), 'utf8'), /^SF:say\.bas\n[^]*DA:4,2\n/);
});

test('TAP and JSON have standard output to themselves', async t => {
	const folder = temporaryFolder(t, files);
	const tap = await cnx(folder, ['test', '--tap', '--coverage']);
	t.regex(tap.stdout, /^TAP version 13\nok 1 - .*right\nnot ok 2 - .*wrong \\# & odd\n(?: {2}.*\n)+1\.\.2\n$/);
	const json = await cnx(folder, ['test', '--json', '--match', 'WRONG']);
	hasParts(t, JSON.parse(json.stdout), {ok: false, line: 5, differences: [{key: 'messages', expected: ['Bye'], actual: ['<Hello>']}]});
});

test('finding no test is a failure', async t => {
	const {status, stderr} = await cnx(temporaryFolder(t), ['test']);
	t.is(status, 1);
	t.regex(stderr, /No NAME\.test\.yaml file was found/);
});

test('--watch runs again when the macro is saved', async t => {
	const folder = temporaryFolder(t, files);
	const child = spawn(process.execPath, [cliPath, 'test', '--watch', '--json', '--match', 'wrong'], {cwd: folder});
	const verdicts = [];
	for await (const [chunk] of on(child.stdout, 'data')) {
		verdicts.push(JSON.parse(chunk).verdict);
		if (verdicts.at(-1) === 'passed') {
			break;
		}

		fs.writeFileSync(path.join(folder, 'say.bas'), macroText('MsgBox "Bye"'));
	}

	child.kill();
	await once(child, 'close');
	t.deepEqual([verdicts[0], verdicts.at(-1)], ['failed', 'passed']);
});
