import {findElement, formatNames, formatOf, readElement} from '../../marc/fixed-field.js';
import {
	findField, isAuthority, oclcNumber, subfieldsOf, subfieldValues, type Field, type MarcRecord,
} from '../../marc/record.js';
import type {Client} from '../client.js';
import {recordTypes} from './item-types.js';
import {ListWindow, type ListSource} from './list-window.js';
import type {RecordWindow} from './record-window.js';

const bibliographicColumns = ['Save #', 'Contributor/Creator', 'Title', 'Control #', 'Date', 'Call Number', 'Code', 'Format'];
const authorityColumns = ['Save #', 'Main Entry', 'Control #'];

const plainText = (field: Field | undefined) => field ? subfieldsOf(field).filter(({code}) => /[a-z]/.test(code)).map(({value}) => value).join(' ') : '';

function describe(record: MarcRecord, entry: number): Record<string, string> {
	const format = formatOf(record.leader);
	const dates = findElement(format, 'Dates');
	const mainEntry = plainText(record.fields.find(({tag}) => tag.startsWith('1')));
	const holding = findField(record, '049');
	return {
		'Save #': String(entry + 1),
		'Contributor/Creator': mainEntry,
		'Main Entry': mainEntry,
		Title: plainText(findField(record, '245')),
		'Control #': oclcNumber(record) ?? 'NEW',
		Date: dates ? readElement(findField(record, '008')?.content ?? '', dates).trim() : '',
		'Call Number': plainText(['099', '090', '050', '092'].map(tag => findField(record, tag)).find(Boolean)),
		Code: (holding && subfieldValues(holding, 'a')[0]) ?? '',
		Format: formatNames[format],
	};
}

/** Records held in memory and shown as a local save file: those of a MARC file on screen, or of a replay with `--list`. */
export class RecordFile implements ListSource {
	isEdited = false;
	readonly columns: readonly string[];
	readonly itemType: number;

	constructor(protected readonly client: Client, public name: string, readonly records: MarcRecord[]) {
		const holdsAuthorities = records.length > 0 && records.every(record => isAuthority(record));
		this.columns = holdsAuthorities ? authorityColumns : bibliographicColumns;
		this.itemType = holdsAuthorities ? 22 : 21;
	}

	get title(): string {
		return `Local ${this.itemType === 22 ? 'Authority' : 'Bibliographic'} Save File List (${this.name})`;
	}

	get length(): number {
		return this.records.length;
	}

	cells(entry: number): string[] {
		const cells = describe(this.#recordAt(entry), entry);
		return this.columns.map(column => cells[column] ?? '');
	}

	open(entry: number): RecordWindow {
		const record = this.#recordAt(entry);
		const kind = isAuthority(record) ? 'authority' : 'bibliographic';
		return this.client.createWindow(record, {
			itemType: recordTypes.localSave[kind],
			file: this,
			store: ({editor}) => {
				this.records[entry] = editor.toRecord();
				this.isEdited = true;
				editor.markSaved();
			},
		});
	}

	/** Shows the records as a list that no search replaces. */
	showList(): ListWindow {
		const list = new ListWindow(this);
		list.isKept = true;
		this.client.windows.add(list);
		return list;
	}

	#recordAt(entry: number): MarcRecord {
		const record = this.records[entry];
		if (!record) {
			throw new RangeError(`${this.name} has no record ${entry + 1}`);
		}

		return record;
	}
}
