import type {MarcRecord} from '../../marc/record.js';
import type {GateState} from '../../system/gate.js';
import type {LotReply} from './messages.js';

/** Records that one thread runs in a row. */
export type Lot = {
	readonly number: number;
	readonly records: readonly MarcRecord[];
	/** Where the profile stood when the lot went to a worker. */
	sentAt?: GateState;
	digests?: LotReply['digests'];
};

/** The records that are still to run. They are cut into lots late, when more is known of how long one takes. */
export class Lots {
	/** The lot that is under way, then those after it. */
	readonly inView: Lot[] = [];
	/** How many records are in no lot yet. */
	waitingCount = 0;
	private readonly waiting: MarcRecord[][] = [];
	private lastNumber = 0;

	add(records: readonly MarcRecord[]): void {
		if (records.length > 0) {
			this.waiting.push([...records]);
			this.waitingCount += records.length;
		}
	}

	/** Makes lots of this size until this many are in view. */
	fill(count: number, size: number): void {
		while (this.inView.length < count && this.waitingCount > 0) {
			this.inView.push({number: ++this.lastNumber, records: this.take(size)});
		}
	}

	/** Undefined for one that is done. */
	numbered(number: number): Lot | undefined {
		return this.inView.find(lot => lot.number === number);
	}

	private take(count: number): MarcRecord[] {
		const records: MarcRecord[] = [];
		for (let [batch] = this.waiting; batch && records.length < count; [batch] = this.waiting) {
			records.push(...batch.splice(0, count - records.length));
			if (batch.length === 0) {
				this.waiting.shift();
			}
		}

		this.waitingCount -= records.length;
		return records;
	}
}
