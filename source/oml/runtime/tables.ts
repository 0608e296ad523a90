// Fills arrays with constants in one step. generator/tables.ts finds the statements that this stands for.
import {OmlError} from '../errors.js';
import type {Bounds} from '../types.js';
import type {OmlArray} from './arrays.js';

/** What goes into one array. */
export type TableColumn = {
	readonly subscripts: number[][];
	readonly values: unknown[];
	/** Where the values go in an array of these bounds, as last worked out. */
	layout?: {readonly bounds: readonly Bounds[]; readonly offsets: readonly number[]};
};

function isSameShape(first: readonly Bounds[], second: readonly Bounds[]): boolean {
	return first.length === second.length && first.every(({lower, upper}, index) => lower === second[index]?.lower && upper === second[index].upper);
}

/** Undefined if a subscript is out of range. */
function offsetsIn(array: OmlArray, column: TableColumn): readonly number[] | undefined {
	try {
		if (!column.layout || !isSameShape(column.layout.bounds, array.bounds)) {
			column.layout = {bounds: array.bounds, offsets: column.subscripts.map(subscripts => array.offsetAt(subscripts))};
		}

		return column.layout.offsets;
	} catch (error) {
		if (error instanceof OmlError) {
			return undefined;
		}

		throw error;
	}
}

/** Changes nothing and gives false if any of the statements would fail. They then run one by one, so that the right one does. */
export function fillTable(arrays: readonly OmlArray[], columns: readonly TableColumn[]): boolean {
	const allOffsets = arrays.map((array, index) => offsetsIn(array, columns[index]!));
	if (allOffsets.includes(undefined)) {
		return false;
	}

	for (const [index, array] of arrays.entries()) {
		copyTo(array.data, allOffsets[index]!, columns[index]!.values);
	}

	return true;
}

function copyTo(data: unknown[], offsets: readonly number[], values: readonly unknown[]): void {
	let index = 0;
	for (const offset of offsets) {
		data[offset] = values[index++];
	}
}
