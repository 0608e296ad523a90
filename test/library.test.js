import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import test from 'ava';
import Record from 'marc-record-js';
import typescript from 'typescript';
import {temporaryFolder} from './helpers/command-line.js';
import {lines, macroText} from './helpers/replay.js';
import {hasParts} from './helpers/parts.js';
import {compileMacro, loadMacro} from 'connexion-sim';

const text = ['LDR    00000nam a2200000 i 4500', '245 10 ‡aTides.'].join('\n');
const addNote = macroText('CS.AddField 1, "500  " & InputBox("Note?")');

test('a macro runs on a marc-record-js record and gives a new one', async t => {
	const given = Record.fromString(text);
	const result = await compileMacro(addNote).run(given, {answers: [{text: 'Signed.'}]});
	hasParts(t, result, {status: 'ok', changed: true, rows: ['24510Tides.', '500  Signed.']});
	t.is(result.record.toString(), `${text}\n500    ‡aSigned.`);
	t.is(given.toString(), text);
});

test('a macro with errors has diagnostics, and its runs fail', async t => {
	const macro = compileMacro(macroText('x = = 1'), {name: 'bad'});
	hasParts(t, macro, {ok: false, diagnostics: [{severity: 'error', macro: 'bad', line: 4}]});
	t.like(await macro.run(Record.fromString(text)), {status: 'compile-error', changed: false});
});

test('a macro is loaded from a book, and runs with no record', async t => {
	const folder = temporaryFolder(t, {'Mine/Where.bas': macroText('MsgBox CS.ItemType')});
	hasParts(t, await loadMacro('Mine!Where', {macros: [folder]}).run(), {messages: ['-1'], record: undefined});
	t.throws(() => loadMacro('Mine!Gone', {macros: [folder]}), {message: /no macro named Gone/});
});

test('the declarations serve a consumer that has no other types', t => {
	const folder = temporaryFolder(t, {
		'use.mts': lines(
			'import {compileMacro} from "connexion-sim";',
			'const {record, status} = await compileMacro("").run({leader: "", fields: []}, {answers: [{button: "OK"}]});',
			'export const leader: string = record.leader;',
			'export const wrong: number = status;',
		),
	});
	for (const name of ['package.json', 'dist/types']) {
		fs.cpSync(fileURLToPath(new URL(`../${name}`, import.meta.url)), path.join(folder, 'node_modules/connexion-sim', name), {recursive: true});
	}

	const program = typescript.createProgram([path.join(folder, 'use.mts')], {
		strict: true, module: typescript.ModuleKind.Node16, types: [], lib: ['lib.es2020.d.ts'], skipDefaultLibCheck: true,
	});
	const faults = typescript.getPreEmitDiagnostics(program).map(({file, start}) => file.text.slice(start, start + 5));
	t.deepEqual(faults, ['wrong']);
});
