// What each name in a macro stands for, as the checker decided it. Only editors ask for this.
import type {Name} from '../parser/syntax.js';
import type {Type} from '../types.js';
import type {Meaning} from './scope.js';
import type {Node, Procedure, Variable} from './tree.js';

/** Something that a macro declares, or brings into being by using it. */
export type Named = {
	readonly kind: 'variable' | 'parameter' | 'constant' | 'procedure' | 'label' | 'type' | 'dialog' | 'field';
	/** Where it is declared. For a procedure, that is its definition if it has one. */
	readonly name: Name;
	/** The procedure that it is local to. */
	readonly owner?: Procedure;
	readonly type?: Type;
	readonly variable?: Variable;
	readonly procedure?: Procedure;
	readonly value?: unknown;
};

const keyOf = (meaning: Meaning) => meaning.kind === 'variable' ? meaning.variable : meaning;

function describe(meaning: Meaning): Omit<Named, 'name'> | undefined {
	if (meaning.kind === 'procedure') {
		return {kind: 'procedure', procedure: meaning.procedure, type: meaning.procedure.result?.type};
	}

	if (meaning.kind === 'variable') {
		const {variable} = meaning;
		return {kind: variable.storage.startsWith('by-') ? 'parameter' : 'variable', variable, type: variable.type};
	}

	// A name that was reported as undeclared is held as a constant with no value.
	return meaning.node.kind === 'constant' ? {kind: 'constant', type: meaning.node.type, value: meaning.node.value} : undefined;
}

/** A key is the checker's own object for the thing: a variable, a label, a field and so on. */
export class NameIndex {
	/** The subject of each `With`, by its line. */
	readonly withSubjects = new Map<number, Node>();
	private readonly definitions = new Map<object, Named>();
	private readonly uses = new Map<object, Set<Name>>();

	define(key: object, named: Named): void {
		this.definitions.set(key, named);
		this.use(key, named.name);
	}

	use(key: object, name: Name): void {
		this.uses.set(key, (this.uses.get(key) ?? new Set<Name>()).add(name));
	}

	defineMeaning(meaning: Meaning, name: Name, owner?: Procedure): void {
		const description = describe(meaning);
		if (description) {
			this.define(keyOf(meaning), {...description, name, owner});
		}
	}

	useMeaning(meaning: Meaning | undefined, name: Name): void {
		if (meaning) {
			this.use(keyOf(meaning), name);
		}
	}

	/** Within a function, its name stands for a variable that holds the result. */
	shareUses(result: Variable, meaning: Meaning): void {
		this.definitions.delete(result);
		this.uses.set(result, this.uses.get(meaning) ?? new Set());
	}

	find(key: object): Named | undefined {
		return this.definitions.get(key);
	}

	/** Each thing with every place that names it, its declaration included. */
	all(): Map<Named, ReadonlySet<Name>> {
		return new Map([...this.definitions].map(([key, named]) => [named, this.uses.get(key)!]));
	}
}
