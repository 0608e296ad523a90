import fs from 'node:fs';
import {once} from 'node:events';
import {fileURLToPath} from 'node:url';
import test from 'ava';
import {cnx, temporaryFolder} from '../helpers/command-line.js';
import {at, LanguageClient, rangeOf} from '../helpers/language-client.js';

function start(t, folder, flags) {
	const client = new LanguageClient(folder, flags);
	t.teardown(() => client.server.kill());
	return client;
}

const messages = diagnostics => diagnostics.map(({message}) => message);

const macro = [
	'Option Explicit',
	'Sub Main',
	'  Dim CS As Object, total%, [𝄞] \' See [this](a)',
	'  MsgBox [𝄞] & totl',
	'  CS.GetFeild "245", 1, total',
	'End Sub',
].join('\r\n');

test('an editor gets problems as it types, fixes, completion, help, names and structure', async t => {
	const client = start(t, temporaryFolder(t), ['--clientProcessId=0']);
	const {capabilities} = await client.initialize({
		textDocument: {hover: {contentFormat: ['markdown']}, signatureHelp: {signatureInformation: {parameterInformation: {labelOffsetSupport: true}}}},
	});
	t.true(capabilities.completionProvider.triggerCharacters.includes('.'));
	const uri = client.uriOf('fix.bas');

	const diagnostics = await client.open('fix.bas', macro);
	t.deepEqual(diagnostics, [
		{
			range: rangeOf(3, 16, 20), severity: 1, source: 'cnx', message: 'totl is not declared. Did you mean total?',
		},
		{
			range: rangeOf(4, 5, 13), severity: 2, source: 'cnx', message: 'Connex.Client has no command GetFeild. Did you mean GetField?',
		},
	]);
	await t.throwsAsync(client.ask('prepareRename', 'fix.bas', at(2, 21)), {message: /^Fix the errors first/});

	const fixes = await client.ask('codeAction', 'fix.bas', {range: rangeOf(3, 17, 17), context: {diagnostics}});
	t.deepEqual(fixes.map(({title, edit}) => [title, edit.changes]), [['Change to total', {[uri]: [{range: rangeOf(3, 16, 20), newText: 'total'}]}]]);
	t.deepEqual(await client.change('fix.bas', rangeOf(3, 16, 20), 'total'), diagnostics.slice(1));

	const choices = await client.ask('completion', 'fix.bas', at(4, 9));
	t.deepEqual(choices.find(({label}) => label === 'GetField').textEdit, {range: rangeOf(4, 5, 9), newText: 'GetField'});
	t.deepEqual(await client.change('fix.bas', rangeOf(4, 5, 13), 'GetField'), []);

	const {signatures: [{label, parameters}], activeParameter} = await client.ask('signatureHelp', 'fix.bas', at(4, 24));
	t.regex(label.slice(...parameters[activeParameter].label), /^out \w+$/);
	t.deepEqual(await client.ask('hover', 'fix.bas', at(3, 17)), {
		contents: {kind: 'markdown', value: '```oml\ntotal As Integer\n```\nA variable of Main. See \\[this\\](a)'}, range: rangeOf(3, 16, 21),
	});

	const ranges = [rangeOf(2, 20, 25), rangeOf(3, 16, 21), rangeOf(4, 24, 29)];
	t.deepEqual(await client.ask('definition', 'fix.bas', at(4, 999)), {uri, range: ranges[0]});
	t.deepEqual(await client.ask('references', 'fix.bas', {...at(4, 25), context: {includeDeclaration: true}}), ranges.map(range => ({uri, range})));
	t.deepEqual(await client.ask('prepareRename', 'fix.bas', at(2, 21)), ranges[0]);
	t.deepEqual(await client.ask('rename', 'fix.bas', {...at(2, 21), newName: 'sum'}), {changes: {[uri]: ranges.map(range => ({range, newText: 'sum'}))}});
	t.deepEqual(await client.ask('documentSymbol', 'fix.bas'), [{
		name: 'Main', kind: 12, detail: 'Sub Main()', range: {start: {line: 1, character: 0}, end: {line: 5, character: 7}}, selectionRange: rangeOf(1, 4, 8), children: [],
	}]);
	t.deepEqual(await client.ask('foldingRange', 'fix.bas'), [{startLine: 1, endLine: 4}]);

	await client.change('fix.bas', rangeOf(0, 0, 1), '');
	t.deepEqual(await client.close('fix.bas'), []);
	t.is(await client.ask('hover', 'fix.bas', at(3, 17)), null);
	t.is(await client.stop(), 0);
});

test('includes are found in the workspace, in open texts and in .mbk books', async t => {
	const folder = temporaryFolder(t, {'Lib/Shared.bas': 'Global total&', 'Source/Packed.bas': 'Sub Greet\nEnd Sub'});
	await cnx(folder, ['book', 'pack', 'Source', 'Book.mbk']);
	const client = start(t, folder);
	await client.initialize();
	const text = 'Option Explicit\n\'$Include: "Lib!Shared"\n\'$Include: "Book!Packed"\nSub Main\ntotal = 1\nGreet\nEnd Sub';
	t.deepEqual(await client.open('untitled:1', text), []);
	t.deepEqual(await client.ask('definition', 'untitled:1', at(1, 14)), {uri: client.uriOf('Lib/Shared.bas'), range: rangeOf(0, 0, 0)});
	const {contents} = await client.ask('hover', 'untitled:1', at(4, 1));
	t.deepEqual(contents, {kind: 'plaintext', value: 'total As Long\nA variable that procedures share. From Lib!Shared.'});

	const {uri, range} = await client.ask('definition', 'untitled:1', at(5, 1));
	const copy = fileURLToPath(uri);
	t.deepEqual([fs.readFileSync(copy, 'utf8').split('\r\n')[range.start.line], fs.statSync(copy).mode & 0o222], ['Sub Greet', 0]);

	const afterEdit = client.nextDiagnostics('untitled:1');
	await client.open('Lib/Shared.bas', 'Global count&');
	t.deepEqual(messages(await afterEdit), ['total is not declared']);
	const afterClosing = client.nextDiagnostics('untitled:1');
	await client.close('Lib/Shared.bas');
	t.deepEqual(await afterClosing, []);

	await client.open('slips.bas', '\'$Include: "Lib!Shard"\n\'$Include: "Bok.mbk!Packed"');
	const fixes = await client.ask('codeAction', 'slips.bas', {range: {start: {line: 0, character: 0}, end: {line: 1, character: 0}}, context: {diagnostics: []}});
	t.deepEqual(fixes.flatMap(({edit}) => Object.values(edit.changes).flat()), [{range: rangeOf(0, 16, 21), newText: 'Shared'}, {range: rangeOf(1, 12, 15), newText: 'Book'}]);

	await client.stop();
	t.false(fs.existsSync(copy));
});

test('the server ends when its editor goes away, and tells a person what it is for', async t => {
	const folder = temporaryFolder(t);
	const client = start(t, folder);
	await client.initialize();
	client.server.stdin.end();
	await once(client.server, 'exit');
	t.deepEqual(await cnx(folder, ['lsp']), {status: 2, stdout: '', stderr: 'cnx: This command is for an editor to start, as cnx lsp --stdio. See cnx lsp --help.\n'});
});
