import {recordMatcher} from '../catalog/search/matcher.js';
import type {InputRecord} from './record-input.js';
import {parseFlag} from './replay-flags.js';

export const whereFlags = {where: {type: 'string'}} as const;

/** Whether `--where` picks a record. */
export type Where = (input: Pick<InputRecord, 'record' | 'ordinal'>) => boolean;

export function parseWhere(search: string | undefined): Where | undefined {
	const matches = parseFlag('where', search, recordMatcher);
	return matches && (({record, ordinal}) => matches(record, ordinal));
}
