import test from 'ava';
import {MacroLibrary, overridingBook} from '../../source/books/index.js';
import {cnx, temporaryFolder} from '../helpers/command-line.js';
import {startScreen} from '../helpers/terminal.js';
import {macro, tides} from '../ui/fixtures.js';

const profileBooks = 'home/drives/C/Users/Cataloger/AppData/Roaming/OCLC/Connex/Macros';
const mine = macro('CS.AddField 1, "590  Mine."');

function overriddenIn(folder) {
	const books = new MacroLibrary({folders: [folder]}).books();
	return books.flatMap(book => book.macros.map(({source}) => source.name).filter(name => overridingBook(books, book, name)));
}

test('a book overrides only the macros that it has, in any case, and a damaged one overrides all', t => {
	t.deepEqual(overriddenIn(temporaryFolder(t, {'dewey/FOURFIG.bas': mine, 'Other/Sanborn.bas': mine})), ['Dewey!FourFig']);
	t.deepEqual(overriddenIn(temporaryFolder(t, {'Dewey.mbk': 'not a book'})), ['Dewey!FourFig', 'Dewey!Sanborn']);
});

test('cnx run takes the user\'s macro without --home, also when another macro calls it', async t => {
	const folder = temporaryFolder(t, {'one.mrk': tides, 'call.bas': macro('CS.RunMacro "OCLC!Generate043"'), [`${profileBooks}/OCLC/Generate043.bas`]: mine});
	for (const {stdout} of await Promise.all(['OCLC!Generate043', 'call.bas'].map(name => cnx(folder, ['run', name, 'one.mrk', '--to', 'mrk'])))) {
		t.regex(stdout, /^=590 .*Mine/m);
	}
});

test('cnx book list says which macros are overridden', async t => {
	const folder = temporaryFolder(t, {[`${profileBooks}/OCLC/Add33x.bas`]: mine});
	const [text, json] = await Promise.all([cnx(folder, ['book', 'list']), cnx(folder, ['book', 'list', '--json'])]);
	t.deepEqual(text.stdout.match(/\S+(?= +\(overridden by .*Macros.OCLC\))/g), ['Add33x']);
	t.deepEqual(json.stdout.trim().split('\n').map(line => JSON.parse(line)).filter(item => item.overriddenBy).map(item => item.macro), ['OCLC!Add33x']);
});

test('the macro manager marks the bundled macro as overridden', async t => {
	const screen = await startScreen(t, ['--macros', 'books'], {files: {'books/Dewey/Sanborn.bas': mine}});
	screen.press('Ctrl+K');
	screen.type('manage macros\r');
	await screen.see(/Sanborn .*overridden/);
	t.is(screen.text.match(/overridden/g).length, 1);
});

test('the macro list has one row for the name, and it runs the user\'s macro, as its key does', async t => {
	const screen = await startScreen(t, ['one.mrk', '--macros', 'books'], {files: {'one.mrk': tides, 'books/oclc/Add33x.bas': mine}});
	screen.press('Ctrl+G');
	screen.type('add33x');
	await screen.seeNo('Everyday!AddNote');
	await screen.see(/oclc!Add33x +F7/);
	t.is(screen.text.match(/oclc!add33x/gi).length, 1);
	screen.press('Enter');
	await screen.see(/3 590 +Mine/);
	screen.press('F7');
	await screen.see(/4 590 +Mine/);
});
