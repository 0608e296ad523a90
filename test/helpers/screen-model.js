import {stripVTControlCharacters} from 'node:util';
import {RecordFile} from '../../source/client/cataloging/files/record-file.js';
import {toAnsi} from '../../source/ui/draw/line.js';
import {openClient} from './client.js';
import {recordOf} from './records.js';

export const textOf = line => stripVTControlCharacters(toAnsi(line));

/** A client with a list of records that have these titles. */
export function clientWithList(t, titles = ['Pears', 'apples', 'Figs', 'Dates', 'Éclairs']) {
	const client = openClient(t, {records: []});
	client.screen = {pageSize: 3};
	new RecordFile(client, 'fruit', titles.map(title => recordOf([`245 00$a${title}`]))).showList();
	return client;
}

/** The list's titles by their first letters, with `>` before the current one and `*` after each marked one. */
export function listPicture({windows: {activeList: list}}) {
	const initial = position => [...list.cellsAt(position)[list.findColumn('Title')]][0];
	return list.entries().map((_, position) => `${position === list.current ? '>' : ''}${initial(position)}${list.marked.has(position) ? '*' : ''}`).join(' ');
}
