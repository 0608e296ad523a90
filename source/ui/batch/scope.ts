// Which records of the list a batch takes.
import {RecordFile} from '../../client/cataloging/files/record-file.js';
import {idsAt, idsShown} from '../../client/cataloging/lists/entry-list.js';
import type {Client} from '../../client/state/client.js';
import type {ListWindow} from '../../client/state/windows/list-window.js';
import {countOf, withCommas} from '../../system/counts.js';

export type Scope = {readonly label: string; ids(): number[]};

export type FileList = {readonly list: ListWindow; readonly file: RecordFile};

/** The list of a MARC file, if that is on top. */
export function fileListOnTop({listWindow: list}: Client): FileList | undefined {
	return list?.source instanceof RecordFile ? {list, file: list.source} : undefined;
}

/** The likeliest comes first: the marked records, if there are any. */
export function scopesOf({list, file}: FileList): Scope[] {
	const total = file.shelf.ids().length;
	const marked = {label: `The ${list.marked.size === 1 ? 'marked record' : `${withCommas(list.marked.size)} marked records`}`, ids: () => idsAt(list, list.selected)};
	const shown = {label: `The ${countOf(list.length, 'record')} that the search found`, ids: () => idsShown(list)};
	const all = {label: `All ${countOf(total, 'record')} of the file`, ids: () => list.length === total ? idsShown(list) : file.shelf.ids()};
	return [...list.marked.size > 0 ? [marked] : [], ...list.length > 0 && list.length < total ? [shown] : [], all];
}
