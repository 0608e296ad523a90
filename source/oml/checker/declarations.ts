// Types, variables and constants, at either level.
import {limits, withCommas} from '../limits.js';
import type {
	Const, Declarator, Dim, Expression, Name, Range, TypeBlock,
} from '../parser/syntax.js';
import {
	type Bounds, isAggregate, isSameType, recordType, type Type, typeName, types, valueCount,
} from '../types.js';
import {convertStrictly, settled} from './conversions.js';
import {bindAs, bindExpression} from './expressions.js';
import {invalidNode} from './nodes.js';
import {quoted, type Scope} from './scope.js';
import type {Node} from './tree.js';

const namedTypes = new Map<string, Type>([
	['integer', types.Integer],
	['long', types.Long],
	['single', types.Single],
	['double', types.Double],
	['currency', types.Currency],
	['string', types.String],
	['object', types.Object],
	['variant', types.Variant],
]);

export const builtinTypeNames = () => [...namedTypes.values()].map(type => typeName(type));

const laterTypes = new Map<string, Type>([['boolean', types.Integer], ['byte', types.Integer], ['date', types.Date]]);

function requireConstant(scope: Scope, node: Node, expression: Expression, advice = ''): Node {
	return node.kind === 'constant' || node === invalidNode ? node : scope.error(expression, `This must be a constant that fits its type${advice}`);
}

function constantNumber(scope: Scope, expression: Expression, advice?: string): number | undefined {
	const node = requireConstant(scope, bindAs(scope, expression, types.Long), expression, advice);
	return node.kind === 'constant' ? Number(node.value) : undefined;
}

export function bindConstant(scope: Scope, value: Expression, type?: Type): Node {
	const node = settled(bindExpression(scope, value));
	return requireConstant(scope, type ? convertStrictly(scope, node, type, value) : node, value);
}

/** The type of a variable, or of an array's elements. */
export function baseType(scope: Scope, {name, type: syntax}: Pick<Declarator, 'name' | 'type'>): Type {
	if (!syntax) {
		return scope.impliedType(name);
	}

	const {id} = syntax.name;
	let type = scope.lookUpType(id) ?? namedTypes.get(id) ?? laterTypes.get(id);
	if (!type) {
		const hint = scope.suggestionAmong(id, () => [...scope.typeNames(), ...builtinTypeNames()]);
		scope.error(syntax.name, `${quoted(syntax.name)} is not a type${hint}`);
		return scope.impliedType(name);
	}

	scope.module.names?.use(type, syntax.name);
	if (type === laterTypes.get(id)) {
		scope.warn(syntax.name, `Connexion lacks the type ${syntax.name.text}: use ${id === 'date' ? 'Variant' : 'Integer'}`);
	}

	if (syntax.width) {
		const length = constantNumber(scope, syntax.width) ?? 1;
		type = {kind: 'FixedString', length};
		if (length < 1 || length > limits.stringLength) {
			scope.error(syntax.width, `A string's length must be from 1 to ${withCommas(limits.stringLength)}`);
			type = types.String;
		}
	}

	scope.checkSuffix(name, type);
	return type;
}

function fixedBounds(scope: Scope, range: Range): Bounds {
	const advice = ': use ReDim for a size that is known only at run time';
	const lower = range.lower ? constantNumber(scope, range.lower, advice) ?? 0 : scope.options.base;
	const upper = constantNumber(scope, range.upper, advice) ?? lower;
	if (upper < lower) {
		scope.error(range.upper, `An array cannot run from ${lower} to ${upper}`);
	}

	return {lower, upper};
}

function checkSize(scope: Scope, {name}: Pick<Declarator, 'name'>, type: Type): void {
	if (valueCount(type) > limits.elements) {
		scope.error(name, `${quoted(name)} is too large: an array or a record holds at most ${withCommas(limits.elements)} values`);
	}
}

function declaredType(scope: Scope, declarator: Declarator): Type {
	const element = baseType(scope, declarator);
	const {ranges} = declarator;
	if (!ranges) {
		return element;
	}

	const type: Type = {kind: 'Array', element, bounds: ranges.length > 0 ? ranges.map(range => fixedBounds(scope, range)) : undefined};
	checkSize(scope, declarator, type);
	return type;
}

function warnOfRepeat(scope: Scope, name: Name): void {
	scope.module.names?.useMeaning(scope.lookUpOwn(name.id), name);
	scope.warn(name, `${quoted(name)} is already declared in the same way, which Connexion may not allow`);
}

const isSameConstant = (a: Node, b: Node) => a.kind === 'constant' && b.kind === 'constant' && a.value === b.value && isSameType(a.type, b.type);

function declareVariables(scope: Scope, {declarators, isStatic}: Dim): void {
	for (const declarator of declarators) {
		const {name} = declarator;
		const type = declaredType(scope, declarator);
		const earlier = scope.lookUpOwn(name.id);
		if (earlier?.kind === 'variable' && isSameType(earlier.variable.type, type) && typeName(earlier.variable.type) === typeName(type)) {
			warnOfRepeat(scope, name);
		} else {
			scope.declare(name, type, isStatic || scope.isStatic);
		}
	}
}

function declareConstants(scope: Scope, {constants}: Const): void {
	for (const declarator of constants) {
		const {name, value} = declarator;
		const type = declarator.type ?? name.suffix ? baseType(scope, declarator) : undefined;
		const node = type && isAggregate(type) ? scope.error(name, 'A constant cannot be a record') : bindConstant(scope, value, type);
		const earlier = scope.lookUpOwn(name.id);
		if (earlier?.kind === 'constant' && isSameConstant(earlier.node, node)) {
			warnOfRepeat(scope, name);
		} else {
			scope.define(name, {kind: 'constant', node, order: scope.order});
		}
	}
}

function declareType(scope: Scope, block: TypeBlock): void {
	const seen = new Set<string>();
	const type = recordType(block.name.text, block.fields.map(field => {
		if (seen.has(field.name.id)) {
			scope.error(field.name, `The field ${quoted(field.name)} is already declared`);
		}

		seen.add(field.name.id);
		return scope.defineField(field.name, declaredType(scope, field));
	}));
	if (type.depth > limits.nesting) {
		scope.error(block.name, `Types may nest at most ${limits.nesting} deep`);
	}

	checkSize(scope, block, type);
	scope.defineType(block.name, type);
}

/** The declarations that make no code, and read alike inside and outside procedures. */
export function declare(scope: Scope, declaration: Dim | Const | TypeBlock): void {
	if (declaration.kind === 'dim') {
		declareVariables(scope, declaration);
	} else if (declaration.kind === 'const') {
		declareConstants(scope, declaration);
	} else {
		declareType(scope, declaration);
	}
}
