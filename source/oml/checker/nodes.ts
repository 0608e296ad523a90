// Builders for the checked tree. They fold constants as they go, which is all that `Const` needs.
import {OmlError} from '../errors.js';
import type {Implementation} from '../library/builtin.js';
import {slotOf} from '../runtime/references.js';
import {isAggregate, type Type, types} from '../types.js';
import {
	costs, type InfixOperator, type Node, type Assignable, type Variable,
} from './tree.js';

export const constant = (type: Type, value: unknown): Node => ({kind: 'constant', type, value});
export const internal = (value: unknown) => constant(types.Internal, value);
export const list = (items: Node[]): Node => ({kind: 'list', type: types.Internal, items});

export function variableNode(variable: Variable): Assignable {
	variable.node ??= {kind: 'variable', type: variable.type, variable};
	return variable.node;
}

/** Stands for what has been reported as wrong, and fits everywhere, so that one fault gives one error. */
export const invalidNode: Node = {kind: 'list', type: types.Variant, items: []};

export const isPlace = (node: Node): node is Assignable => node.kind === 'variable' || node.kind === 'element' || node.kind === 'field';

/** A String that Connexion would hold in a Variant, so that it mixes freely with numbers. */
export const isLoose = (node: Node) => 'isLoose' in node && node.isLoose === true;

/** The same value under another type, which holds it alike. It is no longer a place. */
export function retyped(node: Node, type: Type, isLoose = false): Node {
	return node.kind === 'constant'
		? {
			kind: 'constant', type, value: node.value, isLoose,
		}
		: {
			kind: 'retyped', type, node, isLoose,
		};
}

export const loosened = (node: Node) => retyped(node, node.type, true);

const isConstant = (node: Node) => node.kind === 'constant';
const valuesOf = (operands: Node[]) => operands.every(operand => isConstant(operand)) ? operands.map(operand => operand.value) : undefined;

/** A function that needs only its operands has a cost; one that needs the Run may always take long. */
export function native(type: Type, run: Implementation, operands: Node[], demand: number | 'run' | 'pause' = costs.scan): Node {
	const isPure = typeof demand === 'number';
	return {
		kind: 'native', type, run, needs: isPure ? 'nothing' : demand, cost: isPure ? demand : costs.budget, operands,
	};
}

/** A call of a quick function with no effects. If it fails on constants, the failure is left for the run. */
export function computed(type: Type, run: Implementation, ...operands: Node[]): Node {
	const values = valuesOf(operands);
	try {
		if (values) {
			return constant(type, Reflect.apply(run, undefined, values));
		}
	} catch (error) {
		if (!(error instanceof OmlError)) {
			throw error;
		}
	}

	return native(type, run, operands, costs.quick);
}

/** As JavaScript's operators, which also join and compare strings. */
const folds: Partial<Record<InfixOperator, (a: number, b: number) => number | boolean>> = {
	'+': (a, b) => a + b,
	'-': (a, b) => a - b,
	'*': (a, b) => a * b,
	'&': (a, b) => a & b,
	'|': (a, b) => a | b,
	'^': (a, b) => a ^ b,
	'===': (a, b) => a === b,
	'!==': (a, b) => a !== b,
	'<': (a, b) => a < b,
	'>': (a, b) => a > b,
	'<=': (a, b) => a <= b,
	'>=': (a, b) => a >= b,
};

export function infix(type: Type, operator: InfixOperator, operands: Node[]): Node {
	const fold = folds[operator];
	const values = operands.length === 2 ? valuesOf(operands) : undefined;
	if (fold && values) {
		return constant(type, Reflect.apply(fold, undefined, values));
	}

	return operands.length === 1
		? operands[0]!
		: {
			kind: 'infix', type, operator, operands,
		};
}

export function markCell(first: Variable): void {
	const pending = [first];
	for (const variable of pending) {
		// Arrays and records are objects, which are shared as they are.
		if (!variable.isCell && !isAggregate(variable.type)) {
			variable.isCell = true;
			for (const dependent of variable.dependents ?? []) {
				pending.push(dependent);
			}
		}
	}
}

/** If the first variable turns out to be a cell, the second must be one. */
export function linkCells(cause: Variable, dependent: Variable): void {
	if (cause.isCell) {
		markCell(dependent);
	} else {
		cause.dependents ??= [];
		cause.dependents.push(dependent);
	}
}

export function store(place: Assignable, value: Node): Node {
	if (place.kind === 'variable' && place.variable.storage === 'by-reference') {
		markCell(place.variable);
	}

	return {
		kind: 'store', type: types.Internal, place, value,
	};
}

/** A Slot for a place, or for a copy of any other value. */
export function slot(node: Node): Node {
	if (node.kind === 'variable') {
		markCell(node.variable);
	}

	return native(types.Internal, slotOf, [internal(node.type), {kind: 'cell', type: types.Internal, of: node}], costs.quick);
}
