import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {connexionMacrosFolder, offerConnexionBooks} from '../../../source/client/actions/connexion-books.js';
import {parseSendKeys} from '../../../source/client/actions/keys/send-keys-syntax.js';
import {windowsFolders} from '../../../source/platform/index.js';
import {foreignBook, source} from '../../books/compound-file.js';
import {drive, openClient} from '../../helpers/client.js';
import {temporaryFolder} from '../../helpers/command-line.js';

const book = foreignBook({'Fix.SRC': source()});
const contentsOf = folder => fs.existsSync(folder) ? fs.readdirSync(folder).toSorted().map(name => [name, fs.readFileSync(path.join(folder, name))]) : [];

function setUp(t, files) {
	const folder = temporaryFolder(t, files);
	const client = openClient(t);
	return {folder, own: client.profile.drives.hostPath(windowsFolders.macros, 'read'), offer: keys => drive(offerConnexionBooks(client, folder), parseSendKeys(keys))};
}

test('the folder is in the roaming profile, on Windows alone', t => {
	const env = {APPDATA: 'Roaming'};
	t.deepEqual(['win32', 'darwin'].map(platform => connexionMacrosFolder({platform, env})), [path.join('Roaming', 'OCLC', 'Connex', 'Macros'), undefined]);
	t.is(connexionMacrosFolder({platform: 'win32', env: {}}), undefined);
});

test('Yes copies the readable books, and changes nothing of Connexion\'s', t => {
	const {folder, own, offer} = setUp(t, {
		'Mine.mbk': book, 'Ours.MBK': book, 'Broken.mbk': 'not a book', 'Notes.bas': source(),
	});
	const before = contentsOf(folder);
	t.regex(offer('y').join('|'), /^Connexion has 2 macro books on this computer: Mine, Ours\.\n[^|]*$/);
	t.deepEqual(contentsOf(own), [['Mine.mbk', book], ['Ours.mbk', book]]);
	t.deepEqual(contentsOf(folder), before);
	fs.writeFileSync(path.join(folder, 'Later.mbk'), book);
	t.deepEqual(offer('y'), []);
});

test('No is remembered, and Cancel is not', t => {
	const {own, offer} = setUp(t, {'Mine.mbk': book});
	t.deepEqual(['{ESC}', 'n', 'y'].map(keys => offer(keys).length), [1, 1, 0]);
	t.deepEqual(contentsOf(own), []);
});

test('nothing is asked until Connexion has a book of a new name', t => {
	const {folder, own, offer} = setUp(t, {'Mine.mbk': book});
	fs.writeFileSync(path.join(own, 'Mine.mbk'), foreignBook({'Other.SRC': source()}));
	t.deepEqual(offer('y'), []);
	t.deepEqual(drive(offerConnexionBooks(openClient(t), path.join(folder, 'absent'))), []);
	fs.writeFileSync(path.join(folder, 'Later.mbk'), book);
	t.regex(offer('y')[0], /1 macro book on this computer: Later\./);
});
