// The job of `cnx run`: both of its ends, the main thread's and a worker's.
import type {NewRecord} from '../../client/cataloging/new-records.js';
import {isTextFormat} from '../../marc/files/file-format.js';
import {StoredRecord} from '../../marc/files/iso2709/stored-record.js';
import {
	packEdit, packEncoded, packRecords, plainRecord, unpackEdit, unpackEncoded, type PackedEdit,
} from '../../marc/files/packing.js';
import {codingFor} from '../../marc/files/record-encoder.js';
import type {Field, MarcRecord} from '../../marc/record.js';
import {digestOf, type Digest, type WantedParts} from '../digest.js';
import {Replay, type ReplayOptions} from '../replay.js';
import {Crew, type Job} from './crew.js';
import {
	assignmentOf, outOfMemory, type RunAhead, type Workshop,
} from './messages.js';

export type ReplaySetup = {readonly options: ReplayOptions; readonly wanted: WantedParts};

type Details = Omit<Digest, 'records' | 'newRecords'> & {readonly newRecords: ReadonlyArray<{how: NewRecord['how']; edit: PackedEdit}>};

/** Most runs have no details, and copying even empty ones to another thread would take longer than a small macro does. */
type PackedDigest = readonly [result: PackedEdit | string | undefined, details?: Details];

const none: readonly never[] = [];

/** A new record may have fields of any record that was open. */
const fieldsInView = (record: MarcRecord, {alsoOpen = []}: ReplayOptions): Field[] => [record, ...alsoOpen].flatMap(({fields}) => fields);

function packResult(result: MarcRecord, given: MarcRecord, {writtenAs}: WantedParts): PackedEdit | string {
	// A record that came without its bytes could not keep them.
	const canEncode = writtenAs && !isTextFormat(writtenAs.format) && given instanceof StoredRecord;
	const encoded = canEncode ? packEncoded(result, codingFor(result, writtenAs.format, writtenAs)) : undefined;
	return encoded ?? packEdit(result, given.fields);
}

const unpackResult = (packed: PackedEdit | string, given: MarcRecord) => typeof packed === 'string' ? unpackEncoded(packed) : unpackEdit(packed, given.fields);

function packDigest(digest: Digest, given: MarcRecord, {options, wanted}: ReplaySetup): PackedDigest {
	const {records: [result = given], newRecords, failure, messages, problems, effects, report, diff, onTop, changes} = digest;
	const edit = result === given ? undefined : packResult(result, given, wanted);
	if (messages.length + problems.length + effects.length + newRecords.length === 0 && (failure ?? report ?? diff ?? changes) === undefined) {
		return [edit];
	}

	const packedRecords = newRecords.map(({how, record}) => ({how, edit: packEdit(record, fieldsInView(given, options))}));
	return [edit, {
		failure, messages, problems, effects, report, diff, onTop, changes, newRecords: packedRecords,
	}];
}

function unpackDigest({0: edit, 1: details}: PackedDigest, given: MarcRecord, options: ReplayOptions): Digest {
	return {
		failure: details?.failure,
		records: [edit ? unpackResult(edit, given) : given],
		problems: details?.problems ?? none,
		messages: details?.messages ?? none,
		effects: details?.effects ?? none,
		newRecords: details?.newRecords.map(({how, edit}) => ({record: unpackEdit(edit, fieldsInView(given, options)), how})) ?? none,
		report: details?.report,
		diff: details?.diff,
		onTop: details?.onTop,
		changes: details?.changes,
	};
}

export function replayAhead({source, macros, profile}: Workshop, {options, wanted}: ReplaySetup): RunAhead<undefined, PackedDigest> {
	const replay = new Replay(source, macros, profile, options);
	return async record => {
		const digest = digestOf(await replay.run([record]), record, wanted);
		return digest.failure?.number === outOfMemory ? undefined : packDigest(digest, record, {options, wanted});
	};
}

export class ReplayCrew extends Crew<MarcRecord, PackedDigest> {
	constructor(private readonly replay: Replay, private readonly wanted: WantedParts, size: Pick<Job<MarcRecord>, 'jobs' | 'progress'>) {
		const {compilation: {program}, macros, profile, options} = replay;
		super({
			...size,
			gate: profile.gate,
			cargoOf: records => ({records: packRecords(records)}),
			assignment() {
				const setup: ReplaySetup = {options: {...options, alsoOpen: options.alsoOpen?.map(record => plainRecord(record))}, wanted};
				// A watcher hears of each call as it is made.
				return program && !options.watchers ? assignmentOf({profile, macros, program}, 'replay', setup) : undefined;
			},
		});
	}

	/** The record must be the next of those that were added. */
	async run(record: MarcRecord): Promise<Digest> {
		const {replay, wanted} = this;
		const packed = this.take();
		return packed ? unpackDigest(packed, record, replay.options) : digestOf(await replay.run([record]), record, wanted);
	}
}
