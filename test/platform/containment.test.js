import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import {readWhole, writeWhole} from '../../source/platform/files/whole-file.js';
import {testWithLinks} from '../helpers/systems.js';
import {call, errorOf, machine} from './machine.js';

const outside = {'outside/kept.txt': 'kept'};

function link(folder, name, target) {
	fs.symlinkSync(path.join(folder, target), path.join(folder, name), fs.statSync(path.join(folder, target), {throwIfNoEntry: false})?.isDirectory() ? 'junction' : 'file');
}

test('.. stops at the root of a drive', t => {
	const {drives, folder} = machine(t, outside);
	t.is(drives.hostPath(String.raw`S:\..\..\x`, 'write'), path.join(folder, 'share', 'x'));
	t.is(drives.hostPath(String.raw`\\server\cat\..\x`, 'write'), path.join(folder, 'share', 'x'));
	t.is(drives.hostPath(`${'../'.repeat(12)}x`, 'write'), path.join(folder, 'drives', 'C', 'x'));
	t.is(drives.hostPath(String.raw`S:\.. \x`, 'write'), path.join(folder, 'share', 'x'));
});

test('a path of the host is only a path on the simulated drives', t => {
	const {files, folder} = machine(t, outside);
	t.is(errorOf(() => files.open(path.join(folder, 'outside', 'kept.txt'), 'read')), 53);
});

test('shares that are not mapped, devices and streams are refused', t => {
	const {drives, files} = machine(t);
	const cases = [
		[String.raw`\\other\share\x`, 76],
		[String.raw`\\?\C:\x`, 64],
		[String.raw`\\.\pipe\x`, 64],
		[String.raw`\\server`, 64],
		['LPT1:', 68],
		[String.raw`S:\nul.txt`, 68],
		[String.raw`S:\con\x`, 68],
		['x.txt:stream', 64],
		['a|b', 64],
		['a\\'.repeat(600), 64],
	];
	for (const [name, number] of cases) {
		t.is(errorOf(() => drives.hostPath(name, 'write')), number, `the path ${name}`);
		t.is(files.info(name), undefined);
	}
});

testWithLinks('a link that leads out of its drive is refused by every operation', t => {
	const {files, drives, host, folder} = machine(t, {...outside, 'share/own.txt': 'own'});
	link(folder, 'share/folder', 'outside');
	link(folder, 'share/file.txt', 'outside/kept.txt');
	link(folder, 'share/dangling.txt', 'outside/new.txt');
	const system = host.createObject('Scripting.FileSystemObject');
	for (const name of [String.raw`S:\FOLDER\kept.txt`, String.raw`S:\file.txt`, String.raw`S:\dangling.txt`]) {
		const actions = [
			() => files.open(name, 'read'),
			() => files.open(name, 'replace'),
			() => files.open(name, 'update'),
			() => files.remove(name),
			() => files.copy(name, 'copy.txt'),
			() => files.copy('S:own.txt', name),
			() => files.rename(name, 'moved.txt'),
			() => files.rename('S:own.txt', name),
			() => files.setAttributes(name, 1),
			() => files.makeFolder(name),
			() => drives.hostPath(name, 'read'),
			() => call(system, 'CreateTextFile', name),
		];
		t.deepEqual(actions.map(action => errorOf(action)), actions.map(() => 70), `the path ${name}`);
	}

	t.deepEqual(files.find('S:\\').map(({name}) => name), ['.keep', 'own.txt']);
	files.remove('S:*.*');
	t.deepEqual(fs.readdirSync(path.join(folder, 'outside')), ['kept.txt']);
	t.is(fs.readFileSync(path.join(folder, 'outside', 'kept.txt'), 'utf8'), 'kept');
});

testWithLinks('a link within a drive works, and deleting it spares what it leads to', t => {
	const {files, host, folder} = machine(t, {'share/real/a.txt': 'a', 'share/box/b.txt': 'b'});
	link(folder, 'share/box/alias', 'share/real');
	t.is(readWhole(files, String.raw`S:\box\alias\a.txt`), 'a');
	call(host.createObject('Scripting.FileSystemObject'), 'DeleteFolder', String.raw`S:\box`);
	t.deepEqual([files.info('S:box'), readWhole(files, String.raw`S:\real\a.txt`)], [undefined, 'a']);
});

test('a drive itself cannot be emptied, removed or moved', t => {
	const {files, host} = machine(t, {'share/a.txt': 'a'});
	t.is(errorOf(() => call(host.createObject('Scripting.FileSystemObject'), 'DeleteFolder', 'S:\\')), 70);
	t.is(errorOf(() => files.rename('S:\\', String.raw`S:\x`)), 70);
	t.is(readWhole(files, 'S:a.txt'), 'a');
});

testWithLinks('beside the macro, hidden files and links that lead away do not show', t => {
	const {files, folder} = machine(t, {...outside, 'beside/.hidden': 'x'});
	link(folder, 'beside/table.txt', 'outside/kept.txt');
	files.changeFolder(String.raw`..\AppData\Roaming\OCLC\Connex\Macros`);
	t.deepEqual([files.info('.hidden'), files.info('table.txt')], [undefined, undefined]);
	writeWhole(files, 'table.txt', 'new');
	t.is(fs.readFileSync(path.join(folder, 'outside', 'kept.txt'), 'utf8'), 'kept');
});

test('any path either is refused or leads into a drive', t => {
	const {drives, folder} = machine(t);
	const pieces = fc.constantFrom('..', '.', '\\', '/', 'S:', 'c:', 'D:', ' ', ':', '\0', 'a', String.raw`\\server\cat`, '~', '?', '\n');
	const isInside = hostPath => ['drives', 'share'].includes(path.relative(folder, hostPath).split(path.sep)[0]);
	fc.assert(fc.property(fc.array(pieces, {maxLength: 14}), parts => {
		let hostPath;
		return errorOf(() => {
			hostPath = drives.hostPath(parts.join(''), 'read');
		}) !== 0 || isInside(hostPath);
	}), {seed: 1, numRuns: 2000});
	t.false(isInside(path.join(folder, 'outside')));
});

test('no member or entry name reaches JavaScript', t => {
	const {host} = machine(t);
	for (const name of ['constructor', '__proto__', 'toString', 'hasOwnProperty']) {
		t.is(errorOf(() => host.createObject(name)), 429);
		t.is(errorOf(() => call(host.clipboard, name)), 438);
		t.is(errorOf(() => host.createObject('Scripting.Dictionary').assign(name, [], 1)), 438);
		t.is(errorOf(() => host.callLibrary('kernel32', name, [])), 903);
		t.is(errorOf(() => host.callLibrary(name, 'x', [])), 48);
	}
});
