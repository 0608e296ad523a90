import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {Drives} from '../../source/platform/index.js';
import {readWhole, writeWhole} from '../../source/platform/files/whole-file.js';
import {matchesWildcard} from '../../source/system/wildcard.js';
import {pretendSystem} from '../helpers/systems.js';
import {documents, errorOf, machine} from './machine.js';

const macros = String.raw`C:\Users\Cataloger\AppData\Roaming\OCLC\Connex\Macros`;
const names = (files, pattern) => files.find(pattern).map(({name}) => name);

test('paths match in any case, and a file keeps its spelling', t => {
	const {files, folder, effects} = machine(t);
	files.makeFolder('s:/Lists/');
	writeWhole(files, 'S:\\LISTS\\Caf\u00E9\u0092s.txt', 'one');
	writeWhole(files, '\\\\SERVER\\cat\\lists\\.\\CAF\u00C9\u0092S.TXT. ', 'two');
	t.is(fs.readFileSync(path.join(folder, 'share', 'Lists', 'Café’s.txt'), 'latin1'), 'two');
	t.deepEqual(names(files, 's:\\lists\\caf\u00E9\u0092s.txt'), ['Caf\u00E9\u0092s.txt']);
	t.deepEqual(effects, [String.raw`folder-created S:\Lists`, String.raw`file-written S:\LISTS\Café’s.txt`]);
});

test.serial('where the disk ignores case, a file that is written under two spellings is reported once', t => {
	// Such a disk finds the file by either name.
	const {files, effects} = machine(t, {'share/a.txt': '', 'share/A.TXT': ''});
	pretendSystem(t, 'darwin');
	writeWhole(files, 'S:a.txt', 'one');
	writeWhole(files, 'S:A.TXT', 'two');
	t.deepEqual(effects, [String.raw`file-written S:\a.txt`]);
});

test('each drive has a current folder', t => {
	const {files} = machine(t, {'share/a/b.txt': 'b'});
	t.is(files.currentFolder(), documents);
	files.changeFolder(String.raw`S:\a`);
	t.is(files.currentFolder(), documents);
	t.is(readWhole(files, 'S:b.txt'), 'b');
	files.changeDrive('s');
	t.is(files.fullPath(String.raw`..\c`), String.raw`S:\c`);
	t.is(errorOf(() => files.changeDrive('Q')), 68);
});

test('a drive that is not mapped is absent until it is written, and lies in the profile', t => {
	const {files, folder} = machine(t);
	t.is(files.info('H:\\'), undefined);
	t.deepEqual(names(files, 'H:\\'), []);
	writeWhole(files, String.raw`H:\out.txt`, 'x');
	t.is(fs.readFileSync(path.join(folder, 'drives', 'H', 'out.txt'), 'utf8'), 'x');
});

test('Dir lists in Windows order, with dots below the root', t => {
	const {files} = machine(t, {'share/in/b.TXT': '', 'share/in/A.txt': '', 'share/in/plain': ''});
	t.deepEqual(names(files, 'S:\\in\\'), ['.', '..', 'A.txt', 'b.TXT', 'plain']);
	t.deepEqual(names(files, String.raw`S:\in\?.txt`), ['A.txt', 'b.TXT']);
	t.deepEqual(names(files, 'S:i*'), ['in']);
	t.not(names(files, String.raw`C:\Program Files\OCLC\Connexion\Program\*.txt`).length, 0);
});

test('wildcards', t => {
	const cases = [['*.*', 'plain', true], ['*.', 'plain', true], ['*.', 'a.b', false], ['a*c', 'ABBC', true], ['a?', 'a', true], ['a?c', 'ac', false], [`${'*a'.repeat(60)}b`, 'a'.repeat(250), false]];
	for (const [pattern, name, expected] of cases) {
		t.is(matchesWildcard(pattern, name), expected, `${pattern} ${name}`);
	}
});

test('failures have their Basic numbers, and never name a host path', t => {
	const {files, folder} = machine(t, {'share/a.txt': 'a', 'share/b.txt': 'b', 'share/full/c.txt': 'c'});
	files.setAttributes('S:b.txt', 1);
	t.is(files.info('S:b.txt').attributes, 33);
	const huge = files.open('S:huge', 'replace');
	t.teardown(() => huge.close());
	const cases = [
		[53, () => files.open('S:none.txt', 'read')],
		[53, () => files.remove('S:*.none')],
		[76, () => files.open(String.raw`S:none\a.txt`, 'replace')],
		[76, () => files.open(String.raw`S:a.txt\a.txt`, 'update')],
		[76, () => files.removeFolder('S:none')],
		[75, () => files.open('S:full', 'read')],
		[75, () => files.open('S:full', 'replace')],
		[75, () => files.makeFolder('S:FULL')],
		[75, () => files.removeFolder('S:full')],
		[75, () => files.open('S:b.txt', 'replace')],
		[75, () => files.remove('S:b.txt')],
		[58, () => files.rename('S:a.txt', 'S:B.txt')],
		[70, () => files.copy('S:a.txt', 'S:A.TXT')],
		[70, () => files.rename('S:full', String.raw`C:\full`)],
		[64, () => files.open('', 'replace')],
		[61, () => huge.write(2 ** 31, 'x')],
	];
	for (const [number, action] of cases) {
		const error = t.throws(action);
		t.is(error.number, number, `the action ${action}`);
		t.false(error.message.includes(folder));
	}

	t.is(readWhole(files, 'S:a.txt'), 'a');
});

test('renaming can change only the case, and can cross drives', t => {
	const {files} = machine(t, {'share/a.txt': 'a'});
	files.rename('S:a.txt', 'S:A.txt');
	t.deepEqual(names(files, 'S:*.txt'), ['A.txt']);
	files.rename('S:a.txt', 'moved.txt');
	t.deepEqual([names(files, 'S:*.txt'), readWhole(files, 'moved.txt')], [[], 'a']);
});

test('a copy keeps its time, and a written file has the time of the simulated clock', t => {
	const {files, folder} = machine(t, {'share/old.mbk': 'x'});
	fs.utimesSync(path.join(folder, 'share', 'old.mbk'), 1e9, 1e9);
	files.copy('S:old.mbk', 'copy.mbk');
	t.is(files.info('copy.mbk').modified, 1e12);
	writeWhole(files, 'new.txt', 'x');
	t.is(new Date(files.info('new.txt').modified).toDateString(), 'Wed Mar 04 2026');
});

test('the files beside the macro show in the Macros folder, and are never changed', t => {
	const {files, folder, effects} = machine(t, {'beside/Table.txt': 'old', 'beside/other.txt': 'other', 'beside/inner/deep.txt': ''});
	t.deepEqual(names(files, `${macros}\\`), ['.', '..', 'other.txt', 'Table.txt']);
	t.is(readWhole(files, String.raw`C:\Program Files\OCLC\Connexion\Program\Macros\TABLE.TXT`), 'old');

	const file = files.open(String.raw`${macros}\table.txt`, 'update');
	t.is(file.read(0, 9), 'old');
	t.deepEqual(effects, []);
	file.write(3, ' and new');
	file.close();
	t.is(readWhole(files, String.raw`${macros}\Table.txt`), 'old and new');

	files.rename(String.raw`${macros}\other.txt`, 'moved.txt');
	files.remove(String.raw`${macros}\*.txt`);
	t.deepEqual(names(files, String.raw`${macros}\*.txt`), []);
	t.is(readWhole(files, 'moved.txt'), 'other');
	t.deepEqual(['Table.txt', 'other.txt'].map(name => fs.readFileSync(path.join(folder, 'beside', name), 'utf8')), ['old', 'other']);
});

test('mapping C: leaves the client its own files', t => {
	const {folder} = machine(t);
	const drives = new Drives(path.join(folder, 'drives'), new Map([['C', path.join(folder, 'share')]]));
	t.is(drives.hostPath(String.raw`c:\x.txt`, 'write'), path.join(folder, 'share', 'x.txt'));
	t.is(drives.hostPath(macros, 'read'), Drives.systemPath(path.join(folder, 'drives'), macros));
});

test('a file in the place of a standard folder does not keep the drives from opening', t => {
	const {files} = machine(t, {'drives/C/Program Files': 'a file'});
	t.is(files.info(documents).attributes, 16);
});
