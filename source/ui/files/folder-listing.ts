// What the file picker offers for a path that is being typed.
import fs from 'node:fs';
import path from 'node:path';
import {compareNames, foldName} from '../../system/file-name.js';
import {expandHome} from '../../system/home-path.js';
import {reasonOf} from '../../system/user-error.js';

export type FolderItem = {readonly name: string; readonly isFolder: boolean};

export type FolderListing = {
	/** As it was typed, with its last slash. */
	readonly folder: string;
	readonly items: readonly FolderItem[];
	readonly fault?: string;
};

/** The typed folder, with its last slash, and the start of a name in it. */
export function splitTyped(typed: string): [folder: string, name: string] {
	const end = Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(path.sep)) + 1;
	return [typed.slice(0, end), typed.slice(end)];
}

/** Undefined for what cannot be looked at, whatever the reason. */
export function statsAt(file: string): fs.Stats | undefined {
	try {
		return fs.statSync(file, {throwIfNoEntry: false});
	} catch {
		return undefined;
	}
}

export function listFolder(folder: string): FolderListing {
	const place = path.resolve(expandHome(folder));
	try {
		const items = fs.readdirSync(place, {withFileTypes: true})
			.map(entry => ({name: entry.name, isFolder: (entry.isSymbolicLink() ? statsAt(path.join(place, entry.name)) : entry)?.isDirectory() ?? false}))
			.toSorted((first, second) => Number(first.isFolder) - Number(second.isFolder) || compareNames(first.name, second.name));
		return {folder, items: [...items, ...path.dirname(place) === place ? [] : [{name: '..', isFolder: true}]]};
	} catch (error) {
		return {folder, items: [], fault: `Cannot list ${place}: ${reasonOf(error)}.`};
	}
}

/**
The items whose names hold the text: the very name first, then those that start with it. A file with another extension is
offered only by the start of its name, and a hidden one only once the dot is typed.
*/
export function matchingItems({items}: FolderListing, text: string, extensions: readonly string[]): FolderItem[] {
	const wanted = foldName(text);
	const rankOf = ({name, isFolder}: FolderItem) => {
		const folded = foldName(name);
		const isUsual = isFolder || extensions.includes(path.extname(folded));
		const isHidden = name.startsWith('.') && name !== '..' && !wanted.startsWith('.');
		const tests = [name === text, folded === wanted, isUsual && folded.startsWith(wanted), isUsual && folded.includes(wanted), wanted !== '' && folded.startsWith(wanted)];
		return isHidden ? -1 : tests.indexOf(true);
	};

	return items.map(item => ({item, rank: rankOf(item)})).filter(({rank}) => rank !== -1).toSorted((first, second) => first.rank - second.rank).map(({item}) => item);
}

/** What all the names that start with the text have in common. */
export function commonStart(items: readonly FolderItem[], text: string): string {
	const [first = '', ...others] = items.map(({name}) => name).filter(name => foldName(name).startsWith(foldName(text)));
	const isShared = (length: number) => others.every(name => foldName(name.slice(0, length)) === foldName(first.slice(0, length)));
	let {length} = first;
	while (!isShared(length)) {
		length--;
	}

	return first.slice(0, length);
}
