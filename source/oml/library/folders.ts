// Files and folders by name.
import {OmlError} from '../errors.js';
import type {FileInfo, FileSystem} from '../host.js';
import {fromClock} from '../runtime/dates.js';
import type {Run} from '../runtime/run.js';
import {illegal} from './arguments.js';
import {stateful} from './builtin.js';

const attributes = {volume: 8, folder: 16};

function infoOf(run: Run, path: string): FileInfo {
	const info = run.host.files.info(path);
	if (!info) {
		throw new OmlError(53, path);
	}

	return info;
}

function nextName({files, host}: Run, pattern?: string, wanted = 0): string {
	if (pattern !== undefined) {
		const found = wanted === attributes.volume ? [] : host.files.find(pattern);
		files.listing = found.filter(info => (info.attributes & ~wanted & attributes.folder) === 0).map(info => info.name).toReversed();
	}

	return (files.listing ?? illegal('Dir needs a pattern the first time')).pop() ?? '';
}

type PathMethod = 'remove' | 'copy' | 'rename' | 'makeFolder' | 'removeFolder' | 'changeFolder' | 'changeDrive';

const onPaths = (method: PathMethod) => ({host}: {host: {files: FileSystem}}, path: string, other: string) => {
	host.files[method](path, other);
};

export const folderBuiltins = () => [
	stateful('Dir[$]([pattern$], [attributes%])', 'The first file that matches a pattern; with no pattern, the next. An attribute of 16 adds folders.', nextName),
	stateful('GetAttr(path$) As Integer', 'A file\'s attributes: 1 read-only, 16 folder, 32 archive. Error 53 if there is no such file.', (run: Run, path: string) => infoOf(run, path).attributes),
	stateful('SetAttr path$, attributes%', 'Sets a file\'s attributes.', (run: Run, path: string, value: number) => {
		run.host.files.setAttributes(path, value);
	}),
	stateful('FileLen(path$) As Long', 'The length of a file, in bytes.', (run: Run, path: string) => infoOf(run, path).size),
	stateful('FileDateTime(path$) As Date', 'When a file was last changed.', (run: Run, path: string) => fromClock(infoOf(run, path).modified)),
	stateful('CurDir[$]([drive$])', 'The current folder.', (run: Run, drive?: string) => run.host.files.currentFolder(drive === '' ? undefined : drive)),
	stateful('Kill pattern$', 'Deletes the files that match a pattern.', onPaths('remove')),
	stateful('FileCopy source$, destination$', 'Copies a file.', onPaths('copy')),
	stateful('Name old$, new$', 'Renames or moves a file.', onPaths('rename'), {usage: 'Name old As new'}),
	stateful('MkDir path$', 'Makes a folder.', onPaths('makeFolder')),
	stateful('RmDir path$', 'Removes an empty folder.', onPaths('removeFolder')),
	stateful('ChDir path$', 'Changes the current folder.', onPaths('changeFolder')),
	stateful('ChDrive drive$', 'Changes the current drive.', onPaths('changeDrive')),
];
