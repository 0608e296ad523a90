// What passes between the main thread and a worker. All of it is plain data.
import type {MessagePort} from 'node:worker_threads';
import type {MacroLoader} from '../../client/macros/macro-loader.js';
import type {GuestPass, Profile} from '../../client/profile/profile.js';
import type {PackedRecords} from '../../marc/files/packing.js';
import type {MarcRecord} from '../../marc/record.js';
import type {MacroSource, Program} from '../../oml/index.js';
import type {GateState} from '../../system/gate.js';

/** All that a worker needs to run the same macro in the same way. */
export type Assignment = {
	/** The macro, then those that it includes. */
	readonly sources: readonly MacroSource[];
	readonly bookFolders: readonly string[];
	readonly profile: GuestPass;
	readonly kind: 'replay' | 'screen';
	/** Each kind has its own. */
	readonly setup: unknown;
};

export type WorkerData = {
	readonly assignment: Assignment;
	readonly port: MessagePort;
	/** Holds the number of the last lot that the main thread has begun. A worker's results for that lot would come too late. */
	readonly reached: Int32Array;
};

/** A lot's records, and whatever else its kind of job needs for them. */
export type Cargo = {readonly records: PackedRecords; readonly extras?: unknown};

export type LotRequest = Cargo & {readonly number: number; readonly state: GateState};

export type Ran<Result> = readonly [hasRead: boolean, result: Result];

/** A record has no result if it needs its turn on the main thread, or if the worker did not get to it. */
export type LotReply<Result> = {readonly number: number; readonly results: ReadonlyArray<Ran<Result> | undefined>};

/** What a worker has made of its assignment. */
export type Workshop = {readonly profile: Profile; readonly macros: MacroLoader; readonly source: MacroSource; readonly program: Program};

/** Runs the record at this place of a lot, on a worker. It gives undefined, or throws, to leave the record to the main thread. */
export type RunAhead<Extras, Result> = (record: MarcRecord, index: number, extras: Extras) => Promise<Result | undefined>;

/** A worker has less memory than the main thread, which must therefore be the judge of this error. */
export const outOfMemory = 7;

/** Undefined if the macro may use the network, since a server must get its requests once and in order. */
export function assignmentOf({profile, macros, program}: Omit<Workshop, 'source'>, kind: Assignment['kind'], setup: unknown): Assignment | undefined {
	if (Object.values(profile.network).some(grants => Array.isArray(grants) && grants.length > 0)) {
		return undefined;
	}

	return {
		sources: program.sources, bookFolders: macros.library.options.folders ?? [], profile: profile.guestPass, kind, setup,
	};
}
