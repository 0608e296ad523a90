import {recordMatcher} from '../catalog/search/matcher.js';
import {UserError} from '../system/user-error.js';
import type {InputRecord} from './record-input.js';
import {parseFlag} from './replay-flags.js';

export const whereFlags = {where: {type: 'string'}} as const;

/** Whether `--where` picks a record. */
export type Where = (input: Pick<InputRecord, 'record' | 'ordinal'>) => boolean;

export function parseWhere(search: string | undefined, files: readonly string[]): Where | undefined {
	if (search !== undefined && files.length === 0) {
		throw new UserError('--where picks among the records that were given, and no file of records was named.');
	}

	const matches = parseFlag('where', search, recordMatcher);
	return matches && (({record, ordinal}) => matches(record, ordinal));
}
