import os from 'node:os';
import path from 'node:path';
import test from 'ava';
import {MacroLibrary} from '../../source/books/index.js';
import {expandFlags, expandPaths} from '../../source/cli/expand-arguments.js';
import {foreignBook} from '../books/compound-file.js';
import {cnx, temporaryFolder} from '../helpers/command-line.js';
import {pretendSystem} from '../helpers/systems.js';
import {startScreen} from '../helpers/terminal.js';

const saying = text => `Sub Main\nMsgBox "${text}"\nEnd Sub\n`;
const titled = title => `=LDR  00000nam a2200000 i 4500\n=245  00$a${title}\n`;

test('wildcards match files and folders in any capitals, in order, and leave hidden names out', t => {
	const names = ['b.mrc', 'A.MRC', '.old.mrc', 'amrc', 'c.mrc.bak', 'v (1)+.xml', 'jan/x.mrc', 'feb/x.mrc', 'mar/y.mrc'];
	const folder = temporaryFolder(t, Object.fromEntries(names.map(name => [name, ''])));
	const expand = pattern => expandPaths([path.join(folder, pattern)]).map(file => path.relative(folder, file).replaceAll(path.sep, '/'));
	t.deepEqual(expand('*.mrc'), ['A.MRC', 'b.mrc']);
	t.deepEqual(expand('.*'), ['.old.mrc']);
	t.deepEqual(expand('?mrc'), ['amrc']);
	t.deepEqual(expand('v (?)+.*'), ['v (1)+.xml']);
	t.deepEqual(expand('*/x.mrc'), ['feb/x.mrc', 'jan/x.mrc']);
	t.deepEqual(expand('*.json'), ['*.json']);
});

test('a tilde is the home folder at the start of a path, and text anywhere else', t => {
	const home = os.homedir();
	t.deepEqual(expandPaths(['~', '~/a.mrc', '~a.mrc', 'a/~/b', '-']), [home, `${home}/a.mrc`, '~a.mrc', 'a/~/b', '-']);
	const flags = {
		out: String.raw`~\a.mrc`, macros: ['~/books'], bind: ['F7=~/fix.bas'], where: '~', json: true,
	};
	t.deepEqual(expandFlags(flags), {
		...flags, out: String.raw`${home}\a.mrc`, macros: [`${home}/books`], bind: [`F7=${home}/fix.bas`],
	});
});

for (const [system, expected] of [['win32', [os.devNull, '-', 'null']], ['linux', ['NUL', 'con', 'null']]]) {
	test.serial(`--out nul and --out con on ${system}`, t => {
		pretendSystem(t, system);
		t.deepEqual(['NUL', 'con', 'null'].map(out => expandFlags({out}).out), expected);
	});
}

test('a command gets the files of a pattern that the shell left alone', async t => {
	const folder = temporaryFolder(t, {'b.mrk': titled('Two'), 'a.mrk': titled('One')});
	const {stdout} = await cnx(folder, ['convert', '*.mrk', '--to', 'mrk']);
	t.deepEqual(stdout.match(/(?<=\$a)\w+/g), ['One', 'Two']);
});

test('Book:Macro names the same macro as Book!Macro', t => {
	const folder = temporaryFolder(t, {'Mine.mbk': foreignBook({'Say.SRC': saying('one')}), 'Hey!/Ours/Say.bas': saying('two')});
	const library = new MacroLibrary({folders: [folder]});
	for (const book of ['Mine', 'mine.mbk', path.join(folder, 'Mine.mbk'), path.join(folder, 'Hey!', 'Ours')]) {
		t.deepEqual(library.find(`${book}:say`), library.find(`${book}!Say`));
	}

	t.deepEqual(library.macrosAt('OCLC:Add33x').sources.map(({name}) => name), ['OCLC!Add33x']);
	t.throws(() => library.find('Mine:Sya'), {message: /^The book Mine has no macro named Sya/});
});

test('a key that is bound to Book:Macro shows the macro\'s name, and runs it', async t => {
	const screen = await startScreen(t, ['a.mrk', '--bind', 'F9=Mine:Greet'], {files: {'a.mrk': titled('One'), 'Mine/Greet.bas': saying('Hello there')}, columns: 160});
	await screen.see('F9 Greet');
	screen.press('F9');
	await t.notThrowsAsync(screen.see('Hello there'));
});
