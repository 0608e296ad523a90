// Types, conversions and arrays.
import {OmlArray} from '../runtime/arrays.js';
import {heldKind, varTypeOf} from '../runtime/binary.js';
import {parseNumber} from '../runtime/numbers.js';
import {
	isNumeric, kindOf, missing, nothing, type Value, type Variant,
} from '../runtime/values.js';
import {isText} from '../types.js';
import {truth} from './arguments.js';
import {pure, quick, slow} from './builtin.js';

const varTypes = {missing: 10, variant: 12, array: 8192};

function varType(value: Variant): number {
	if (value instanceof OmlArray) {
		const element = varTypeOf(isText(value.element) ? 'String' : value.element.kind);
		return varTypes.array + (element === -1 ? varTypes.variant : element);
	}

	return value === missing ? varTypes.missing : varTypeOf(heldKind(value));
}

function readsAsNumber(value: Variant): boolean {
	if (typeof value === 'string') {
		return parseNumber(value) !== undefined;
	}

	return value === undefined || (isNumeric(value) && kindOf(value) !== 'Date');
}

/** The parameter's type does the converting. */
const unchanged = (value: Value) => value;

export const variantBuiltins = () => [
	pure('True As Integer', 'The Integer -1.', () => -1, quick),
	pure('False As Integer', 'The Integer 0.', () => 0, quick),
	pure('Null As Variant', 'A Variant that holds no valid value.', () => null, quick),
	pure('Nothing As Object', 'No object. An Object variable starts so.', () => nothing, quick),
	pure('CInt(value%) As Integer', 'A value rounded to an Integer.', unchanged, quick),
	pure('CLng(value&) As Long', 'A value rounded to a Long.', unchanged, quick),
	pure('CSng(value!) As Single', 'A value as a Single.', unchanged, quick),
	pure('CDbl(value#) As Double', 'A value as a Double.', unchanged, quick),
	pure('CCur(value@) As Currency', 'A value as Currency, with four decimals.', unchanged, quick),
	pure('CStr(value$) As String', 'A value as text.', unchanged, quick),
	pure('CVar(value) As Variant', 'A value as a Variant.', unchanged, quick),
	pure('VarType(value) As Integer', 'What a Variant holds: 0 Empty, 1 Null, 2 Integer, 3 Long, 4 Single, 5 Double, 6 Currency, 7 Date, 8 String, 9 Object.', varType, quick),
	pure('IsNumeric(value) As Integer', 'Whether a value is a number, or text that reads as one.', (value: Variant) => truth(readsAsNumber(value))),
	pure('IsEmpty(value) As Integer', 'Whether a Variant has yet to be assigned.', (value: Variant) => truth(value === undefined), quick),
	pure('IsNull(value) As Integer', 'Whether a Variant is Null.', (value: Variant) => truth(value === null), quick),
	pure('IsMissing(parameter) As Integer', 'Whether the call left out an Optional Variant parameter.', (value: Variant) => truth(value === missing), quick),
	pure('LBound(array(), [dimension%]) As Long', 'The lowest subscript of an array.', (array: OmlArray, dimension = 1) => array.boundsOf(dimension).lower, quick),
	pure('UBound(array(), [dimension%]) As Long', 'The highest subscript of an array. Error 9 if it has no size.', (array: OmlArray, dimension = 1) => array.boundsOf(dimension).upper, quick),
	pure('Erase array()...', 'Clears a fixed array, and takes the size from a dynamic one.', (...arrays: OmlArray[]) => {
		for (const array of arrays) {
			array.erase();
		}
	}, slow),
];
