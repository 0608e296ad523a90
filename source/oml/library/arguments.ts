import {OmlError} from '../errors.js';

/** Raises Illegal function call. */
export function illegal(detail: string): never {
	throw new OmlError(5, detail);
}

export const checkCount = (count: number) => count < 0 ? illegal(`a length cannot be ${count}`) : count;
export const checkStart = (start: number) => start < 1 ? illegal(`positions count from 1, so cannot be ${start}`) : start;

/** A `compare` argument overrides `Option Compare`. */
export const ignoresCase = (isOptionText: boolean, compare?: number) => compare === undefined ? isOptionText : compare !== 0;

/** A Basic truth value. */
export const truth = (condition: boolean) => condition ? -1 : 0;
