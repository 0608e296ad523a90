// Values as bytes, for Get, Put and the calls to DLLs. Numbers are little-endian.
import {Buffer} from 'node:buffer';
import {OmlError} from '../errors.js';
import {
	isNumberKind, type NumberKind, type Type, typeName, types, valueCount,
} from '../types.js';
import {checkValuesAtOnce, OmlArray} from './arrays.js';
import {toVariant} from './convert.js';
import {checkString} from './strings.js';
import {
	amountOf, isNumeric, isObject, kindOf, type Value, type Variant,
} from './values.js';

type Layout = {size: number; write(buffer: Buffer, value: number): number; read(buffer: Buffer): number};

const double: Layout = {size: 8, write: (buffer, value) => buffer.writeDoubleLE(value), read: buffer => buffer.readDoubleLE()};

const layouts: Record<NumberKind, Layout> = {
	Integer: {size: 2, write: (buffer, value) => buffer.writeInt16LE(value), read: buffer => buffer.readInt16LE()},
	Long: {size: 4, write: (buffer, value) => buffer.writeInt32LE(value), read: buffer => buffer.readInt32LE()},
	Single: {size: 4, write: (buffer, value) => buffer.writeFloatLE(value), read: buffer => buffer.readFloatLE()},
	Double: double,
	Date: double,
	Currency: {
		size: 8,
		write: (buffer, value) => buffer.writeBigInt64LE(BigInt.asIntN(64, BigInt(Math.round(value * 10_000)))),
		read: buffer => Number(buffer.readBigInt64LE()) / 10_000,
	},
};

/** The types that a Variant can hold, by VarType. */
const variantKinds = ['Empty', 'Null', 'Integer', 'Long', 'Single', 'Double', 'Currency', 'Date', 'String', 'Object'] as const;

export function heldKind(value: Exclude<Variant, OmlArray>): typeof variantKinds[number] {
	if (isNumeric(value)) {
		return kindOf(value);
	}

	if (typeof value === 'string') {
		return 'String';
	}

	if (isObject(value)) {
		return 'Object';
	}

	return value === null ? 'Null' : 'Empty';
}

export const varTypeOf = (kind: string) => (variantKinds as readonly string[]).indexOf(kind);

const hasNoBytes = (type: Type) => new OmlError(13, `${typeName(type)} cannot be read or written as bytes`);

function encodeVariant(value: Variant): string {
	if (value instanceof OmlArray || isObject(value)) {
		throw hasNoBytes(types.Object);
	}

	const header = encode(types.Integer, varTypeOf(heldKind(value)));
	if (isNumeric(value)) {
		return header + encode(types[kindOf(value)], amountOf(value));
	}

	return typeof value === 'string' ? header + encode(types.String, value, true) : header;
}

const mostBytes = 16_000_000;

function encodeParts(parts: Value[], typeAt: (index: number) => Type): string {
	let bytes = '';
	for (const [index, part] of parts.entries()) {
		bytes += encode(typeAt(index), part, true);
		if (bytes.length > mostBytes) {
			throw new OmlError(7, 'the value is too large to write at once');
		}
	}

	return bytes;
}

/** A `counted` String, as in a Random file or within a record, begins with its length. */
export function encode(type: Type, value: Value, isCounted = false): string {
	if (type.kind === 'Variant') {
		return encodeVariant(toVariant(type, value));
	}

	if (typeof value === 'string') {
		return isCounted && type.kind === 'String' ? encode(types.Integer, value.length) + value : value;
	}

	if (typeof value === 'number' && isNumberKind(type.kind)) {
		const buffer = Buffer.allocUnsafe(layouts[type.kind].size);
		layouts[type.kind].write(buffer, value);
		return buffer.toString('latin1');
	}

	if (value instanceof OmlArray) {
		checkValuesAtOnce(value.size * valueCount(value.element));
		return encodeParts(value.values(), () => value.element);
	}

	if (type.kind === 'Record' && Array.isArray(value)) {
		return encodeParts(value, index => type.fields[index]!.type);
	}

	throw hasNoBytes(type);
}

/** Gives exactly as many bytes as are asked for. */
type ByteSource = (length: number) => string;

function decodeNumber(kind: NumberKind, take: ByteSource): number {
	const value = layouts[kind].read(Buffer.from(take(layouts[kind].size), 'latin1'));
	return Number.isFinite(value) ? value : 0;
}

function decodeVariant(take: ByteSource): Variant {
	const kind = variantKinds[decodeNumber('Integer', take)];
	if (kind === undefined || kind === 'Object') {
		throw new OmlError(13, 'these bytes are not a Variant');
	}

	if (kind === 'Empty' || kind === 'Null') {
		return kind === 'Null' ? null : undefined;
	}

	return toVariant(types[kind], decode(types[kind], '', take, true));
}

/** The opposite of `encode`. The current value gives a String its length; an array or a record is filled in place. */
export function decode(type: Type, current: Value, take: ByteSource, isCounted = false): Value {
	if (type.kind === 'Variant') {
		return decodeVariant(take);
	}

	if (isNumberKind(type.kind)) {
		return decodeNumber(type.kind, take);
	}

	if (typeof current === 'string') {
		return checkString(take(isCounted && type.kind === 'String' ? decodeNumber('Integer', take) & 0xFF_FF : current.length));
	}

	if (current instanceof OmlArray) {
		checkValuesAtOnce(current.size * valueCount(current.element));
		for (let offset = 0; offset < current.size; offset++) {
			current.data[offset] = decode(current.element, current.data[offset], take, true);
		}
	} else if (type.kind === 'Record' && Array.isArray(current)) {
		for (const [index, field] of type.fields.entries()) {
			current[index] = decode(field.type, current[index], take, true);
		}
	} else {
		throw hasNoBytes(type);
	}

	return current;
}

/** Reads through some bytes, and gives zeros past their end. */
export function byteSource(bytes: string): ByteSource {
	let position = 0;
	return length => {
		position += length;
		return bytes.slice(position - length, position).padEnd(length, '\0');
	};
}
