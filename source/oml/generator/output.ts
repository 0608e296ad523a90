import type {Procedure, Variable} from '../checker/tree.js';

const longestLiteral = 200;

/**
What the code of all procedures shares. Nothing that a macro wrote reaches that code but as a JSON string or a number:
names are numbered, and every other value is handed over in a pool.
*/
export class Output {
	readonly pool: unknown[] = [];
	/** The line of each place that code can fail at or jump to, by its number. */
	readonly siteLines: number[] = [];
	/** The sites at which a statement starts. */
	readonly statementSites: number[] = [];
	private readonly pooled = new Map<unknown, string>();
	private readonly names = new Map<Variable | Procedure, string>();

	constructor(readonly options: {readonly debug?: boolean; readonly coverage?: boolean}) {}

	/** Code for any value. */
	constant(value: unknown): string {
		if (typeof value === 'string' && value.length <= longestLiteral) {
			return JSON.stringify(value);
		}

		if (typeof value === 'number' || typeof value === 'boolean' || value === null || value === undefined) {
			return typeof value === 'number' && value < 0 ? `(${value})` : String(value);
		}

		let code = this.pooled.get(value);
		if (!code) {
			const index = this.pool.push(value) - 1;
			code = typeof value === 'function' ? `f${index}` : `pool[${index}]`;
			this.pooled.set(value, code);
		}

		return code;
	}

	/** Declares the functions in the pool as constants, which the JavaScript engine can inline. */
	poolDeclarations(): string {
		return this.pool.map((value, index) => typeof value === 'function' ? `const f${index}=pool[${index}];` : '').join('');
	}

	nameOf(named: Variable | Procedure): string {
		let name = this.names.get(named);
		if (!name) {
			name = `n${this.names.size}`;
			this.names.set(named, name);
		}

		return name;
	}

	/** Whether any code so far uses the variable. */
	isUsed(variable: Variable): boolean {
		return this.names.has(variable);
	}

	/** Code that reads or is assigned a variable's value. */
	access(variable: Variable): string {
		return variable.isCell ? `${this.nameOf(variable)}.value` : this.nameOf(variable);
	}

	newSite(line: number): number {
		return this.siteLines.push(line) - 1;
	}

	/** Code for what the Inspector watches. */
	watched(variables: readonly Variable[]): string {
		const named = variables.filter(variable => variable.name);
		return `{declarations:${this.constant(named)},read:()=>[${named.map(variable => this.access(variable)).join(',')}]}`;
	}
}
