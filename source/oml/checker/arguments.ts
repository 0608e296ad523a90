import {plural, type Position} from '../diagnostics.js';
import type {Argument, Name} from '../parser/syntax.js';
import {isPlace} from './nodes.js';
import {quoted, type Scope} from './scope.js';
import type {Node, Assignable} from './tree.js';

/** The name is in lower case. */
type Formal = {readonly name: string; readonly isOptional: boolean; readonly isRepeated?: boolean};

type Arity = {readonly minArguments: number; readonly maxArguments: number};

export function arityOf(formals: readonly Formal[]): Arity {
	return {
		minArguments: formals.findLastIndex(formal => !formal.isOptional && !formal.isRepeated) + 1,
		maxArguments: formals.at(-1)?.isRepeated ? Number.POSITIVE_INFINITY : formals.length,
	};
}

export const fitsArity = ({minArguments, maxArguments}: Arity, count: number) => count >= minArguments && count <= maxArguments;

export function describeArity(name: string, {minArguments: least, maxArguments: most}: Arity, count: number): string {
	const range = most === Number.POSITIVE_INFINITY ? `at least ${plural(least, 'argument')}` : `${least === most ? '' : `${least} to `}${plural(most, 'argument')}`;
	return `${name} takes ${range}, not ${count}`;
}

type Arranged = Array<Argument | undefined>;

function arrangeOrExplain(callee: Name, formals: readonly Formal[], given: Argument[]): Arranged | {at: Position; fault: string} {
	const arity = arityOf(formals);
	if (!fitsArity(arity, given.length) && (given.length > arity.maxArguments || !given.some(argument => argument.name))) {
		return {at: callee, fault: describeArity(quoted(callee), arity, given.length)};
	}

	const arranged: Arranged = [];
	for (const [order, argument] of given.entries()) {
		const {name} = argument;
		const index = name ? formals.findIndex(formal => formal.name === name.id) : order;
		if (name && index === -1) {
			return {at: name, fault: `${quoted(callee)} has no parameter ${quoted(name)}`};
		}

		if (arranged[index]) {
			return {at: argument, fault: `${quoted(callee)} is given its ${formals[index]?.name} twice`};
		}

		arranged[index] = argument.value && argument;
	}

	const lacking = formals.find((formal, index) => !formal.isOptional && !formal.isRepeated && !arranged[index]);
	return lacking ? {at: callee, fault: `${quoted(callee)} needs its argument ${lacking.name}`} : [...arranged];
}

/** Puts named arguments in their places. Undefined if the arguments do not fit, which is reported. */
export function arrange(scope: Scope, callee: Name, formals: readonly Formal[], given: Argument[]): Arranged | undefined {
	const isPlain = given.length === formals.length && given.every(argument => argument.value && !argument.name);
	const result = isPlain ? given : arrangeOrExplain(callee, formals, given);
	if (Array.isArray(result)) {
		return result;
	}

	scope.error(result.at, result.fault);
	return undefined;
}

/** Parentheses around a variable, or `ByVal` before it, make a copy. */
export const isReference = (argument: Argument, node: Node): node is Assignable => isPlace(node) && argument.value?.kind !== 'group' && !argument.isByValue;
