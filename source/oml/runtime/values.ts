// How values are held. A typed number is a JavaScript number, a String a string of bytes, and a record an array of its fields.
import {OmlError} from '../errors.js';
import type {ComObject} from '../host.js';
import type {NumberKind} from '../types.js';
import type {OmlArray} from './arrays.js';

/** A number in a Variant, which remembers its type. An Integer, the commonest, goes bare. */
export class Tagged {
	constructor(readonly kind: Exclude<NumberKind, 'Integer'>, readonly value: number) {}
}

export type Numeric = number | Tagged;

/** `undefined` is Empty. */
export type Variant = undefined | null | string | Numeric | ComObject | OmlArray;

export type Value = Variant | Value[];

export const tag = (kind: NumberKind, value: number): Numeric => kind === 'Integer' ? value : new Tagged(kind, value);
export const kindOf = (numeric: Numeric): NumberKind => typeof numeric === 'number' ? 'Integer' : numeric.kind;
export const amountOf = (numeric: Numeric): number => typeof numeric === 'number' ? numeric : numeric.value;
export const isNumeric = (value: unknown): value is Numeric => typeof value === 'number' || value instanceof Tagged;
export const isObject = (value: Variant): value is ComObject => typeof value === 'object' && value !== null && 'invoke' in value;

/** A number in the smallest type that holds it. */
export function smallest(value: number): Numeric {
	if (value !== (value | 0)) {
		return new Tagged('Double', value);
	}

	return value >= -32_768 && value <= 32_767 ? value | 0 : new Tagged('Long', value);
}

function placeholder(className: string): ComObject {
	const refuse = (member: string) => {
		throw new OmlError(91, member && `cannot use .${member}`);
	};

	return {className, invoke: refuse, assign: refuse};
}

export const nothing = placeholder('Nothing');

/** What an Optional Variant parameter holds when the call leaves it out. */
export const missing = placeholder('Missing');
