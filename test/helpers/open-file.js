import fs from 'node:fs';
import path from 'node:path';
import {openMarcFile} from '../../source/client/cataloging/files/marc-file.js';
import {openClient} from './client.js';
import {temporaryFolder} from './command-line.js';

/** Enough of a screen that a person's actions are enabled. */
const bareScreen = {pageSize: 10, show() {}, showProblems() {}};

/** A client with a new file open, as `cnx NAME` would have it. */
export function openFile(t, name, content) {
	const folder = temporaryFolder(t, {[name]: content});
	const client = openClient(t, {records: []});
	const at = other => path.join(folder, other);
	client.screen = bareScreen;
	const file = openMarcFile(client, at(name));
	return {
		client,
		file,
		at,
		read: (other = name, encoding = 'utf8') => fs.readFileSync(at(other), encoding),
		names: () => fs.readdirSync(folder).toSorted(),
		column: title => file.list.entries().map((_, position) => file.list.shownCellsAt(position)[file.list.findColumn(title)]),
	};
}

/** Records in .mrk, each a title and any other lines. */
export const mrkOf = (...records) => records.map(record => {
	const [title, ...others] = [record].flat();
	return ['=LDR  00000nam a2200000 i 4500', `=245  00$a${title}`, ...others, '', ''].join('\n');
}).join('');

/** Text that SendKeys types as it is. */
export const typed = text => text.replaceAll(/[+^%~(){}[\]]/g, '{$&}');
