// Chooses each operator's code by the types of its operands. Typed operands get JavaScript's own operators.
import type {Position} from '../diagnostics.js';
import {toJoinedText} from '../runtime/convert.js';
import {comparedForm, isSameText} from '../runtime/letter-case.js';
import {isLike} from '../runtime/like.js';
import {
	checkInteger, checkLong, divide, divideWhole, modulo, narrowTo, power,
} from '../runtime/numbers.js';
import {
	addOrJoin, bitwise, variantComparisons, variantOperations,
} from '../runtime/operators.js';
import {checkString, joinStrings} from '../runtime/strings.js';
import {comparable} from '../typed-letters.js';
import {
	isAggregate, isNumberKind, isText, type NumberKind, quotientKind, types, wholeKind, widerKind,
} from '../types.js';
import {
	convert, describeType, settled, warnIfMixed, warnOfObject,
} from './conversions.js';
import {
	computed, constant, infix, internal, invalidNode, isLoose, list, loosened, native,
} from './nodes.js';
import type {Scope} from './scope.js';
import {costs, type InfixOperator, type Node} from './tree.js';

type Operands = [Node, Node];

const comparisons = new Map<string, InfixOperator>([['=', '==='], ['<>', '!=='], ['<', '<'], ['>', '>'], ['<=', '<='], ['>=', '>=']]);
const logicals = new Map<string, InfixOperator>([['and', '&'], ['or', '|'], ['xor', '^']]);
const rangeChecks = {...narrowTo, Integer: checkInteger, Long: checkLong};

const isFalse = (condition: boolean | number) => !condition;
export const negated = (condition: Node) => computed(types.Truth, isFalse, condition);

/** Dates have rules of their own, which the Variant operators know. */
function numberKindOf({type: {kind}}: Node): NumberKind | undefined {
	return isNumberKind(kind) && kind !== 'Date' ? kind : undefined;
}

const checked = (kind: NumberKind, node: Node) => computed(types[kind], rangeChecks[kind], node);

function wholeOperation(operator: string, kind: NumberKind, operands: Operands): Node {
	const type = types[kind];
	const symbol = logicals.get(operator);
	if (symbol) {
		return infix(type, symbol, operands);
	}

	if (operator === '\\') {
		return checked(kind, computed(type, divideWhole, ...operands));
	}

	return computed(type, operator === 'mod' ? modulo : bitwise[operator]!, ...operands);
}

function numberOperation(operator: string, [a, b]: [NumberKind, NumberKind], operands: Operands, toWhole: (node: Node) => Node): Node {
	switch (operator) {
		case '+':
		case '-':
		case '*': {
			return checked(widerKind(a, b), infix(types.Double, operator, operands));
		}

		case '/': {
			return checked(quotientKind(a, b), computed(types.Double, divide, ...operands));
		}

		case '^': {
			return computed(types.Double, power, ...operands);
		}

		default: {
			const symbol = comparisons.get(operator);
			return symbol ? infix(types.Truth, symbol, operands) : wholeOperation(operator, wholeKind(a, b), [toWhole(operands[0]), toWhole(operands[1])]);
		}
	}
}

/** A pattern that is put together at run time may be of any length. */
function comparisonCost(scope: Scope, operator: string, [, pattern]: Operands): number {
	return operator === 'like' && pattern.kind !== 'constant' ? scope.longCost() : costs.scan;
}

const caselessForm = (text: string) => comparedForm(text, true);

function textOperation(scope: Scope, operator: string, operands: Operands, position: Position): Node | undefined {
	const {isCompareText} = scope.options;
	const symbol = comparisons.get(operator);
	if (isCompareText && (operator === '=' || operator === '<>')) {
		const isShort = operands.some(text => text.kind === 'constant');
		const isSame = isShort ? computed(types.Truth, isSameText, ...operands) : native(types.Truth, isSameText, operands);
		return operator === '=' ? isSame : negated(isSame);
	}

	if (symbol) {
		// A typed letter, marked or not, is never equal to a plain one, and always sorts after it.
		const hasPlainSide = operands.some(text => text.kind === 'constant' && /^[\0-\u007F]*$/.test(String(text.value)));
		const [form, needsForm] = isCompareText ? [caselessForm, true] : [comparable, !hasPlainSide];
		const compared = (text: Node) => text.kind === 'constant' || !isCompareText ? computed(types.String, form, text) : native(types.String, form, [text]);
		return infix(types.Truth, symbol, needsForm ? operands.map(text => compared(text)) : operands);
	}

	if (operator === 'like') {
		return native(types.Truth, isLike, [...operands, internal(isCompareText)], comparisonCost(scope, operator, operands));
	}

	return operator === '+' ? bindJoin(scope, operands, position) : undefined;
}

function variantOperation(scope: Scope, operator: string, operands: Operands, position: Position): Node {
	const [left, right] = operands;
	const unusable = operands.find(({type}) => isAggregate(type));
	if (unusable) {
		return scope.error(position, `This operator cannot take ${describeType(unusable.type)}`);
	}

	if (operands.some(({type}) => type === types.Object)) {
		warnOfObject(scope, position);
	}

	warnIfMixed(scope, left, right.type, position);
	warnIfMixed(scope, right, left.type, position);
	const variants = operands.map(operand => convert(scope, operand, types.Variant, position));
	const comparison = variantComparisons[operator];
	if (comparison) {
		return native(types.Variant, comparison, [...variants, internal(scope.options.isCompareText)], comparisonCost(scope, operator, operands));
	}

	const mayJoin = operator === '+' && operands.some(operand => isText(operand.type) && !isLoose(operand));
	return computed(types.Variant, mayJoin ? addOrJoin : variantOperations[operator]!, ...variants);
}

export function bindBinary(scope: Scope, operator: string, given: Operands, position: Position): Node {
	if (given.includes(invalidNode)) {
		return invalidNode;
	}

	if (operator === 'is') {
		return infix(types.Truth, '===', given.map(operand => convert(scope, operand, types.Object, position)));
	}

	const logical = logicals.get(operator);
	if (logical && given.every(({type}) => type === types.Truth)) {
		return infix(types.Truth, logical, given);
	}

	const operands: Operands = [settled(given[0]), settled(given[1])];
	const [a, b] = [numberKindOf(operands[0]), numberKindOf(operands[1])];
	if (a && b && operator !== 'like') {
		return numberOperation(operator, [a, b], operands, node => convert(scope, node, types.Long, position));
	}

	const onText = operands.every(({type}) => isText(type)) ? textOperation(scope, operator, operands, position) : undefined;
	return onText ?? variantOperation(scope, operator, operands, position);
}

export function bindUnary(scope: Scope, operator: string, operand: Node, position: Position): Node {
	if (operator !== 'not') {
		return bindBinary(scope, '*', [operand, constant(types.Integer, operator === '-' ? -1 : 1)], position);
	}

	return operand.type === types.Truth ? negated(operand) : bindBinary(scope, 'xor', [operand, constant(types.Integer, -1)], position);
}

/** Beyond this many parts, their total length could pass even JavaScript's limit before it is checked. */
const mostPartsAtOnce = 64;

/** The `&` operator, on any number of operands. */
export function bindJoin(scope: Scope, operands: Node[], position: Position): Node {
	const parts = operands.map(operand => operand.type === types.Variant ? computed(types.String, toJoinedText, operand) : convert(scope, operand, types.String, position));
	let joined: Node;
	if (parts.every(part => part.kind === 'constant')) {
		joined = computed(types.String, joinStrings, internal(parts.map(part => part.value)));
	} else {
		joined = parts.length > mostPartsAtOnce ? native(types.String, joinStrings, [list(parts)]) : computed(types.String, checkString, infix(types.String, '+', parts));
	}

	return operands.some(operand => operand.type === types.Variant || isLoose(operand)) ? loosened(joined) : joined;
}
