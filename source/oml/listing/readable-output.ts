import type {Procedure, Variable} from '../checker/tree.js';
import {Output} from '../generator/output.js';
import {builtinName} from '../library/builtin.js';
import {builtins} from '../library/index.js';
import {type Type, typeName, types} from '../types.js';

const identifier = (text: string) => text.replaceAll(/[^\w$]/g, '_');

const isType = (value: object): value is Type => 'kind' in value && typeof value.kind === 'string' && [...Object.keys(types), 'FixedString', 'Array', 'Record'].includes(value.kind);

/** A large procedure's parts are held as source text. */
const isPart = (value: unknown) => typeof value === 'string' && value.startsWith('(function*');

/** Spells out what the running code only numbers. The result is for reading, and is never run. */
export class ReadableOutput extends Output {
	private readonly builtinNames = new Map<unknown, string>([...builtins().values()].flat().map(builtin => [builtin.run, builtinName(builtin)]));

	override nameOf(named: Variable | Procedure): string {
		const numbered = super.nameOf(named);
		return named.name ? `$${identifier(named.name)}` : `hidden_${numbered}`;
	}

	override constant(value: unknown): string {
		if (typeof value === 'function') {
			const builtin = this.builtinNames.get(value);
			// Many built-ins have no name of their own, and a few share one function.
			return identifier(value.name === '' ? builtin ?? 'helper' : value.name);
		}

		if (typeof value !== 'object' || value === null) {
			return typeof value === 'string' ? JSON.stringify(value) : super.constant(value);
		}

		if (Array.isArray(value)) {
			return `[${value.map((item: unknown) => isPart(item) ? String(item) : this.constant(item)).join(',')}]`;
		}

		if (isType(value)) {
			return `type(${JSON.stringify(typeName(value))})`;
		}

		const entries = Object.entries(value).filter(([, item]) => item !== undefined && typeof item !== 'function');
		return `({${entries.map(([key, item]) => `${identifier(key)}:${this.constant(item)}`).join(',')}})`;
	}

	override poolDeclarations(): string {
		return '';
	}
}
