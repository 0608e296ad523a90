import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import test from 'ava';
import {pathFrom} from '../../source/client/actions/typed-path.js';
import {commonStart, listFolder, matchingItems} from '../../source/ui/files/folder-listing.js';
import {foreignBook, source} from '../books/compound-file.js';
import {temporaryFolder} from '../helpers/command-line.js';
import {mrkOf} from '../helpers/open-file.js';
import {startScreen} from '../helpers/terminal.js';
import {macro} from './fixtures.js';

const files = {
	'loads/january.mrk': mrkOf('Pears', 'Apples'),
	'loads/january-2.mrk': mrkOf('Figs', 'Limes'),
	'loads/load.001': mrkOf('Dates'),
	'loads/.hidden.mrk': '',
	'loads/old/x': '',
	'notes.txt': 'Not MARC at all.\n',
	'Mine.mbk': foreignBook({'Fix.SRC': source()}),
	'Texts/Tidy.bas': macro(),
};

test('the list has the usual files, then the folders, and others by the start of their names', t => {
	const listing = listFolder(path.join(temporaryFolder(t, files), 'loads'));
	const namesFor = text => matchingItems(listing, text, ['.mrk']).map(({name}) => name);
	t.deepEqual(namesFor(''), ['january-2.mrk', 'january.mrk', 'old', '..']);
	t.deepEqual([namesFor('Y.MRK'), namesFor('lo'), namesFor('001'), namesFor('.h')], [['january.mrk'], ['load.001'], [], ['.hidden.mrk']]);
	t.is(commonStart(listing.items, 'JA'), 'january');
});

test('a path may be in quotes, as a terminal writes a dropped file', t => {
	t.deepEqual([' "a b.mrc" ', '\'a b.mrc\''].map(typed => pathFrom(typed)), ['a b.mrc', 'a b.mrc']);
});

test.serial('the picker goes into folders, completes with Tab, and stays open on a file that it cannot read', async t => {
	const screen = await startScreen(t, [], {files});
	screen.press('Alt+O');
	screen.type('note\r');
	await screen.see('Open MARC File', 'notes.txt is not a MARC file');
	screen.press('Ctrl+U');
	screen.type('loa\tj\t');
	await screen.see(`> loads${path.sep}january `, '1 of 2');
	screen.type('.\r');
	await screen.see('(january.mrk)', 'Apples');
	screen.press('F3');
	screen.type('pears\r');
	await screen.see('Only: pears', 'Esc show all');
	t.notRegex(screen.text, /Apples/);
});

test.serial('a file can be opened in a named encoding', async t => {
	const screen = await startScreen(t, [], {files: {'greek.mrk': Buffer.from(mrkOf('A\u00E1', 'B'), 'latin1')}});
	screen.press('Alt+F');
	screen.type('ewindows-1253\rgreek\r');
	await screen.see('(greek.mrk)');
	t.regex(screen.text, /Aα/);
});

test.serial('a book on the command line is offered, and the manager adds a folder', async t => {
	const screen = await startScreen(t, ['Mine.mbk'], {files});
	await screen.see('Add the book Mine, with 1 macro');
	screen.press('Enter');
	await screen.see('Added the book Mine');
	screen.press('Alt+M');
	screen.type('+tex\r');
	await screen.see('This folder, as a book of 1 macro');
	screen.press('Enter');
	await screen.see('Added the book Texts', '▾ Texts', 'Tidy');
	screen.press('Esc', 'Alt+O');
	screen.type('mine\r');
	await screen.see('You have Mine already.');
	t.deepEqual(fs.readFileSync(path.join(screen.folder, 'Mine.mbk')), Buffer.from(files['Mine.mbk']));
});

const hasLimits = process.platform === 'linux' && fs.existsSync('/usr/bin/prlimit');

(hasLimits ? test.serial : test.serial.skip)('a save past the limit on file size fails, and the screen goes on', async t => {
	const content = mrkOf(...Array.from({length: 2000}, (_, index) => `Title ${index}`));
	const limit = 'require("node:child_process").execFileSync("prlimit", [`--pid=${process.pid}`, "--fsize=50000"]);'; // eslint-disable-line no-template-curly-in-string
	const screen = await startScreen(t, ['big.mrk'], {files: {'big.mrk': content, 'limit.cjs': limit}, env: {NODE_OPTIONS: '--require ./limit.cjs'}});
	screen.press('Ctrl+Alt+D');
	screen.type('y');
	screen.press('Ctrl+S');
	await screen.see('the file is too large');
	screen.press('Ctrl+Z');
	await screen.see('Took back the deletion of record 1.');
	t.deepEqual([fs.readFileSync(path.join(screen.folder, 'big.mrk'), 'utf8'), fs.readdirSync(screen.folder).toSorted()], [content, ['big.mrk', 'home', 'limit.cjs']]);
});
