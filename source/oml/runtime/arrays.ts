// Arrays and records, which are made and copied alike.
import {OmlError} from '../errors.js';
import {limits, withCommas} from '../limits.js';
import {
	type ArrayType, type Bounds, elementCount, isAggregate, isNumberKind, isSameType, type Type, typeName, types, valueCount,
} from '../types.js';
import {
	fromVariant, mismatch, toVariant,
} from './convert.js';
import {reserve} from './memory-guard.js';
import {nothing, type Value, type Variant} from './values.js';

export function checkValuesAtOnce(count: number): void {
	if (count > limits.valuesAtOnce) {
		throw new OmlError(7, `one statement takes at most ${withCommas(limits.valuesAtOnce)} values of an array`);
	}
}

export class OmlArray {
	readonly element: Type;
	/** Empty while a dynamic array has no size. */
	bounds: readonly Bounds[] = [];
	/** The first subscript varies fastest, so `ReDim Preserve` only adds to the end. */
	data: Value[] = [];
	size = 0;
	private readonly isFixed: boolean;
	// The bounds again, for quick access. The length is 0 unless there is just one dimension.
	private lower = 0;
	private length = 0;

	constructor({element, bounds}: ArrayType) {
		this.element = element;
		this.isFixed = bounds !== undefined;
		if (bounds) {
			this.resize(bounds, false);
		}
	}

	get(subscript: number): Value {
		return this.data[this.offset(subscript)];
	}

	set(subscript: number, value: Value): void {
		this.data[this.offset(subscript)] = value;
	}

	getAt(subscripts: number[]): Value {
		return this.data[this.offsetAt(subscripts)];
	}

	setAt(subscripts: number[], value: Value): void {
		this.data[this.offsetAt(subscripts)] = value;
	}

	offsetAt(subscripts: number[]): number {
		let offset = 0;
		for (let dimension = subscripts.length - 1; dimension >= 0; dimension--) {
			const subscript = subscripts[dimension]!;
			const bounds = this.bounds[dimension];
			if (!bounds || subscripts.length !== this.bounds.length || subscript < bounds.lower || subscript > bounds.upper) {
				throw this.outOfRange(subscripts);
			}

			offset = (offset * (bounds.upper - bounds.lower + 1)) + subscript - bounds.lower;
		}

		return offset;
	}

	/** Dimensions count from 1. */
	boundsOf(dimension: number): Bounds {
		const bounds = this.bounds[dimension - 1];
		if (!bounds) {
			throw new OmlError(9, this.bounds.length === 0 ? 'the array has no size yet' : `the array has no dimension ${dimension}`);
		}

		return bounds;
	}

	redimension(bounds: readonly Bounds[], preserves: boolean): void {
		if (this.isFixed) {
			throw new OmlError(10, 'an array that was declared with a size cannot be resized');
		}

		const reversed = bounds.find(({lower, upper}) => upper < lower);
		if (reversed) {
			throw new OmlError(9, `an array cannot run from ${reversed.lower} to ${reversed.upper}`);
		}

		const keeps = preserves && this.bounds.length > 0;
		const changes = ({lower, upper}: Bounds, index: number) => lower !== bounds[index]?.lower || (upper !== bounds[index].upper && index < bounds.length - 1);
		if (keeps && (bounds.length !== this.bounds.length || this.bounds.some((old, index) => changes(old, index)))) {
			throw new OmlError(9, 'ReDim Preserve can change only the upper bound of the last dimension');
		}

		this.resize(bounds, keeps);
	}

	erase(): void {
		this.resize(this.isFixed ? this.bounds : [], false);
	}

	/** Takes a copy of another array's bounds and elements. */
	assign(source: OmlArray): void {
		if (this.isFixed && source.size !== this.size) {
			throw new OmlError(10, 'an array that was declared with a size cannot be resized');
		}

		this.fill(this.isFixed ? this.bounds : source.bounds, source.copiesAs(this.element));
	}

	/** Adopts the values as its elements. */
	fill(bounds: readonly Bounds[], values: Value[]): this {
		reserve(values.length);
		this.data = values;
		this.setBounds(bounds, values.length);
		return this;
	}

	values(): Value[] {
		return this.data.slice(0, this.size);
	}

	variants(): Variant[] {
		checkValuesAtOnce(this.size);
		return this.values().map(value => toVariant(this.element, value));
	}

	private copiesAs(type: Type): Value[] {
		if (!isSameType(type, this.element)) {
			return this.variants().map(value => fromVariant(type, value));
		}

		return isAggregate(type) ? this.values().map(value => cloneValue(type, value)) : this.values();
	}

	private offset(subscript: number): number {
		const offset = subscript - this.lower;
		if (offset < 0 || offset >= this.length) {
			throw this.outOfRange([subscript]);
		}

		return offset;
	}

	private outOfRange(subscripts: number[]): OmlError {
		const bounds = this.bounds.map(({lower, upper}) => `${lower} To ${upper}`).join(', ');
		return new OmlError(9, bounds ? `(${subscripts.join(', ')}) is not within (${bounds})` : 'the array has no size yet');
	}

	private resize(bounds: readonly Bounds[], keeps: boolean): void {
		const size = bounds.length === 0 ? 0 : elementCount(bounds);
		const valuesEach = valueCount(this.element);
		if (size * valuesEach > limits.elements) {
			throw new OmlError(7, `an array holds at most ${withCommas(limits.elements)} values`);
		}

		const kept = keeps ? this.size : 0;
		reserve(Math.max(0, size - kept) * valuesEach);
		// eslint-disable-next-line unicorn/no-new-array -- Setting the length of an empty array takes several times as long.
		const data = keeps ? this.data : new Array<Value>(size);
		if (keeps) {
			data.length = size;
		}

		if (isAggregate(this.element)) {
			for (let offset = kept; offset < size; offset++) {
				data[offset] = initialValue(this.element);
			}
		} else {
			data.fill(initialValue(this.element), kept);
		}

		this.data = data;
		this.setBounds(bounds, size);
	}

	private setBounds(bounds: readonly Bounds[], size: number): void {
		this.bounds = bounds;
		this.size = size;
		this.lower = bounds[0]?.lower ?? 0;
		this.length = bounds.length === 1 ? size : 0;
	}
}

/** A dynamic array of the values, from 0. */
export function arrayOf(values: Value[], element: Type = types.Variant): OmlArray {
	return new OmlArray({kind: 'Array', element}).fill([{lower: 0, upper: values.length - 1}], values);
}

export function toArray(value: Variant): OmlArray {
	if (value instanceof OmlArray) {
		return value;
	}

	throw mismatch(value, 'an array');
}

/** For an array parameter, whose elements must be of just its type. */
export function toArrayOf(element: Type, value: Variant): OmlArray {
	const array = toArray(value);
	if (!isSameType(array.element, element)) {
		throw new OmlError(13, `an array of ${typeName(array.element)} is not an array of ${typeName(element)}`);
	}

	return array;
}

/** `ReDim` of a Variant makes it an array if it is none. */
export function redimensionVariant(value: Variant, element: Type, bounds: Bounds[], preserves: boolean): OmlArray {
	const array = value instanceof OmlArray && preserves ? value : new OmlArray({kind: 'Array', element});
	array.redimension(bounds, preserves);
	return array;
}

/** Assignment to a Variant copies an array. */
export const copyVariant = (value: Variant) => value instanceof OmlArray ? cloneValue({kind: 'Array', element: value.element}, value) : value;

export function initialValue(type: Type): Value {
	switch (type.kind) {
		case 'String': {
			return '';
		}

		case 'FixedString': {
			return '\0'.repeat(type.length);
		}

		case 'Object': {
			return nothing;
		}

		case 'Array': {
			return new OmlArray(type);
		}

		case 'Record': {
			reserve(type.fields.length);
			return type.fields.map(field => initialValue(field.type));
		}

		default: {
			return isNumberKind(type.kind) ? 0 : undefined;
		}
	}
}

/** Copies an array or a record into one that exists, so that references to its parts stay good. */
export function copyInto(type: Type, target: Value, source: Value): void {
	if (target instanceof OmlArray && source instanceof OmlArray) {
		target.assign(source);
	} else if (type.kind === 'Record' && Array.isArray(target) && Array.isArray(source)) {
		for (const [index, field] of type.fields.entries()) {
			if (isAggregate(field.type)) {
				copyInto(field.type, target[index], source[index]);
			} else {
				target[index] = source[index];
			}
		}
	}
}

export function cloneValue(type: Type, value: Value): Value {
	if (!isAggregate(type)) {
		return value;
	}

	const clone = initialValue(type);
	copyInto(type, clone, value);
	return clone;
}
