import {Buffer} from 'node:buffer';
import {fieldsByDirectory} from '../files/iso2709/directory.js';
import {
	StoredField, StoredRecord, type Source,
} from '../files/iso2709/stored-record.js';
import {sourceTexts} from '../files/text/parser.js';
import {syntaxes} from '../files/text/syntaxes.js';
import type {Field, MarcRecord} from '../record.js';
import {ByteStore} from './byte-store.js';
import {applyPatch, noRecord, patchBetween} from './patch.js';

type SourceText = NonNullable<ReturnType<typeof sourceTexts.get>>;

/** What a record needs, beside its bytes, to be just as its reader made it. Most records of a file share one. */
type Origin = {
	readonly binary?: {readonly source: Omit<Source, 'bytes'>; readonly isRepaired: boolean};
	readonly text?: Omit<SourceText, 'text'>;
	/** The text is parsed again. Otherwise the patch holds the whole record. */
	readonly isReread?: boolean;
};

/** A record is often read several times in a row: for its cells, its window, and to compare an edit with. */
const recentCount = 8;

const readBinary = (source: Source): MarcRecord => ({leader: source.bytes.toString('latin1', 0, 24), fields: fieldsByDirectory(source) ?? []});

/** A field that the reader repaired may read the same as its bytes, and must still not be written from them. */
const isSameBytes = (field: Field, other: Field | undefined) => field instanceof StoredField && other instanceof StoredField && field.start === other.start && field.tag === other.tag;

function isAsWritten({leader, fields, source, isRepaired}: StoredRecord): boolean {
	return !isRepaired && leader === source.bytes.toString('latin1', 0, 24) && fields.every(field => field instanceof StoredField);
}

/** Records kept as bytes, and decoded when they are asked for. A writer treats one as it would the record that was added. */
export class RecordStore {
	private readonly bytes: ByteStore;
	/** Three numbers for each record: its origin, and the runs that hold its source and its patch, or 0. */
	private readonly entries: number[] = [];
	private readonly origins: Origin[] = [];
	private readonly originNumbers = new Map<string, number>();
	private readonly recent: Array<{index: number; record: MarcRecord}> = [];

	/** Records that lie in `file` are not copied. */
	constructor(file?: Buffer) {
		this.bytes = new ByteStore(file);
	}

	get length(): number {
		return this.entries.length / 3;
	}

	/** `inFile` is the part of the file that the record was read from. */
	add(record: MarcRecord, inFile?: Buffer): void {
		const sourceText = sourceTexts.get(record);
		if (record instanceof StoredRecord) {
			const {bytes, ...source} = record.source;
			const patch = isAsWritten(record) ? undefined : patchBetween(readBinary(record.source), record, isSameBytes);
			this.keep({binary: {source, isRepaired: record.isRepaired}}, bytes, patch);
		} else if (sourceText) {
			const {text, ...traits} = sourceText;
			const bytes = Buffer.from(text);
			// XML is slow to parse, and its fields take a third of its size.
			const isReread = !traits.isRepaired && (traits.format !== 'xml' || record.xmlAttributes !== undefined);
			this.keep({text: traits, isReread}, inFile?.equals(bytes) ? inFile : bytes, isReread ? undefined : patchBetween(noRecord, record));
		} else {
			this.keep({}, undefined, patchBetween(noRecord, record));
		}
	}

	at(index: number): MarcRecord | undefined {
		const origin = this.origins[this.entries[3 * index] ?? -1];
		const known = this.recent[index % recentCount];
		if (!origin || known?.index === index) {
			return origin && known?.record;
		}

		const record = this.revive(origin, this.bytes.get(this.entries[(3 * index) + 1] ?? 0), this.entries[(3 * index) + 2] ?? 0);
		this.recent[index % recentCount] = {index, record};
		return record;
	}

	private keep(origin: Origin, source: Buffer | undefined, patch: string | undefined): void {
		const key = JSON.stringify(origin);
		const number = this.originNumbers.get(key) ?? this.origins.push(origin) - 1;
		this.originNumbers.set(key, number);
		this.entries.push(number, source ? this.bytes.add(source) : 0, patch === undefined ? 0 : this.bytes.addText(patch));
	}

	private revive({binary, text, isReread}: Origin, bytes: Buffer, patch: number): MarcRecord {
		const patched = (base: MarcRecord) => patch === 0 ? base : applyPatch(base, this.bytes.getText(patch));
		if (binary) {
			const source = {bytes, ...binary.source};
			const {leader, fields} = patched(readBinary(source));
			return new StoredRecord(leader, fields, source, binary.isRepaired);
		}

		const whole = bytes.toString();
		const record = text && isReread ? syntaxes[text.format].parse(whole).record : patched(noRecord);
		if (text) {
			sourceTexts.set(record, {...text, text: whole});
		}

		return record;
	}
}
