// The results of a batch on screen, and what the person has decided about each. Nothing here changes the file.
import type {NewRecord} from '../../client/cataloging/new-records.js';
import type {MarcRecord} from '../../marc/record.js';
import {ByteStore} from '../../marc/store/byte-store.js';
import {changesBetween, deletionOf} from '../../review/changes.js';
import {Groups} from '../../review/groups.js';
import {
	nameOf, type Note, type RecordOutcome, type RecordResult,
} from '../../review/result.js';
import {Tally} from '../../review/tally.js';
import {newRecordNote, runNotes, type RunEvents} from '../run-notes.js';
import {LastingEffects} from './lasting-effects.js';
import type {BatchTarget} from './target.js';

type Details = {readonly notes: readonly Note[]; readonly newRecords: readonly NewRecord[]};

const noDetails: Details = {notes: [], newRecords: []};

const changesOf = (before: MarcRecord, after: MarcRecord | undefined) => after ? changesBetween(before, after) : deletionOf(before);

/** It holds a few numbers for each record. Diffs are worked out again when they are shown. */
export class BatchReview {
	readonly tally = new Tally('run');
	readonly groups = new Groups();
	readonly lasting = new LastingEffects();
	/** The records that the batch got to, in order. */
	readonly ids: number[] = [];
	/** Those with a change or a new record. Each is accepted until it is rejected. */
	readonly offered = new Set<number>();
	readonly rejected = new Set<number>();
	private readonly failed = new Set<number>();
	private readonly makers: number[] = [];
	private readonly details = new ByteStore();
	private readonly detailNumbers = new Map<number, number>();

	/** `label` names the batch, as in `Add33x`. `planned` is how many records it was to cover. */
	constructor(readonly label: string, readonly target: BatchTarget, readonly planned: number) {}

	get title(): string {
		return `${this.label} on ${this.target.name}`;
	}

	get acceptedCount(): number {
		return this.offered.size - this.rejected.size;
	}

	get hasAnythingToShow(): boolean {
		return this.offered.size + this.detailNumbers.size + this.lasting.count > 0;
	}

	/** The records that are to be changed. */
	get acceptedIds(): number[] {
		return [...this.offered].filter(id => !this.rejected.has(id) && this.target.hasPending(id));
	}

	get acceptedNewCount(): number {
		return this.makers.filter(id => !this.rejected.has(id)).length;
	}

	get acceptedNewRecords(): MarcRecord[] {
		return [...new Set(this.makers)].filter(id => !this.rejected.has(id)).flatMap(id => this.detailsOf(id).newRecords.map(({record}) => record));
	}

	/** There is no `after` of a record that is to be deleted. Returns whether this is the first record of one of its groups. */
	add(id: number, before: MarcRecord, after: MarcRecord | undefined, events?: RunEvents): boolean {
		const isChanged = before !== after && this.target.propose(id, after);
		// An exported record is in its export file already.
		const newRecords = events?.newRecords.filter(({how}) => how !== 'exported') ?? [];
		const notes = events ? runNotes({...events, newRecords: []}) : [];
		this.ids.push(id);
		this.lasting.add(events?.effects ?? []);
		this.makers.push(...newRecords.map(() => id));
		if (events?.failure) {
			this.failed.add(id);
		} else if (isChanged || newRecords.length > 0) {
			this.offered.add(id);
		}

		if (notes.length + newRecords.length > 0) {
			this.detailNumbers.set(id, this.details.addText(JSON.stringify({notes, newRecords})));
		}

		const result = {
			number: id, outcome: this.outcomeOf(id), changes: isChanged ? changesOf(before, after) : [], notes: [...notes, ...newRecords.map(made => newRecordNote(made))],
		};
		this.tally.add(result);
		return this.groups.add(result) === 1;
	}

	outcomeOf(id: number): RecordOutcome {
		return this.failed.has(id) ? 'failed' : (this.target.hasPending(id) ? 'changed' : 'unchanged');
	}

	resultOf(id: number): RecordResult {
		const before = this.target.record(id);
		const {notes, newRecords} = this.detailsOf(id);
		return {
			...nameOf(before),
			number: id,
			outcome: this.outcomeOf(id),
			changes: this.target.hasPending(id) ? changesOf(before, this.target.pending(id)) : [],
			notes: [...notes, ...newRecords.map(made => newRecordNote(made))],
		};
	}

	decide(ids: Iterable<number>, accepts: boolean): void {
		for (const id of ids) {
			if (accepts) {
				this.rejected.delete(id);
			} else if (this.offered.has(id)) {
				this.rejected.add(id);
			}
		}
	}

	private detailsOf(id: number): Details {
		const number = this.detailNumbers.get(id);
		// eslint-disable-next-line @typescript-eslint/no-unsafe-type-assertion -- `add` wrote it.
		return number === undefined ? noDetails : JSON.parse(this.details.getText(number)) as Details;
	}
}
