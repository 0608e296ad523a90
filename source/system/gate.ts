// Runs of a macro share a profile: its settings, its files and its databases. Every use of those passes this gate,
// so that a batch can tell which runs depend on one another.

/** `folders` is a change to which folder a path leads to. It is a change of `content` too. */
export type SharedPart = 'settings' | 'content' | 'folders';

/** Where a profile stands. It is plain data, so that it can be sent to a worker thread. */
export type GateState = {
	/** How often each part has been changed. */
	readonly versions: Readonly<Record<SharedPart, number>>;
	/** What has been made ready on the disk, such as the drives or a database. */
	readonly prepared: readonly string[];
};

/** The gate of the thread that owns the profile. It lets everything through, and counts the changes. */
export class Gate {
	/** A guest finds everything prepared by the owner, and changes nothing. */
	readonly isGuest: boolean = false;
	state: GateState = {versions: {settings: 0, content: 0, folders: 0}, prepared: []};
	/** Whether the run in progress has read what another run could change. */
	hasRead = false;
	/** The state that the run in progress found, if it is one of a batch. */
	private stateAtStart: GateState | undefined;

	get isInBatch(): boolean {
		return this.stateAtStart !== undefined;
	}

	get hasChanged(): boolean {
		return this.state.versions !== this.stateAtStart?.versions;
	}

	/** Call it before each run of a batch. */
	beginRun(): void {
		this.stateAtStart = this.state;
		this.hasRead = false;
	}

	endBatch(): void {
		this.stateAtStart = undefined;
	}

	read(): void {
		this.hasRead = true;
	}

	/** Call it before the change is made. */
	change(part: SharedPart = 'content'): void {
		const {versions, prepared} = this.state;
		this.state = {versions: {...versions, content: versions.content + 1, [part]: versions[part] + 1}, prepared};
	}

	/** Call it before something is first opened, since opening may create it. */
	prepare(name: string): void {
		const {versions, prepared} = this.state;
		this.state = {versions, prepared: [...prepared, name]};
	}
}

/** Ends a run on a worker thread. It is not an OmlError, so `On Error` cannot hide it. */
export class TurnNeeded extends Error {
	override name = 'TurnNeeded';
}

/** The gate of a worker thread, whose runs are ahead of their turn. One that would change anything is given up, for the owner to do in order. */
export class GuestGate extends Gate {
	override readonly isGuest = true;
	/** It stays set even if something on the way catches the error. */
	needsTurn = false;

	override beginRun(): void {
		super.beginRun();
		this.needsTurn = false;
	}

	override change(): never {
		this.needsTurn = true;
		throw new TurnNeeded();
	}

	override prepare(name: string): void {
		if (!this.state.prepared.includes(name)) {
			this.change();
		}
	}
}
