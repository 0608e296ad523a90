import {plural} from '../diagnostics.js';
import type {Argument, Name} from '../parser/syntax.js';
import {isPlace} from './nodes.js';
import {quoted, type Scope} from './scope.js';
import type {Node, Place} from './tree.js';

/** The name is in lower case. */
export type Formal = {readonly name: string; readonly isOptional: boolean; readonly isRepeated?: boolean};

export type Arity = {readonly minArguments: number; readonly maxArguments: number};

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

/** Puts named arguments in their places. Undefined if the arguments do not fit, which is reported. */
export function arrange(scope: Scope, callee: Name, formals: readonly Formal[], given: Argument[]): Array<Argument | undefined> | undefined {
	if (given.length === formals.length && given.every(argument => argument.value && !argument.name)) {
		return given;
	}

	const arranged: Array<Argument | undefined> = [];
	const fail = (position: Argument | Name, message: string) => {
		scope.error(position, message);
		return undefined;
	};

	const arity = arityOf(formals);
	if (!fitsArity(arity, given.length) && (given.length > arity.maxArguments || !given.some(argument => argument.name))) {
		return fail(callee, describeArity(quoted(callee), arity, given.length));
	}

	for (const [order, argument] of given.entries()) {
		const {name} = argument;
		const index = name ? formals.findIndex(formal => formal.name === name.id) : order;
		if (name && index === -1) {
			return fail(name, `${quoted(callee)} has no parameter ${quoted(name)}`);
		}

		if (arranged[index]) {
			return fail(argument, `${quoted(callee)} is given its ${formals[index]?.name} twice`);
		}

		arranged[index] = argument.value && argument;
	}

	const lacking = formals.find((formal, index) => !formal.isOptional && !formal.isRepeated && !arranged[index]);
	return lacking ? fail(callee, `${quoted(callee)} needs its argument ${lacking.name}`) : [...arranged];
}

/** Parentheses around a variable, or `ByVal` before it, make a copy. */
export const isReference = (argument: Argument, node: Node): node is Place => isPlace(node) && argument.value?.kind !== 'group' && !argument.isByValue;
