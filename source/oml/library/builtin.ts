// A built-in function or statement is one table entry. Its signature gives both the types and the help.
import type {Run} from '../runtime/run.js';
import type {Task} from '../../task/task.js';
import {
	suffixTypes, type Type, types,
} from '../types.js';

/** The checker converts each argument to the type in the signature, which TypeScript cannot see. */
export type Implementation = (...values: never[]) => unknown;

type Traits = {
	/** Takes next to no time, however long its strings are. */
	readonly isQuick?: boolean;
	/** May take a good part of a tick, given long arguments. */
	readonly isSlow?: boolean;
	/** Gets first whether `Option Compare Text` holds. */
	readonly compares?: boolean;
	/** Maps a number to a number, and the result has the argument's type. */
	readonly keepsType?: boolean;
	/** From a later Basic. Connexion lacks it. */
	readonly isExtension?: boolean;
	/** How a statement with a grammar of its own is written. It cannot be called by its signature. */
	readonly usage?: string;
};

export type Builtin = Traits & {
	/**
	`Name(parameters) As Type` for a function, and `Name parameters` for a statement. `Name[$]` gives a String with the
	suffix and a Variant without. A parameter is `name` and a type suffix, in brackets if optional; `name()` is an array,
	`ByRef name` a variable that arrives as a Slot, and `name...` any number of them.
	*/
	readonly signature: string;
	readonly help: string;
	readonly run: Implementation;
	/** What it needs: nothing but its arguments; the Run, which comes first; or that, and to pause. */
	readonly needs: 'nothing' | 'run' | 'pause';
};

const entry = <Run extends Implementation>(needs: Builtin['needs']) => (signature: string, help: string, run: Run, traits?: Traits): Builtin => ({
	signature, help, run, needs, ...traits,
});

export const pure = entry<Implementation>('nothing');
export const stateful = entry<(run: Run, ...values: never[]) => unknown>('run');
export const pausing = entry<(run: Run, ...values: never[]) => Task<unknown>>('pause');

export const quick = {isQuick: true};
export const slow = {isSlow: true};
export const extension = {isExtension: true};

export type BuiltinParameter = {
	readonly name: string;
	readonly type: Type;
	readonly passing: 'value' | 'array' | 'slot';
	readonly isOptional: boolean;
	readonly isRepeated: boolean;
};

type Signature = {
	readonly parameters: readonly BuiltinParameter[];
	/** A statement has none. */
	readonly returns?: Type;
	readonly hasVariantForm: boolean;
};

/** The names of statements with two words are joined by an underscore. */
export const builtinName = ({signature}: Builtin) => /^[\w.$]+/.exec(signature)![0].replace('_', ' ');

function parseParameter(text: string): BuiltinParameter {
	const [, bracket, byReference, name = '', suffix = '', parentheses, dots] = /^(\[)?(ByRef )?(\w+)([%&!#@$]?)(\(\))?(\.{3})?/.exec(text)!;
	return {
		name: name.toLowerCase(),
		type: suffixTypes.get(suffix) ?? types.Variant,
		passing: byReference ? 'slot' : (parentheses ? 'array' : 'value'),
		isOptional: Boolean(bracket),
		isRepeated: Boolean(dots),
	};
}

const signatures = new Map<Builtin, Signature>();

export function signatureOf(builtin: Builtin): Signature {
	let signature = signatures.get(builtin);
	if (!signature) {
		const [, dollar, inParentheses, bare, returns] = /^[\w.$]+(\[\$])?(?:\((.*)\)| (?!As )(.*))?(?: As (\w+))?$/.exec(builtin.signature)!;
		signature = {
			parameters: (inParentheses ?? bare)?.split(', ').map(text => parseParameter(text)) ?? [],
			returns: dollar ? types.String : Object.values(types).find(({kind}) => kind === returns),
			hasVariantForm: Boolean(dollar),
		};
		signatures.set(builtin, signature);
	}

	return signature;
}
