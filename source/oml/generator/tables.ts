// Basic has no literal for an array, so macros fill their tables with hundreds of statements such as `Codes(12) = "n-us"`.
// Such a run of statements is done in one step.
import type {Node, Step, Variable} from '../checker/tree.js';
import type {TableColumn} from '../runtime/tables.js';

type TableEntry = {readonly array: Variable; readonly subscripts: number[]; readonly value: unknown};

/** The arrays that a run of statements fills, each with what goes into it. */
export type ConstantTable = {readonly length: number; readonly columns: ReadonlyMap<Variable, TableColumn>};

const fewestStatements = 8;
const mostArrays = 8;

const numberIn = (node: Node) => node.kind === 'constant' && typeof node.value === 'number' ? node.value : undefined;

function entryOf(step: Step | undefined): TableEntry | undefined {
	if (step?.kind !== 'do' || step.node.kind !== 'store') {
		return undefined;
	}

	const {place, value} = step.node;
	if (place.kind !== 'element' || place.array.kind !== 'variable' || value.kind !== 'constant') {
		return undefined;
	}

	const subscripts = place.subscripts.map(node => numberIn(node));
	const array = place.array.variable;
	return subscripts.every(subscript => subscript !== undefined) && array.type.kind === 'Array' ? {array, subscripts, value: value.value} : undefined;
}

/** A parameter may be another name for any array, and then the order of the statements would matter. */
function mayJoin(arrays: ReadonlyMap<Variable, unknown>, array: Variable): boolean {
	const isOwn = ({storage}: Variable) => storage === 'global' || storage === 'local';
	return arrays.size === 0 || arrays.has(array) || (arrays.size < mostArrays && [array, ...arrays.keys()].every(each => isOwn(each)));
}

/** The table that the statements from `start` on fill, if they are enough to make one. */
export function tableAt(steps: readonly Step[], start: number): ConstantTable | undefined {
	const columns = new Map<Variable, TableColumn>();
	let length = 0;
	for (let entry = entryOf(steps[start]); entry && mayJoin(columns, entry.array); entry = entryOf(steps[start + ++length])) {
		const column = columns.get(entry.array) ?? {subscripts: [], values: []};
		column.subscripts.push(entry.subscripts);
		column.values.push(entry.value);
		columns.set(entry.array, column);
	}

	return length < fewestStatements ? undefined : {length, columns};
}
