// The printer is a folder of text files. Each print is added to the file of its kind.
import fs from 'node:fs';
import path from 'node:path';
import {firstText} from '../../catalog/cells.js';
import {showFill} from '../../editor/field-text.js';
import {elementValue} from '../../editor/fixed.js';
import {dataOf} from '../../editor/row.js';
import {fixedLayout} from '../../marc/fixed-field.js';
import {windowsFolders} from '../../platform/index.js';
import {printable} from '../../system/printable.js';
import {onFile} from '../../system/user-error.js';
import type {Client} from '../state/client.js';
import type {ListWindow} from '../state/windows/list-window.js';
import type {RecordWindow} from '../state/windows/record-window.js';
import {hostPathOf} from './profile-catalog.js';

type Tray = 'records' | 'lists' | 'macros' | 'labels' | 'cards' | 'batch-reports';

const widestColumn = 50;

/** A form feed ends each print. Says where it went. */
export function printText(client: Client, tray: Tray, what: string, lines: readonly string[]): string {
	const folder = String.raw`${windowsFolders.documents}\Prints`;
	const hostFolder = hostPathOf(client.profile, folder, 'write');
	onFile('create', hostFolder, () => fs.mkdirSync(hostFolder, {recursive: true}));
	const file = hostPathOf(client.profile, path.win32.join(folder, `${tray}.txt`), 'write');
	onFile('write', file, () => {
		fs.appendFileSync(file, `${lines.map(line => printable(line.replaceAll('\t', '    ')).trimEnd()).join('\r\n')}\r\n\f\r\n`);
	});
	client.report('printed', `${what} to ${path.win32.join(folder, `${tray}.txt`)}`);
	return `Printed ${what} to ${file}.`;
}

/** Lays cells out in columns. */
export function tabulate(rows: ReadonlyArray<readonly string[]>): string[] {
	const widths: number[] = [];
	for (const row of rows) {
		for (const [index, cell] of row.entries()) {
			widths[index] = Math.min(widestColumn, Math.max(widths[index] ?? 0, cell.normalize().length));
		}
	}

	return rows.map(row => row.map((cell, index) => cell.normalize().padEnd(widths[index] ?? 0)).join('  ').trimEnd());
}

export function printRecord(client: Client, window: RecordWindow): string {
	const {content, format} = window.editor;
	const fixed = fixedLayout(format).rows.map(row => row.map(element => element ? `${element.label} ${showFill(elementValue(content, element))}` : ''));
	const fields = content.rows.map(row => `${row.tag} ${row.text.slice(3, 5)} ${dataOf(row)}`);
	return printText(client, 'records', `record ${window.controlNumber}`.trim(), [window.title, `${window.isAuthority ? 'ARN' : 'OCLC'} ${window.controlNumber}`, ...tabulate(fixed), '', ...fields]);
}

/** The marked entries, or else all of them. */
export function printList(client: Client, list: ListWindow): string {
	const positions = list.marked.size > 0 ? list.selected : Array.from({length: list.length}, (_, position) => position);
	const table = tabulate([list.source.columns, ...positions.map(position => list.cellsAt(position))]);
	return printText(client, 'lists', `a list of ${positions.length}`, [list.title, '', ...table]);
}

/** A main entry card for each holding library code. */
export function printCards(client: Client, window: RecordWindow, codes: readonly string[]): string {
	const record = window.editor.toRecord();
	const areas = [['099', '090', '092', '050', '082'], ['100', '110', '111', '130'], ['245'], ['264', '260'], ['300']].map(tags => firstText(record, tags, 'abcdnpq')).filter(Boolean);
	return printText(client, 'cards', codes.length === 1 ? '1 card' : `${codes.length} cards`, codes.flatMap(code => [...areas, `${code}  OCLC ${window.controlNumber}`, '']));
}
