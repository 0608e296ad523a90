import {CompileError} from '../client/macros/macro-loader.js';
import {OmlError} from '../oml/errors.js';
import type {SourceLine} from '../oml/index.js';
import {NeedsAnswer} from './answers.js';
import {TimedOut} from './drive.js';
import {NoSuchPlace} from './placement.js';

export const statuses = ['ok', 'compile-error', 'error', 'needs-answer', 'timeout'] as const;

export type Status = typeof statuses[number];

/** Why a run did not end `ok`. */
export type Failure = {
	readonly status: Exclude<Status, 'ok'>;
	readonly message: string;
	/** What `Err` would give. */
	readonly number?: number;
	readonly place?: SourceLine;
};

/** `stoppedAt` is the statement that the macro was in when it was stopped. What is not the macro's or the record's fault is thrown again. */
export function failureOf(error: unknown, stoppedAt?: SourceLine): Failure {
	if (error instanceof OmlError) {
		const {number, message, source, line} = error;
		return {
			status: 'error', number, message, place: source && line !== undefined ? {source, line} : undefined,
		};
	}

	if (error instanceof CompileError) {
		const [first] = error.diagnostics;
		return {status: 'compile-error', message: first?.message ?? error.message, place: first};
	}

	if (error instanceof NeedsAnswer || error instanceof TimedOut) {
		return {status: error instanceof TimedOut ? 'timeout' : 'needs-answer', message: error.message, place: stoppedAt};
	}

	if (error instanceof NoSuchPlace) {
		return {status: 'error', message: error.message};
	}

	throw error;
}

/** The line of source, cut short enough to quote. */
export const statementAt = ({source, line}: SourceLine): string => source.text.split(/\r\n?|\n/, line)[line - 1]?.trim().slice(0, 200) ?? '';

/** The place, the cause and the line of source, as a compiler would put them. */
export function formatFailure({status, number, message, place}: Failure): string {
	const [cause, ...details] = message.split('\n');
	const heading = `${place ? `${place.source.name}:${place.line}: ` : ''}${status}${number === undefined ? '' : ` ${number}`}: ${cause}`;
	const statement = place && statementAt(place);
	return [heading, ...statement ? [`    ${statement}`] : [], ...details].join('\n');
}
