// What passes between the main thread and a worker.
import type {MessagePort} from 'node:worker_threads';
import type {NewRecord} from '../../client/cataloging/new-records.js';
import type {GuestPass} from '../../client/profile/profile.js';
import {
	packEdit, unpackEdit, type PackedEdit, type PackedRecords,
} from '../../marc/files/packing.js';
import type {Field, MarcRecord} from '../../marc/record.js';
import type {MacroSource} from '../../oml/index.js';
import type {GateState} from '../../system/gate.js';
import type {Digest, WantedParts} from '../digest.js';
import type {ReplayOptions} from '../replay.js';

/** All that a worker needs to make the same replay. */
export type Assignment = {
	/** The macro, then those that it includes. */
	readonly sources: readonly MacroSource[];
	readonly bookFolders: readonly string[];
	readonly profile: GuestPass;
	readonly options: ReplayOptions;
	readonly wanted: WantedParts;
};

export type WorkerData = {
	readonly assignment: Assignment;
	readonly port: MessagePort;
	/** Holds the number of the last lot that the main thread has begun. A worker's results for that lot would come too late. */
	readonly reached: Int32Array;
};

export type LotRequest = {readonly number: number; readonly records: PackedRecords; readonly state: GateState};

type Details = Partial<Omit<Digest, 'records' | 'newRecords'>> & {readonly newRecords?: ReadonlyArray<{how: NewRecord['how']; edit: PackedEdit}>};

/** Most runs have no details, and copying even empty ones to another thread would take longer than a small macro does. */
export type PackedDigest = readonly [hasRead: boolean, edit: PackedEdit | undefined, details: Details | undefined];

/** A record has no digest if it needs its turn on the main thread, or if the worker did not get to it. */
export type LotReply = {readonly number: number; readonly digests: ReadonlyArray<PackedDigest | undefined>};

const none: readonly never[] = [];

/** A new record may have fields of any record that was open. */
const fieldsInView = (record: MarcRecord, {alsoOpen = []}: ReplayOptions): Field[] => [record, ...alsoOpen].flatMap(({fields}) => fields);

export function packDigest(digest: Digest, hasRead: boolean, given: MarcRecord, options: ReplayOptions): PackedDigest {
	const {records: [result = given], newRecords, failure, messages, problems, effects, report, diff, onTop, changes} = digest;
	const edit = result === given ? undefined : packEdit(result, given.fields);
	const isQuiet = messages.length + problems.length + effects.length + newRecords.length === 0 && (failure ?? report ?? diff ?? changes) === undefined;
	if (isQuiet) {
		return [hasRead, edit, undefined];
	}

	const packedRecords = newRecords.map(({how, record}) => ({how, edit: packEdit(record, fieldsInView(given, options))}));
	return [hasRead, edit, {
		failure, messages, problems, effects, report, diff, onTop, changes, newRecords: packedRecords,
	}];
}

export function unpackDigest({1: edit, 2: details}: PackedDigest, given: MarcRecord, options: ReplayOptions): Digest {
	return {
		failure: details?.failure,
		records: [edit ? unpackEdit(edit, given.fields) : given],
		problems: details?.problems ?? none,
		messages: details?.messages ?? none,
		effects: details?.effects ?? none,
		newRecords: details?.newRecords?.map(({how, edit}) => ({record: unpackEdit(edit, fieldsInView(given, options)), how})) ?? none,
		report: details?.report,
		diff: details?.diff,
		onTop: details?.onTop,
		changes: details?.changes,
	};
}
