// How a variable, an element or a field is handed to something that may change it.
import type {Type} from '../types.js';
import {OmlArray, toArray} from './arrays.js';
import {fromVariant, toVariant} from './convert.js';
import type {Value, Variant} from './values.js';

/** A variable that is ever passed by reference lives in one of these. */
export type Cell = {value: Value};

/** An element of an array, or a field of a record. */
class PartCell implements Cell {
	constructor(private readonly parts: Value[], private readonly index: number) {}

	get value(): Value {
		return this.parts[this.index];
	}

	set value(value: Value) {
		this.parts[this.index] = value;
	}
}

export const fieldCell = (record: Value[], index: number): Cell => new PartCell(record, index);
export const elementCell = (array: OmlArray, subscripts: number[]): Cell => new PartCell(array.data, array.offsetAt(subscripts));

/** A cell with its type, for code that takes a variable of any type. */
export class Slot {
	constructor(readonly type: Type, readonly cell: Cell) {}

	read(): Variant {
		return toVariant(this.type, this.cell.value);
	}

	write(value: Variant): void {
		const current = this.cell.value;
		if (this.type.kind === 'Array' && current instanceof OmlArray) {
			current.assign(toArray(value));
		} else {
			this.cell.value = fromVariant(this.type, value);
		}
	}
}

export const slotOf = (type: Type, cell: Cell) => new Slot(type, cell);

/** Stands in for a variable whose type is not the parameter's: converted on the way in, and back on return. */
export class ConvertedCell implements Cell {
	value: Value;

	constructor(private readonly origin: Slot, private readonly type: Type) {
		this.value = fromVariant(type, origin.read());
	}

	copyBack(): void {
		this.origin.write(toVariant(this.type, this.value));
	}
}
