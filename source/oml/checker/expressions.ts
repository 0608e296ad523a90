// Values, and the names, elements, fields and members that they are made of.
import {plural} from '../diagnostics.js';
import {builtinNames} from '../library/index.js';
import {limits} from '../limits.js';
import type {
	Argument, Expression, Member, Name,
} from '../parser/syntax.js';
import {
	isObject, missing, nothing, type Variant,
} from '../runtime/values.js';
import {type Type, types} from '../types.js';
import {bindBuiltin, findBuiltin} from './builtin-calls.js';
import {bindCall} from './calls.js';
import {convert, describeType} from './conversions.js';
import {bindDialogCall} from './dialogs.js';
import {type Access, readAccess} from './members.js';
import {
	computed, constant, invalidNode, variableNode,
} from './nodes.js';
import {bindBinary, bindJoin, bindUnary} from './operators.js';
import {type Meaning, quoted, type Scope} from './scope.js';
import type {Node} from './tree.js';

/** What the source does with a reference: reads it, assigns to it, or calls it as a statement. */
export type Use = 'value' | 'target' | 'statement';

/** The arguments are absent when there are no parentheses. */
export type Usage = {readonly use: Use; readonly arguments?: Argument[]};

/** Subscripts, and the arguments of a property, can be neither named nor left out. */
export function plainArguments(scope: Scope, list: Argument[], type: Type): Node[] {
	return list.map(argument => argument.value && !argument.name ? bindAs(scope, argument.value, type) : scope.error(argument, 'Expected a subscript here'));
}

function bindSubscripts(scope: Scope, node: Node, at: Expression, list?: Argument[]): Node | Access {
	const {type} = node;
	if (!list || (list.length === 0 && type.kind === 'Array')) {
		return node;
	}

	if (type.kind === 'Array') {
		if (type.bounds && type.bounds.length !== list.length) {
			return scope.error(at, `This array has ${plural(type.bounds.length, 'dimension')}, not ${list.length}`);
		}

		return {
			kind: 'element', type: type.element, array: node, subscripts: plainArguments(scope, list, types.Long),
		};
	}

	if (type !== types.Variant && type !== types.Object) {
		return scope.error(at, `${at.kind === 'name' ? quoted(at) : 'This'} is ${describeType(type)}, not an array or a function`);
	}

	return list.length === 0
		? node
		: {
			kind: 'access', target: node, line: at.line, arguments: list,
		};
}

function hint(scope: Scope, name: Name): string {
	return scope.module.client.hint(name) || scope.suggestion(name, builtinNames());
}

function bindUndeclared(scope: Scope, name: Name, usage: Usage): Node {
	if (usage.arguments) {
		for (const {value} of usage.arguments) {
			if (value) {
				bindExpression(scope, value);
			}
		}

		const what = usage.use === 'statement' ? 'a Sub or a statement' : (usage.use === 'target' ? 'an array' : 'an array or a function');
		return scope.error(name, `${quoted(name)} is not ${what}${hint(scope, name)}`, name.id);
	}

	if (usage.use === 'target' && (name.id === 'date' || name.id === 'time')) {
		scope.warn(name, `In Connexion this sets the computer's ${name.id}. Here ${quoted(name)} becomes a variable`);
	} else if (scope.options.isExplicit || !scope.procedure) {
		scope.error(name, `${quoted(name)} is not declared${hint(scope, name)}`, name.id);
		scope.define(name, {kind: 'constant', node: invalidNode, order: scope.order});
		return invalidNode;
	}

	if (usage.use === 'value') {
		scope.module.client.noteImplicitRead(name);
	}

	return variableNode(scope.declare(name, scope.impliedType(name)));
}

/** A variable hides a procedure or a built-in of its name only where the use fits a variable. */
function visibleMeaning(scope: Scope, name: Name, usage: Usage): Meaning | undefined {
	const meaning = scope.lookUp(name.id);
	const isCalled = usage.use === 'statement' || (usage.use === 'value' && usage.arguments !== undefined);
	if (!meaning || !isCalled || meaning.kind === 'procedure' || (meaning.kind === 'variable' && meaning.variable.type.kind === 'Array' && usage.use === 'value')) {
		return meaning;
	}

	const outer = scope.parent?.lookUp(name.id);
	if (outer?.kind === 'procedure') {
		return outer;
	}

	return findBuiltin(name, usage) ? undefined : meaning;
}

function bindName(scope: Scope, name: Name, usage: Usage): Node | Access {
	const meaning = visibleMeaning(scope, name, usage);
	if (!meaning) {
		if (name.id === 'dialog' && usage.arguments && usage.use !== 'target') {
			return bindDialogCall(scope, name, usage);
		}

		const forms = findBuiltin(name, usage);
		return forms ? bindBuiltin(scope, name, forms, usage) : bindUndeclared(scope, name, usage);
	}

	scope.module.names?.useMeaning(meaning, name);
	if (meaning.kind === 'procedure') {
		return usage.use === 'target' ? scope.error(name, `${quoted(name)} is a procedure, and cannot be assigned here`) : bindCall(scope, name, meaning, usage);
	}

	const node = meaning.kind === 'variable' ? variableNode(meaning.variable) : meaning.node;
	if (node === invalidNode) {
		return node;
	}

	if (usage.use === 'statement' || (usage.use === 'target' && meaning.kind === 'constant')) {
		return scope.error(name, `${quoted(name)} is a ${meaning.kind}, and cannot be ${usage.use === 'target' ? 'assigned' : 'called: is an = missing?'}`);
	}

	scope.checkSuffix(name, node.type);
	return bindSubscripts(scope, node, name, usage.arguments);
}

function bindMember(scope: Scope, member: Member, usage: Usage): Node | Access {
	const {target, name} = member;
	const dotted = target?.kind === 'name' && target.id === 'err' && !scope.lookUp('err') ? {...target, text: `Err.${name.text}`, id: `err.${name.id}`} : undefined;
	const forms = dotted && findBuiltin(dotted, usage);
	if (dotted && forms) {
		return bindBuiltin(scope, dotted, forms, usage);
	}

	const owner = target ? bindExpression(scope, target) : scope.withSubjects.at(-1) ?? scope.error(member, `.${name.text} has nothing before its dot, and is not within With`);
	if (owner.type === types.Object || owner.type === types.Variant) {
		return {
			kind: 'access', target: owner, name, line: name.line, arguments: usage.arguments ?? [],
		};
	}

	const index = owner.type.kind === 'Record' ? owner.type.indexes.get(name.id) : undefined;
	if (owner.type.kind !== 'Record' || index === undefined) {
		const fields = owner.type.kind === 'Record' ? owner.type.fields : [];
		return scope.error(name, `There is no .${quoted(name)} in ${describeType(owner.type)}${scope.suggestionAmong(name.id, () => fields.map(field => field.name))}`);
	}

	const field = owner.type.fields[index]!;
	scope.module.names?.use(field, name);
	if (usage.use === 'statement') {
		return scope.error(name, `.${quoted(name)} is a field, and cannot be called: is an = missing?`);
	}

	const {type} = field;
	scope.checkSuffix(name, type);
	return bindSubscripts(scope, {
		kind: 'field', type, record: owner, index,
	}, name, usage.arguments);
}

export function bindReference(scope: Scope, head: Expression, usage: Usage): Node | Access {
	switch (head.kind) {
		case 'name': {
			return bindName(scope, head, usage);
		}

		case 'member': {
			return bindMember(scope, head, usage);
		}

		default: {
			const isBare = head.kind === 'apply' && (usage.use === 'statement' ? usage.arguments?.length === 0 : !usage.arguments);
			return isBare ? bindReference(scope, head.target, {use: usage.use, arguments: head.arguments}) : bindSubscripts(scope, bindExpression(scope, head), head, usage.arguments);
		}
	}
}

const holdsObject = (value: Variant) => isObject(value) && value !== nothing && value !== missing;

function bindByKind(scope: Scope, expression: Expression): Node {
	switch (expression.kind) {
		case 'literal': {
			return constant(expression.type, expression.value);
		}

		case 'group': {
			return bindExpression(scope, expression.inner);
		}

		case 'unary': {
			return bindUnary(scope, expression.operator, bindExpression(scope, expression.operand), expression);
		}

		case 'binary': {
			return bindBinary(scope, expression.operator, [bindExpression(scope, expression.left), bindExpression(scope, expression.right)], expression);
		}

		case 'join': {
			return bindJoin(scope, expression.operands.map(operand => bindExpression(scope, operand)), expression);
		}

		case 'is-object': {
			return computed(types.Truth, holdsObject, bindAs(scope, expression.operand, types.Variant));
		}

		case 'invalid': {
			return invalidNode;
		}

		default: {
			return readAccess(scope, bindReference(scope, expression, {use: 'value'}));
		}
	}
}

export function bindExpression(scope: Scope, expression: Expression): Node {
	if (scope.expressionDepth >= limits.expressionDepth) {
		return scope.error(expression, `An expression may be at most ${limits.expressionDepth} operations deep: split this one`);
	}

	scope.expressionDepth++;
	const node = bindByKind(scope, expression);
	scope.expressionDepth--;
	return node;
}

export const bindAs = (scope: Scope, expression: Expression, type: Type) => convert(scope, bindExpression(scope, expression), type, expression);
