import type {
	Condition, Do, Expression, For, ForEach, Statement,
} from '../parser/syntax.js';
import {toArray} from '../runtime/arrays.js';
import {toNumeric} from '../runtime/convert.js';
import type {Variant} from '../runtime/values.js';
import {isNumberKind, types} from '../types.js';
import {assign, bindTarget} from './assignments.js';
import {convert, describeType} from './conversions.js';
import {bindAs} from './expressions.js';
import type {Access} from './members.js';
import {
	computed, constant, infix, internal, native, store, variableNode,
} from './nodes.js';
import {bindBinary, negated} from './operators.js';
import type {Scope} from './scope.js';
import {bindBlock} from './statements.js';
import {
	type Evaluation, hasLabel, type Loop, type Node,
} from './tree.js';

function bindLoop(scope: Scope, what: string, {line, body}: {line: number; body: Statement[]}, parts: Partial<Loop>): Loop {
	const loop: Loop = {
		kind: 'loop', line, body: [], hasLabel: false, ...parts,
	};
	scope.markPausing();
	scope.openLoops.push({what, loop});
	loop.body = bindBlock(scope, body);
	scope.openLoops.pop();
	loop.hasLabel = hasLabel(loop.body);
	return loop;
}

function bindCondition(scope: Scope, condition?: Condition): Evaluation | undefined {
	const node = condition && bindAs(scope, condition.value, types.Truth);
	return node && {line: condition.line, node: condition.isUntil ? negated(node) : node};
}

export function bindDo(scope: Scope, statement: Do): Loop {
	const loop = bindLoop(scope, statement.isWhile ? 'while' : 'do', statement, {before: bindCondition(scope, statement.before)});
	loop.after = bindCondition(scope, statement.after);
	return loop;
}

/** The counter, which `Next` may name again. */
function bindLoopTarget(scope: Scope, {counter, next}: For | ForEach): Node | Access {
	const target = bindTarget(scope, counter);
	if (next.name) {
		scope.module.names?.useMeaning(scope.lookUp(next.name.id), next.name);
	}

	return target;
}

function bindCounter(scope: Scope, statement: For): Node {
	const counter = bindLoopTarget(scope, statement);
	if (counter.kind !== 'access' && (counter.type === types.Variant || isNumberKind(counter.type.kind))) {
		return counter;
	}

	return scope.error(statement.counter, `For counts with a number or a Variant, but this is ${counter.kind === 'access' ? 'a property' : describeType(counter.type)}`);
}

export function bindFor(scope: Scope, statement: For): Loop {
	const counter = bindCounter(scope, statement);
	const start: Node[] = [];
	const bindBound = (expression: Expression) => {
		const node = bindAs(scope, expression, counter.type);
		return counter.type === types.Variant ? computed(types.Variant, toNumeric, node) : node;
	};

	// The limit and the step are evaluated once.
	const fixed = (node: Node) => {
		if (node.kind === 'constant') {
			return node;
		}

		const place = variableNode(scope.hidden(node.type));
		start.push(store(place, node));
		return place;
	};

	const from = bindBound(statement.from);
	const limit = fixed(bindBound(statement.to));
	const step = statement.step ? fixed(bindBound(statement.step)) : constant(types.Integer, 1);
	start.push(assign(scope, counter, from, statement.counter));
	const holds = (operator: string, a: Node, b: Node) => convert(scope, bindBinary(scope, operator, [a, b], statement), types.Truth, statement);
	const isDown = holds('<', step, constant(types.Integer, 0));
	const whenGoing = (direction: Node, operator: string) => infix(types.Truth, '&&', [direction, holds(operator, counter, limit)]);
	const test = isDown.kind === 'constant'
		? holds(isDown.value ? '>=' : '<=', counter, limit)
		: infix(types.Truth, '||', [whenGoing(isDown, '>='), whenGoing(negated(isDown), '<=')]);
	const advance = assign(scope, counter, bindBinary(scope, '+', [counter, step], statement), statement.counter);
	return bindLoop(scope, 'for', statement, {counting: {start: infix(types.Internal, ',', start), test, step: {line: statement.next.line, node: advance}}});
}

/** The elements that are left, last first. */
const remainingOf = (value: Variant) => toArray(value).variants().toReversed();
const hasRemaining = (remaining?: Variant[]) => remaining !== undefined && remaining.length > 0;
const takeRemaining = (remaining: Variant[]) => remaining.pop();

export function bindForEach(scope: Scope, statement: ForEach): Loop {
	scope.warn(statement, 'Connexion lacks For Each, which is from a later Basic');
	const remaining = variableNode(scope.hidden(types.Internal));
	const start = store(remaining, native(types.Internal, remainingOf, [bindAs(scope, statement.collection, types.Variant)], scope.longCost()));
	const take = assign(scope, bindLoopTarget(scope, statement), native(types.Variant, takeRemaining, [remaining]), statement.counter);
	const test = infix(types.Truth, '&&', [native(types.Truth, hasRemaining, [remaining]), infix(types.Truth, ',', [take, internal(true)])]);
	return bindLoop(scope, 'for', statement, {counting: {start, test, step: {line: statement.next.line, node: internal(undefined)}}});
}
