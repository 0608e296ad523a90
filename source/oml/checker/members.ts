// Members of objects, and items of what may be an array or a collection. Both are bound at run time.
import type {Argument, Name} from '../parser/syntax.js';
import {
	assignItem, assignMember, invokeAtOnce, invokeMember, type MemberSite, readItem,
} from '../runtime/objects.js';
import {isAggregate, types} from '../types.js';
import {isReference} from './arguments.js';
import {convert} from './conversions.js';
import {bindExpression, plainArguments} from './expressions.js';
import {
	constant, internal, list, native, slot,
} from './nodes.js';
import type {Scope} from './scope.js';
import {costs, type Node} from './tree.js';

/** It is not yet known whether this is read or assigned. An item has no name. */
export type Access = {readonly kind: 'access'; readonly target: Node; readonly name?: Name; readonly line: number; readonly arguments: Argument[]};

const siteOf = ({name, line}: Access) => internal({member: name?.text ?? '', line} satisfies MemberSite);

function bindMemberArgument(scope: Scope, argument: Argument): Node {
	if (argument.name) {
		scope.warn(argument, 'Here an object gets its arguments in the order written, whatever their names');
	}

	const node = argument.value ? bindExpression(scope, argument.value) : constant(types.Variant, undefined);
	return isReference(argument, node) && !isAggregate(node.type) ? slot(node) : convert(scope, node, types.Variant, argument);
}

export function readAccess(scope: Scope, access: Node | Access): Node {
	if (access.kind !== 'access') {
		return access;
	}

	const {target, name} = access;
	const parts = name ? access.arguments.map(argument => bindMemberArgument(scope, argument)) : plainArguments(scope, access.arguments, types.Variant);
	scope.module.client.noteUse(access);
	const operands = [siteOf(access), target, list(parts)];
	if (name && scope.module.client.isQuick(name)) {
		return scope.pausing({
			kind: 'native', type: types.Variant, run: invokeAtOnce, needs: 'run', cost: costs.scan, operands,
		});
	}

	return scope.pausing(native(types.Variant, name ? invokeMember : readItem, operands, 'pause'));
}

export function writeAccess(scope: Scope, access: Access, value: Node): Node {
	const parts = [...plainArguments(scope, access.arguments, types.Variant), value];
	scope.module.client.noteUse(access);
	return scope.pausing(native(types.Internal, access.name ? assignMember : assignItem, [siteOf(access), access.target, list(parts)], 'run'));
}
