import type {Gate} from '../../system/gate.js';

/** A change that another program makes is seen within this time. */
const keptMilliseconds = 200;
const mostKept = 1000;

/** What a batch has learned of the disk. Its macro looks up the same few paths for every record, and each look-up takes a dozen system calls. */
export class DiskMemory<Value> {
	private readonly known = new Map<string, {value: Value}>();
	private version = 0;
	private since = 0;

	/** What it holds stays true until this part changes. */
	constructor(private readonly gate: Gate, private readonly part: 'content' | 'folders') {}

	/** Outside a batch it always looks. */
	recall(key: string, look: () => Value): Value {
		const {gate, known, part} = this;
		gate.read();
		// A run that has opened a file to write may change its content at any moment.
		if (!gate.isInBatch || (part === 'content' && gate.hasChanged)) {
			return look();
		}

		const now = Date.now();
		if (gate.state.versions[part] !== this.version || Math.abs(now - this.since) > keptMilliseconds || known.size >= mostKept) {
			known.clear();
			this.version = gate.state.versions[part];
			this.since = now;
		}

		const found = known.get(key) ?? {value: look()};
		known.set(key, found);
		return found.value;
	}
}
