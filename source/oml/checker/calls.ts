// Calls of a macro's own procedures, and of those in DLLs.
import {OmlError} from '../errors.js';
import type {Argument, Name} from '../parser/syntax.js';
import {cloneValue, initialValue, toArrayOf} from '../runtime/arrays.js';
import {
	callLibrary, elementMemory, nativeValue, slotMemory,
} from '../runtime/libraries.js';
import {missing} from '../runtime/values.js';
import {
	isAggregate, isSameType, isText, type Type, types,
} from '../types.js';
import {arrange, isReference} from './arguments.js';
import {
	convert, convertStrictly, describeType, settled,
} from './conversions.js';
import {bindExpression, type Usage} from './expressions.js';
import {
	constant, internal, invalidNode, linkCells, list, markCell, native, slot,
} from './nodes.js';
import {type Meaning, quoted, type Scope} from './scope.js';
import type {
	CallArgument, Node, Parameter, Assignable, Procedure, Variable,
} from './tree.js';

function omitted({variable: {type}, fallback}: Parameter): Node {
	return fallback ?? (type === types.Variant ? constant(type, missing) : native(type, initialValue, [internal(type)]));
}

function bindAggregate(scope: Scope, {name, type, storage}: Variable, argument: Argument, node: Node): Node {
	if (type.kind === 'Array' && node.type === types.Variant) {
		return native(type, toArrayOf, [internal(type.element), node]);
	}

	if (node !== invalidNode && !isSameType(node.type, type)) {
		return scope.error(argument, `The parameter ${name} takes ${describeType(type)}, but this is ${describeType(node.type)}`);
	}

	return storage === 'by-value' ? native(type, cloneValue, [internal(type), node], scope.longCost()) : node;
}

/**
A parameter gets a plain value unless that could be told from a reference: when the procedure changes it, or when the
variable can be reached under another name while the procedure runs.
*/
function noteReference(parameter: Variable, place: Assignable, passed: Map<Variable, Variable>): void {
	if (place.kind !== 'variable') {
		markCell(parameter);
		return;
	}

	const {variable} = place;
	const twin = passed.get(variable);
	passed.set(variable, parameter);
	linkCells(parameter, variable);
	if (variable.storage === 'by-reference') {
		linkCells(variable, parameter);
	}

	if (twin) {
		markCell(twin);
	}

	if (twin ?? variable.storage === 'global') {
		markCell(parameter);
	}
}

const convertsInPlace = (a: Type, b: Type) => a === types.Variant || b === types.Variant || (isText(a) && isText(b));

function bindArgument(scope: Scope, parameter: Variable, argument: Argument, passed: Map<Variable, Variable>): CallArgument {
	const node = bindExpression(scope, argument.value!);
	const {type} = parameter;
	if (isAggregate(type)) {
		return {passing: 'value', node: bindAggregate(scope, parameter, argument, node)};
	}

	if (parameter.storage === 'by-value' || isAggregate(node.type) || !isReference(argument, node)) {
		return {passing: 'value', node: convertStrictly(scope, node, type, argument)};
	}

	if (isSameType(node.type, type)) {
		noteReference(parameter, node, passed);
		return {passing: 'reference', node};
	}

	if (!convertsInPlace(node.type, type)) {
		const message = `The parameter ${parameter.name} takes ${describeType(type)} by reference, but this is ${describeType(node.type)}: put it in parentheses to pass a copy`;
		scope[type === types.Object || node.type === types.Object ? 'error' : 'warn'](argument, message);
	}

	markCell(parameter);
	return {passing: 'converted', node: slot(node)};
}

function bindLibraryArgument(scope: Scope, {variable, isAny}: Parameter, argument: Argument): Node {
	const given = settled(bindExpression(scope, argument.value!));
	const fits = isAny || isSameType(given.type, variable.type) || (isText(given.type) && isText(variable.type));
	const node = fits ? given : convert(scope, given, variable.type, argument);
	if ((variable.storage === 'by-value' || argument.isByValue) && !isText(node.type)) {
		return native(types.Internal, nativeValue, [convert(scope, node, types.Variant, argument)]);
	}

	if (node.kind === 'element' && !isText(node.type)) {
		return native(types.Internal, elementMemory, [node.array, list(node.subscripts)]);
	}

	return native(types.Internal, slotMemory, [slot(node)]);
}

function undefinedProcedure(name: string): never {
	throw new OmlError(35, name);
}

export function undefinedCall(scope: Scope, name: Name, type: Type): Node {
	scope.warn(name, `${quoted(name)} is declared but never defined, so this call raises error 35`);
	return native(type, undefinedProcedure, [internal(name.text)]);
}

export function callNode(scope: Scope, procedure: Procedure, list: CallArgument[]): Node {
	scope.procedure?.callees.push(procedure);
	return {
		kind: 'call', type: procedure.result?.type ?? types.Variant, procedure, arguments: list,
	};
}

export function warnIfEarly(scope: Scope, name: Name, meaning: Meaning): void {
	if (meaning.order > scope.order) {
		scope.warn(name, `${quoted(name)} is used above its definition: Connexion needs a Declare for it first`);
	}
}

export function bindCall(scope: Scope, name: Name, meaning: Meaning & {kind: 'procedure'}, {use, arguments: given = []}: Usage): Node {
	const {procedure} = meaning;
	const {parameters, library} = procedure;
	const type = procedure.result?.type ?? types.Variant;
	if (use === 'value' && !procedure.result) {
		return scope.error(name, `${quoted(name)} is a Sub, and gives no value`);
	}

	warnIfEarly(scope, name, meaning);
	scope.checkSuffix(name, type);
	scope.spendNodes(name, Math.max(0, parameters.length - given.length));
	const formals = parameters.map(({variable, isOptional}) => ({name: variable.name.toLowerCase(), isOptional}));
	const arranged = procedure.isUnreadable ? undefined : arrange(scope, name, formals, given);
	if (!arranged) {
		return invalidNode;
	}

	for (const [index, argument] of arranged.entries()) {
		if (argument?.name) {
			scope.module.names?.use(parameters[index]!.variable, argument.name);
		}
	}

	if (library) {
		const values = parameters.map((parameter, index) => arranged[index] ? bindLibraryArgument(scope, parameter, arranged[index]) : internal(0));
		return scope.pausing(native(type, callLibrary, [internal(library), list(values)], 'pause'));
	}

	const passed = new Map<Variable, Variable>();
	const values = parameters.map((parameter, index): CallArgument => {
		const argument = arranged[index];
		return argument ? bindArgument(scope, parameter.variable, argument, passed) : {passing: 'value', node: omitted(parameter)};
	});
	return meaning.isDefined ? callNode(scope, procedure, values) : undefinedCall(scope, name, type);
}
