import {UserError} from '../../system/user-error.js';

/** The format cannot hold this record. Nothing of it was written, and the writer can go on to the next. */
export class UnwritableRecordError extends UserError {
	override name = 'UnwritableRecordError';
}
