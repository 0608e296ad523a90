// Validation's problems as notes, and the ones that the user would rather not hear of.
import type {MarcRecord} from '../marc/record.js';
import {problemKinds, type Problem} from '../marc/validation/index.js';
import {UserError} from '../system/user-error.js';
import {fieldLine} from './changes.js';
import type {Note} from './result.js';

/** A record that cannot be read at all is a problem of this kind. */
export const damagedKind = 'damaged';

export const kinds: readonly string[] = [...problemKinds, damagedKind];

/** What like problems share. */
export const summaryOf = ({message, summary = message}: Problem): string => summary.replace(/\.$/, '');

export function problemNote({fields}: MarcRecord, problem: Problem): Note {
	const {message, kind, tag, field = -1} = problem;
	const found = fields[field];
	return {
		type: 'problem', text: message, summary: summaryOf(problem), kind, tag, lines: found && [fieldLine(found)],
	};
}

export type ProblemTest = (problem: Pick<Note, 'kind' | 'tag'>) => boolean;

const isTagPattern = (text: string) => /^(?:[\dx.]{3}|ldr)$/.test(text);

function parseOne(text: string): ProblemTest {
	const parts = text.toLowerCase().split(':');
	const tag = parts.find(part => isTagPattern(part));
	const kind = parts.find(part => kinds.includes(part));
	if (parts.length !== Number(tag !== undefined) + Number(kind !== undefined)) {
		throw new UserError(`"${text}" is not a tag (035, 9XX, LDR), a kind, or both (035:subfield). The kinds are ${kinds.join(', ')}.`);
	}

	const pattern = new RegExp(`^${tag?.replaceAll('x', '.') ?? ''}`, 'i');
	return problem => pattern.test(problem.tag ?? '') && (kind === undefined || problem.kind === kind);
}

/** Reads a list such as `035, 9XX, indicator, 650:subfield`. */
export function parseIgnored(text: string): ProblemTest {
	const tests = text.split(/[\s,;]+/).filter(Boolean).map(part => parseOne(part));
	return problem => tests.some(test => test(problem));
}
