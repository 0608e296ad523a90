// MARC files on screen: opening one, and saving it back without losing anything.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import {
	formatOfPath, formatRecords, parseRecords, UnwritableRecordError, wholeFile, type FileFormat, type ReadItem,
} from '../../../marc/files/index.js';
import type {MarcRecord} from '../../../marc/record.js';
import {onFile, UserError} from '../../../system/user-error.js';
import type {Client} from '../../state/client.js';
import {storeAtHome} from '../../state/navigation.js';
import {RecordFile} from './record-file.js';
import type {Window} from '../../state/windows/window-stack.js';

/** The screen holds a file in memory. `run`, `convert` and `import` stream, and have no such limit. */
const sizeLimit = 1024 ** 3;

function stampOf(file: string): string | undefined {
	const stats = fs.statSync(file, {throwIfNoEntry: false});
	return stats && `${stats.size} ${stats.mtimeMs}`;
}

function writeWhole(file: string, bytes: Uint8Array): void {
	const output = wholeFile(file);
	try {
		output.write(bytes);
		output.commit();
	} finally {
		output.abort();
	}
}

function unusedName(file: string): string {
	const {dir, name, ext} = path.parse(file);
	for (let number = 1; ; number++) {
		const candidate = path.join(dir, `${name}.rejects${number > 1 ? number : ''}${ext}`);
		if (!fs.existsSync(candidate)) {
			return candidate;
		}
	}
}

export class MarcFile extends RecordFile {
	/** The file as it was opened or last saved: its size and time, its records, and their ids on the shelf. */
	written: {readonly stamp: string | undefined; readonly records: readonly MarcRecord[]; readonly ids: readonly number[]};
	/** The bytes of records that could not be read. Saving over the file must not lose them. */
	private damaged: Uint8Array[];

	constructor(client: Client, public path: string, private format: FileFormat, items: readonly ReadItem[]) {
		super(client, baseName(path), items.flatMap(item => 'record' in item ? [item.record] : []));
		this.damaged = items.flatMap(item => 'damage' in item ? [item.bytes] : []);
		this.written = this.asWritten();
	}

	/** Whether another program has written the file since it was opened or saved. */
	get isStale(): boolean {
		return ![undefined, this.written.stamp].includes(stampOf(this.path));
	}

	get hasUnsavedEdits(): boolean {
		return this.isEdited || this.windows.some(window => window.isEdited);
	}

	private get windows() {
		return this.client.windows.all.filter(window => window.kind === 'record').filter(({home}) => home.file === this);
	}

	/** Writes the file whole or not at all, with the edits in its open windows, and says what it did. */
	save(target = this.path): string {
		const isInPlace = path.resolve(target) === path.resolve(this.path);
		const format = isInPlace ? this.format : formatOfPath(target) ?? this.format;
		for (const window of this.windows) {
			storeAtHome(window);
		}

		const bytes = encode(this.records, format, target);
		const rejects = isInPlace && this.damaged.length > 0 ? unusedName(target) : undefined;
		if (rejects) {
			writeWhole(rejects, Buffer.concat(this.damaged));
		}

		writeWhole(target, bytes);
		this.path = target;
		this.name = baseName(target);
		this.format = format;
		this.isEdited = false;
		this.damaged = [];
		this.written = this.asWritten();
		return `Saved ${this.name}.${rejects ? ` Its damaged records are in ${baseName(rejects)}.` : ''}`;
	}

	private asWritten(): MarcFile['written'] {
		return {stamp: stampOf(this.path), records: [...this.records], ids: this.shelf.ids()};
	}
}

const baseName = (file: string) => path.basename(file);

function encode(records: readonly MarcRecord[], format: FileFormat, target: string): Buffer {
	let number = 0;
	function * counted() {
		for (const record of records) {
			number++;
			yield record;
		}
	}

	try {
		return formatRecords(counted(), format, {keepCoding: true});
	} catch (error) {
		throw error instanceof UnwritableRecordError ? new UserError(`Cannot save ${baseName(target)}: in record ${number}, ${error.message}.`) : error;
	}
}

/** Writes records that belong to no file, in the format that the name's extension gives. */
export function saveRecordsAs(records: readonly MarcRecord[], target: string): void {
	writeWhole(target, encode(records, formatOfPath(target) ?? 'mrc', target));
}

function firstFault(name: string, items: readonly ReadItem[]): string | undefined {
	const faults = items.flatMap(item => ('damage' in item ? [`could not be read: ${item.damage}`] : item.warnings).map(text => `record ${item.number} at byte ${item.offset}: ${text}`));
	return faults[0] && `${name}, ${faults[0]}${faults.length > 1 ? ` (and ${faults.length - 1} more; cnx convert lists them)` : ''}`;
}

/** Shows a MARC file as a list, or as a record when it holds just one. A file that is open already is shown as it stands. */
export function openMarcFile(client: Client, name: string): void {
	const file = marcFiles(client).find(open => path.resolve(open.path) === path.resolve(name)) ?? readMarcFile(client, name);
	const shown = client.windows.all.find(window => window.kind === 'list' ? window.source === file : file.length === 1 && window.home.file === file);
	if (shown) {
		client.windows.raise(shown);
	} else if (file.length === 1) {
		client.windows.add(Object.assign(file.open(0), {isKept: true}));
	} else {
		file.showList();
	}
}

function readMarcFile(client: Client, name: string): MarcFile {
	if (onFile('open', name, () => fs.statSync(name)).size > sizeLimit) {
		throw new UserError(`Cannot open ${name}: the screen takes files of up to 1 GB. Load it with cnx import, and search it.`);
	}

	const {format, items} = parseRecords(onFile('open', name, () => fs.readFileSync(name)), name);
	const file = new MarcFile(client, name, format, items);
	const fault = firstFault(name, items);
	if (file.length === 0) {
		throw new UserError(fault ?? `${name} holds no records.`);
	}

	if (fault) {
		client.notify(fault, 'problem');
	}

	client.files.push(file);
	return file;
}

export const marcFiles = (client: Client): MarcFile[] => client.files.filter(file => file instanceof MarcFile);

/** The MARC file that the top window shows, or shows a record of. */
export function topMarcFile(client: Client): MarcFile | undefined {
	const {top} = client.windows;
	const source = top?.kind === 'record' ? top.home.file : top?.source;
	return source instanceof MarcFile ? source : undefined;
}

/** A file's edits show on its list; without one, on its records. */
export function showsUnsavedEdits({windows}: Client, window: Window): boolean {
	const file = window.kind === 'record' ? window.home.file : undefined;
	return window.isEdited || (file instanceof MarcFile && file.isEdited && !windows.all.some(other => other.kind === 'list' && other.source === file));
}
