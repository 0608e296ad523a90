import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import test from 'ava';
import {folderFlags, replayArguments, testArguments} from '../../editors/vscode/source/command-lines.js';
import {isMacro} from '../../editors/vscode/source/recognize.js';
import {MacroLibrary} from '../../source/books/index.js';
import {cnx, temporaryFolder} from '../helpers/command-line.js';
import {loadGrammar} from '../helpers/textmate.js';

const manifest = createRequire(import.meta.url)('../../editors/vscode/package.json');

test('only a macro is taken from another language', t => {
	const takes = (file, text) => isMacro(file, () => text);
	const usesClient = 'Sub Main\nSet CS = CreateObject("Connex.Client")\nEnd Sub';
	t.deepEqual(manifest.contributes.languages[0].extensions, ['.oml']);
	t.true(takes('Fix.txt', '\' MacroName:Fix\r\n'));
	t.true(takes('FIX.BAS', usesClient));
	t.true(takes('fix.vb', usesClient));
	t.false(takes('Module1.bas', 'Sub Main\nMsgBox "MacroName: none"\nEnd Sub'));
	t.false(takes('notes.txt', 'Macros create "Connex.Client" first.'));
	t.false(takes('README.md', usesClient));
});

test('the commands replay a macro without changing the records, and run its own tests', async t => {
	const records = '=LDR  00000nam a2200000 i 4500\n=245  00$aTides.\n';
	const folder = temporaryFolder(t, {
		'my macros/Note.bas': '\'$Include "Lib!Text"\nSub Main\nSet CS = CreateObject("Connex.Client")\nCS.AddField 1, "500  " & InputBox("Note?", "", Usual)\nEnd Sub',
		'my macros/Note.test.yaml': '',
		'books/Lib/Text.bas': 'Const Usual = "Signed."',
		'one.mrk': records,
	});
	const [macro, file] = ['my macros/Note.bas', 'one.mrk'].map(name => path.join(folder, name));
	const flags = manifest.contributes.configuration.properties['oml.replayFlags'].default;
	const {stdout} = await cnx(folder, [...replayArguments(macro, file, flags), ...folderFlags([path.join(folder, 'books')])]);
	t.regex(stdout, /^\+ ?500 +Signed\.$/m);
	t.is(fs.readFileSync(file, 'utf8'), records);
	t.deepEqual(testArguments(macro), ['test', path.join(folder, 'my macros', 'Note.test.yaml')]);
	t.deepEqual(testArguments(path.join(folder, 'books', 'Other.bas')), ['test', path.join(folder, 'books')]);
});

const awkward = [
	'\'$Include: "Book!Macro"',
	'Rem $CStrings',
	'Done: x.Rem = Remark & Rem$ \' not "a string"',
	'On Error GoTo Done: Rem "gone"',
	'If [it\'s If]$ = "a ""b"" \' c" Then CS.GetField$ "245", &HAC00&, Mid$(s, 1.5e-3)',
	'text% = Left1 + Left% + a&b + form.Text + .5',
	'MsgBox "not closed',
];

test('the grammar, as VS Code reads it, colors every word as the screen does', async t => {
	const {differences} = await loadGrammar();
	const bundled = new MacroLibrary().books().flatMap(book => book.macros.flatMap(({source}) => source.text.split(/\r?\n/)));
	t.true(bundled.length > 1000);
	t.deepEqual([...awkward, ...bundled].flatMap(line => differences(line)), []);
});
