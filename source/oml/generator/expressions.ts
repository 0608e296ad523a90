import {
	type CallArgument, costs, type Node, type Assignable, type Procedure,
} from '../checker/tree.js';
import {begin, Unfinished} from '../runtime/driver.js';
import {ConvertedCell, elementCell, fieldCell} from '../runtime/references.js';
import {isTask} from '../../task/task.js';
import {isAggregate} from '../types.js';
import type {Output} from './output.js';

/** Writes the expressions of one procedure. They may use `run`, and the temporaries `t` and `c0`, `c1`, ... */
export class ExpressionWriter {
	/** The rough cost of all that has been written. */
	cost = 0;
	/** How many of `c0`, `c1`, ... must be declared. */
	convertedCount = 0;
	private convertedInUse = 0;

	constructor(private readonly output: Output) {}

	write(node: Node): string {
		switch (node.kind) {
			case 'constant': {
				return this.output.constant(node.value);
			}

			case 'retyped': {
				return this.write(node.node);
			}

			case 'variable': {
				return this.output.access(node.variable);
			}

			case 'element': {
				return `${this.write(node.array)}.${node.subscripts.length === 1 ? 'get' : 'getAt'}(${this.subscripts(node.subscripts)})`;
			}

			case 'field': {
				return `${this.write(node.record)}[${node.index}]`;
			}

			case 'infix': {
				return `(${this.all(node.operands, node.operator)})`;
			}

			case 'list': {
				return `[${this.all(node.items)}]`;
			}

			case 'native': {
				this.cost += node.cost;
				const call = `${this.output.constant(node.run)}(${node.needs === 'nothing' ? '' : 'run,'}${this.all(node.operands)})`;
				return node.needs === 'pause' ? `(${this.output.constant(isTask)}(t=${call})?yield t:t)` : call;
			}

			case 'cell': {
				return this.cell(node.of);
			}

			case 'store': {
				return this.store(node.place, this.write(node.value));
			}

			case 'call': {
				return this.call(node.procedure, node.arguments);
			}

			case 'procedure': {
				return this.output.nameOf(node.procedure);
			}
		}
	}

	private all(nodes: Node[], separator = ','): string {
		let code = '';
		for (const node of nodes) {
			code += code ? separator + this.write(node) : this.write(node);
		}

		return code;
	}

	private subscripts(nodes: Node[]): string {
		return nodes.length === 1 ? this.all(nodes) : `[${this.all(nodes)}]`;
	}

	private store(place: Assignable, value: string): string {
		return place.kind === 'element'
			? `${this.write(place.array)}.${place.subscripts.length === 1 ? 'set' : 'setAt'}(${this.subscripts(place.subscripts)},${value})`
			: `(${this.write(place)}=${value})`;
	}

	private cell(node: Node): string {
		if (node.kind === 'variable' && node.variable.isCell) {
			return this.output.nameOf(node.variable);
		}

		if (node.kind === 'element' && !isAggregate(node.type)) {
			return `${this.output.constant(elementCell)}(${this.write(node.array)},[${this.all(node.subscripts)}])`;
		}

		return node.kind === 'field' ? `${this.output.constant(fieldCell)}(${this.write(node.record)},${node.index})` : `{value:${this.write(node)}}`;
	}

	private call(procedure: Procedure, list: CallArgument[]): string {
		const firstConverted = this.convertedInUse;
		let copyBack = '';
		const values = list.map(({passing, node}, index) => {
			const {isCell, storage, type} = procedure.parameters[index]!.variable;
			if (passing === 'converted') {
				const name = `c${this.convertedInUse++}`;
				this.convertedCount = Math.max(this.convertedCount, this.convertedInUse);
				copyBack += `${name}.copyBack(),`;
				return `${name}=new ${this.output.constant(ConvertedCell)}(${this.write(node)},${this.output.constant(type)})`;
			}

			if (!isCell || storage === 'by-value') {
				return this.write(node);
			}

			return passing === 'reference' ? this.cell(node) : `{value:${this.write(node)}}`;
		});
		this.convertedInUse = firstConverted;
		this.cost += costs.quick;
		const call = `${this.output.nameOf(procedure)}(${values.join(',')})`;
		const result = procedure.pauses ? `((t=${this.output.constant(begin)}(run,${call}))instanceof ${this.output.constant(Unfinished)}?yield t:t)` : call;
		return copyBack ? `(t=${result},${copyBack}t)` : result;
	}
}
