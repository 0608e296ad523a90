import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {MacroLibrary} from '../../source/books/index.js';
import {temporaryFolder} from '../helpers/command-line.js';
import {testWithLinks} from '../helpers/systems.js';
import {hasParts} from '../helpers/parts.js';
import {foreignBook, source} from './compound-file.js';

function shelves(t, files) {
	const folder = temporaryFolder(t, {'extra/.keep': '', ...files});
	const at = name => path.join(folder, name);
	return {at, library: new MacroLibrary({folders: [at('extra')], profileFolder: () => at('profile')})};
}

test('a book is found by path or by name, in any case, with or without .mbk', t => {
	const {at, library} = shelves(t, {'extra/Mine.mbk': foreignBook({'Fix.SRC': source('it\u0092s'), 'FIX.BIN': 'x'}), 'profile/Own/Tool.txt': Buffer.from(`\uFEFF${source()}`, 'utf16le')});
	for (const reference of ['Mine!Fix', 'mine.MBK!fix', at('extra/Mine.mbk!Fix'), at('extra/MINE!Fix')]) {
		t.deepEqual(library.find(reference), {name: 'Mine!Fix', text: source('it’s'), path: at('extra/Mine.mbk')});
	}

	for (const reference of ['own!TOOL', 'Own.mbk!Tool.txt', at('profile/Own!Tool')]) {
		t.like(library.find(reference), {name: 'Own!Tool', text: source()});
	}
});

test('books are searched beside the macro, then in --macros, then in the profile', t => {
	const files = Object.fromEntries(['work', 'extra', 'profile'].map(place => [`${place}/Lib/A.bas`, source(place)]));
	const {at, library} = shelves(t, {
		...files, 'profile/Lib/B.bas': source('b'), 'work/main.bas': source(), 'work/Own/Main.bas': source(), 'work/Own/Part.bas': source('part'),
	});
	for (const from of [library.find(at('work/main.bas')), library.find(at('work/Own!Main'))]) {
		t.deepEqual(['Lib!A', 'Lib!B', 'Own!Part', String.raw`C:\Macros\Lib.mbk!A`].map(reference => library.find(reference, from).text), ['work', 'b', 'part', 'work'].map(text => source(text)));
	}

	t.is(library.find('Lib!A').text, source('extra'));
	t.is(library.find('Part', library.find(at('work/Own!Main'))).text, source('part'));
});

testWithLinks('a macro cannot name a file of the host', t => {
	const {at, library} = shelves(t, {'work/main.bas': source(), 'work/Lib/notes.txt': 'private', 'outside/Other.bas': source()});
	fs.symlinkSync(at('outside'), at('work/Linked'), 'junction');
	fs.symlinkSync(at('outside/Other.bas'), at('work/Lib/Link.bas'));
	const from = library.find(at('work/main.bas'));
	for (const reference of [at('outside/Other.bas'), at('outside!Other'), '../outside!Other', '..!Other', 'Lib!../../outside/Other', 'outside!Other', 'Linked!Other', 'Lib!Link', 'Lib!notes']) {
		t.throws(() => library.find(reference, from), {name: 'UserError'}, `the reference ${reference}`);
	}
});

test('a source stays the same object until its file changes', t => {
	const {at, library} = shelves(t, {'extra/Lib/A.bas': source()});
	t.is(library.find('Lib!A'), library.find('Lib!A'));
	fs.writeFileSync(at('extra/Lib/A.bas'), source('changed'));
	t.is(library.find('Lib!A').text, source('changed'));
});

test('a failed search says what was looked for, and what is near', t => {
	const {at, library} = shelves(t, {'extra/Essentials.mbk': foreignBook({'SwapWidgets.SRC': source()}), 'extra/Bad.mbk': 'not a book'});
	const cases = [
		['Esentials!SwapWidgets', 'There is no macro book Esentials. Did you mean Essentials?'],
		['Essentials!SwapWidget', 'The book Essentials has no macro named SwapWidget. Did you mean SwapWidgets?'],
		['Essentials!Zz', 'The book Essentials has no macro named Zz. It has SwapWidgets.'],
		['SwapWidgets', 'Cannot read SwapWidgets: no such file or folder. Did you mean Essentials!SwapWidgets?'],
		[at('none.bas'), /none\.bas: no such file/],
		[at('extra/Essentials.mbk'), /is a book\. Name one of its macros/],
		['Bad!A', /Bad\.mbk: it is not a macro book/],
	];
	for (const [reference, message] of cases) {
		t.throws(() => library.find(reference), {name: 'UserError', message});
	}

	t.throws(() => library.find('Essentials!Zz', library.find('Essentials!SwapWidgets')), {message: /It has SwapWidgets\.$/});
	t.throws(() => new MacroLibrary({folders: [at('none')]}), {message: /macro folder .*none: no such file/});
});

test('a folder gives its macros and those of the books below it, and nothing else', t => {
	const {at, library} = shelves(t, {
		'all/Broken.bas': 'no Basic here',
		'all/Plain.txt': source(),
		'all/Plain.bas': source(),
		'all/NoExtension': 'Global Const A = 1',
		'all/README.md': source(),
		'all/table.txt': 'sub\tsubtitle\nSub Saharan Africa\tf\n',
		'all/Plain.test.yaml': source(),
		'all/.git/hook.bas': source(),
		'all/inner/Book.mbk': foreignBook({'A.SRC': source(), 'Gone.DES': 'left over'}),
		'all/inner/Bad.mbk': '',
	});
	const {sources, faults} = library.macrosAt(at('all'));
	t.deepEqual(sources.map(({name}) => name), ['all!Broken', 'all!NoExtension', 'all!Plain', 'all!Plain.txt', 'Book!A']);
	t.deepEqual(faults, [{name: 'Bad', message: `Cannot read ${at('all/inner/Bad.mbk')}: it is empty`}]);
	t.is(library.find(at('all!Plain.txt')).path, at('all/Plain.txt'));
	t.deepEqual(library.macrosAt(at('all/README.md')).sources.map(({name}) => name), [at('all/README.md')]);
});

test('a damaged book names the macro that is lost, and gives the rest', t => {
	const bytes = foreignBook({'Good.SRC': source(), 'Good.DES': 'Fine', 'Lost.SRC': source()});
	bytes.writeInt32LE(1e6, bytes.indexOf(Buffer.from('Lost.SRC', 'utf16le')) + 116);
	const {at, library} = shelves(t, {'extra/Hurt.mbk': bytes});
	const message = `Cannot read Lost in ${at('extra/Hurt.mbk')}: its source is damaged`;
	hasParts(t, library.books()[0], {isWritable: false, macros: [{name: 'Good', description: 'Fine'}], faults: [{name: 'Hurt!Lost', message}]});
	t.is(library.find('Hurt!Good').text, source());
	t.throws(() => library.find('Hurt!Lost'), {message});
});
