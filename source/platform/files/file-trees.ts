// Copying, moving and deleting as Scripting.FileSystemObject does them: by pattern, and whole folders at a time.
import {ansiToUnicode} from '../../oml/ansi.js';
import {OmlError} from '../../oml/errors.js';
import type {FileInfo} from '../../oml/host.js';
import type {Task} from '../../task/task.js';
import {hasWildcard} from '../../system/wildcard.js';
import {fileAttributes, type WindowsFiles} from './windows-files.js';
import {splitLast} from './windows-path.js';

export type Kind = 'file' | 'folder';

export type Found = FileInfo & {readonly path: string; readonly kind: Kind};

export const kindOf = (info: FileInfo): Kind => info.attributes & fileAttributes.folder ? 'folder' : 'file';

export function joinPath(folder: string, name: string): string {
	return folder === '' || /[\\/:]$/.test(folder) ? folder + name.replace(/^[\\/]/, '') : `${folder}${/^[\\/]/.test(name) ? '' : '\\'}${name}`;
}

function matching(files: WindowsFiles, pattern: string): Found[] {
	const folder = files.fullPath(`${splitLast(pattern)[0]}.`);

	return files.find(pattern)
		.filter(({name}) => name !== '.' && name !== '..')
		.map(info => ({...info, path: joinPath(folder, info.name), kind: kindOf(info)}));
}

export const contentsOf = (files: WindowsFiles, folder: string) => matching(files, joinPath(folder, '*'));

/** What a path or a pattern names. It is an error if that is nothing. */
export function select(files: WindowsFiles, pattern: string, kind: Kind): [Found, ...Found[]] {
	const path = hasWildcard(splitLast(pattern)[1]) ? undefined : files.fullPath(pattern);
	const info = path === undefined ? undefined : files.info(path);
	const named = info && path ? [{...info, path, kind: kindOf(info)}] : [];
	const [first, ...rest] = (path === undefined ? matching(files, pattern) : named).filter(found => found.kind === kind);
	if (!first) {
		throw new OmlError(kind === 'file' ? 53 : 76, ansiToUnicode(pattern));
	}

	return [first, ...rest];
}

/** Pairs each source with where it goes. After a wildcard, or with a closing separator, the target is a folder to go into. */
export function transfers(files: WindowsFiles, pattern: string, target: string, kind: Kind): Array<[Found, string]> {
	const isFolder = hasWildcard(pattern) || splitLast(target)[1] === '';
	return select(files, pattern, kind).map(found => [found, files.fullPath(isFolder ? joinPath(target, found.name) : target)]);
}

export function * copyTree(files: WindowsFiles, source: Found, target: string, mayOverwrite: boolean): Task {
	const exists = files.info(target) !== undefined;
	if (exists && !mayOverwrite) {
		throw new OmlError(58, ansiToUnicode(target));
	}

	yield {kind: 'tick'};
	if (source.kind === 'file') {
		files.copy(source.path, target);
		return;
	}

	if (joinPath(target, '').toLowerCase().startsWith(joinPath(source.path, '').toLowerCase())) {
		throw new OmlError(5, `${ansiToUnicode(source.path)} cannot be copied into itself`);
	}

	if (!exists) {
		files.makeFolder(target);
	}

	for (const found of contentsOf(files, source.path)) {
		yield * copyTree(files, found, joinPath(target, found.name), mayOverwrite);
	}
}

export function * deleteTree(files: WindowsFiles, {path, kind}: Found, isForced: boolean): Task {
	yield {kind: 'tick'};
	if (kind === 'file') {
		if (isForced) {
			files.setAttributes(path, 0);
		}

		files.remove(path);
		return;
	}

	for (const found of files.mustBeEmptied(path) ? contentsOf(files, path) : []) {
		yield * deleteTree(files, found, isForced);
	}

	files.removeFolder(path);
}

export function * sizeOfTree(files: WindowsFiles, source: Found): Task<number> {
	let {size} = source;
	for (const found of source.kind === 'folder' ? contentsOf(files, source.path) : []) {
		yield {kind: 'tick'};
		size += yield * sizeOfTree(files, found);
	}

	return size;
}
