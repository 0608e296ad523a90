// Begin Dialog, and the Dialog statement and function.
import type {DialogDefinition} from '../dialog/index.js';
import {
	type ControlOutline, defineDialog, failIfCanceled, showDialog,
} from '../library/custom-dialogs.js';
import {isDialogWord, strayDialogWarning} from '../parser/dialogs.js';
import type {Control, Dialog, Name} from '../parser/syntax.js';
import {
	type Field, recordType, type Type, types,
} from '../types.js';
import {callNode, undefinedCall, warnIfEarly} from './calls.js';
import {convert, describeType} from './conversions.js';
import {bindAs, bindExpression, type Usage} from './expressions.js';
import {
	internal, invalidNode, list, native, store, variableNode,
} from './nodes.js';
import {newVariable, quoted, Scope} from './scope.js';
import type {Node, Procedure} from './tree.js';

/** The controls that hold a value in the dialog's record. */
const fieldTypes: Partial<Record<Control['control'], Type>> = {
	TextBox: types.String,
	ComboBox: types.String,
	DropComboBox: types.String,
	CheckBox: types.Integer,
	OptionGroup: types.Integer,
	ButtonGroup: types.Integer,
	ListBox: types.Integer,
	DropListBox: types.Integer,
};

const isButtonKind = (kind: Control['control']) => ['OKButton', 'CancelButton', 'PushButton'].includes(kind);

/** A button has a field too, which tells whether it was pressed. */
function fieldsOf(scope: Scope, {controls}: Dialog): Field[] {
	const fields = new Map<string, Field>();
	for (const {control, id} of controls) {
		const type = fieldTypes[control];
		if (type && id) {
			const earlier = fields.get(id.id);
			if (earlier) {
				scope[earlier.type === type ? 'warn' : 'error'](id, `This dialog already has a control .${quoted(id)}`);
			}

			fields.set(id.id, scope.defineField(id, type));
		}
	}

	for (const {id} of controls.filter(({control}) => isButtonKind(control))) {
		if (id && !fields.has(id.id)) {
			fields.set(id.id, scope.defineField(id, types.Integer));
		}
	}

	return [...fields.values()];
}

function bindDefinition(scope: Scope, {controls, size, caption}: Pick<Dialog, 'controls' | 'size' | 'caption'>): Node {
	const numbers = (expressions: Dialog['size']) => list(expressions.map(expression => bindAs(scope, expression, types.Long)));
	const outlines = controls.map(({control, id, noEcho}): ControlOutline => ({kind: control, id: id?.text, noEcho}));
	const values = controls.map(control => list(control.box
		? [numbers(control.box), ...[control.text, control.list].map(value => value ? bindAs(scope, value, types.Variant) : internal(undefined))]
		: []));
	return native(types.Internal, defineDialog, [internal(outlines), numbers(size), caption ? bindAs(scope, caption, types.String) : internal(undefined), list(values)]);
}

/** Declares the dialog's type. Within a procedure, it gives the code that evaluates the definition. */
export function declareDialog(scope: Scope, syntax: Dialog): Node | undefined {
	const type = recordType(syntax.name.text, fieldsOf(scope, syntax));
	const definition = scope.procedure && scope.hidden(types.Internal);
	// Connexion's dialog editor gives every dialog the same name.
	const earlier = scope.lookUpOwnType(syntax.name.id);
	const isRedefined = earlier !== undefined && scope.module.dialogs.has(earlier);
	if (isRedefined) {
		scope.warn(syntax.name, `There is already a dialog ${quoted(syntax.name)}, which Connexion may not allow: rename this one`);
	}

	scope.module.dialogs.set(type, {syntax, definition});
	scope.defineType(syntax.name, type, isRedefined);
	if (syntax.handler) {
		scope.module.names?.useMeaning((scope.parent ?? scope).lookUp(syntax.handler.id), syntax.handler);
	}

	if (!syntax.controls.some(({control}) => isButtonKind(control))) {
		scope.warn(syntax, 'This dialog has no button, so showing it raises error 907');
	}

	scope.openDefinition = definition;
	return definition && store(variableNode(definition), bindDefinition(scope, syntax.body ? {...syntax, controls: []} : syntax));
}

/** There is no definition after a jump past its `Begin Dialog`. */
const withControlsOf = (definition: DialogDefinition | undefined, {controls}: DialogDefinition) => definition && {...definition, controls: [...definition.controls, ...controls]};

/** A control among other statements is added when it is reached. */
export function bindControl(scope: Scope, control: Control): Node {
	const definition = variableNode(scope.openDefinition!);
	return store(definition, native(types.Internal, withControlsOf, [definition, bindDefinition(scope, {controls: [control], size: []})], scope.longCost()));
}

/** Whether a call is one of the dialog statements that compile and do nothing. `text "a"` is rather a variable that lacks its `=`. */
export function warnIfIdle(scope: Scope, name: Name, argumentCount: number): boolean {
	const meaning = scope.lookUp(name.id);
	const isOwnName = meaning !== undefined && (meaning.kind === 'procedure' || argumentCount === 1);
	const isIdle = !isOwnName && (isDialogWord(name.id) || name.id === 'getcurvalues');
	if (isIdle) {
		scope.warn(name, isDialogWord(name.id) ? strayDialogWarning(name) : `${name.text} does nothing: it reads a program's own dialogs, and Connexion offers none to macros`);
	}

	return isIdle;
}

/** Wraps the dialog function in a procedure of fixed types, whatever the macro declared. */
function bindCallback(scope: Scope, name: Name): Node {
	const meaning = scope.parent?.lookUp(name.id);
	if (meaning?.kind !== 'procedure') {
		return scope.error(name, `The dialog function ${quoted(name)} is not defined${scope.suggestion(name, [])}`);
	}

	scope.module.names?.useMeaning(meaning, name);
	if (!meaning.isDefined) {
		return undefinedCall(scope, name, types.Internal);
	}

	const given = [types.String, types.Integer, types.Long].map(type => newVariable('', type, 'by-value'));
	const {parameters, isUnreadable} = meaning.procedure;
	if (parameters.length !== given.length) {
		return isUnreadable ? invalidNode : scope.error(name, `A dialog function takes three parameters: ${quoted(name)}(Id$, Action%, SuppValue&)`);
	}

	warnIfEarly(scope, name, meaning);
	const result = newVariable('', types.Double, 'local');
	const wrapper: Procedure = {
		name: '',
		position: name,
		parameters: given.map(variable => ({variable, isOptional: false, isAny: false})),
		result,
		locals: [result],
		callees: [],
		stepCount: 1,
		pauses: true,
		hasTrap: false,
	};
	const inner = new Scope(scope.module, wrapper, scope.parent);
	const call = callNode(inner, meaning.procedure, parameters.map(({variable}, index) => ({passing: 'value', node: convert(inner, variableNode(given[index]!), variable.type, name)})));
	wrapper.body = [{kind: 'do', line: name.line, node: store(variableNode(result), convert(inner, call, result.type, name))}];
	scope.module.procedures.push(wrapper);
	return {kind: 'procedure', type: types.Internal, procedure: wrapper};
}

export function bindDialogCall(scope: Scope, name: Name, {use, arguments: given = []}: Usage): Node {
	const record = given[0]?.value && given.length <= 2 ? bindExpression(scope, given[0].value) : scope.error(name, 'Dialog takes a dialog record');
	const {type} = record;
	const binding = type.kind === 'Record' ? scope.module.dialogs.get(type) : undefined;
	if (!binding) {
		return record === invalidNode ? record : scope.error(name, `Dialog takes a record that is declared As the name after Begin Dialog, but this is ${describeType(type)}`);
	}

	const {syntax, definition} = binding;
	scope.spendNodes(name, definition ? 0 : syntax.controls.length * 10);
	const operands = [
		internal(type),
		definition ? variableNode(definition) : bindDefinition(scope, syntax),
		record,
		syntax.handler ? bindCallback(scope, syntax.handler) : internal(undefined),
	];
	const shown = scope.pausing(native(types.Integer, showDialog, operands, 'pause'));
	return use === 'statement' ? native(types.Internal, failIfCanceled, [shown]) : shown;
}
