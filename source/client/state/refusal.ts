type RefusalOptions = {
	/** What a macro gets, where the command tells its failures apart. */
	readonly result?: number;
	/** An everyday outcome, such as a search that finds nothing. A replay does not report it. */
	readonly isRoutine?: boolean;
};

/** Why an operation cannot be done now. A macro gets False; a person is shown the message. */
export class Refusal extends Error {
	override name = 'Refusal';

	constructor(message: string, readonly options: RefusalOptions = {}) {
		super(message);
	}
}
