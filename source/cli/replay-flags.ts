// The flags that `run` and `test` share.
import type {AnyFlags} from 'meow';
import {UserError} from '../system/user-error.js';

export const replayFlags = {
	json: {type: 'boolean'},
	drive: {type: 'string', isMultiple: true},
	now: {type: 'string'},
	timeout: {type: 'string'},
	jobs: {type: 'string'},
} as const satisfies AnyFlags;

/** Reads a flag's value, if it was given, and names the flag in what is wrong with it. */
export function parseFlag<Value>(name: string, text: string | undefined, parse: (text: string) => Value): Value | undefined {
	if (text === '') {
		throw new UserError(`--${name} needs a value.`);
	}

	try {
		return text === undefined ? undefined : parse(text);
	} catch (error) {
		throw error instanceof UserError ? new UserError(`--${name}: ${error.message}`, {cause: error}) : error;
	}
}

const mostJobs = 256;

export function parseJobs(text: string): number {
	if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= mostJobs) {
		return Number(text);
	}

	throw new UserError(`"${text}" is not a whole number from 1 to ${mostJobs}`);
}

export function parseSeconds(text: string): number {
	if (Number(text) > 0) {
		return Number(text);
	}

	throw new UserError(`"${text}" is not a number of seconds above 0`);
}
