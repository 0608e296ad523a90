// What a debugger sees of a paused macro. Text here is Unicode.
import type {SourceLine} from './macro-source.js';

export type Variable = {
	/** As declared; an array element is `(3)` or `(1, 2)`. */
	readonly name: string;
	/** As in a declaration: `Integer`, `String(0 To 9)`, `Variant/Long`. */
	readonly type: string;
	/** As it would be written in a macro, strings in quotes. */
	readonly value: string;
	/** The elements of an array or the fields of a record. */
	readonly children?: () => Variable[];
};

export type StackFrame = SourceLine & {
	readonly procedure: string;
	/** Parameters first, then locals. */
	variables(): Variable[];
};

export type Inspection = {
	/** The innermost procedure first. */
	stack(): StackFrame[];
	globals(): Variable[];
};

/** Comes before each statement of a program compiled with `debug`. Its functions hold only until the macro resumes. */
export type StatementPause = SourceLine & Inspection & {
	readonly kind: 'statement';
	/** Tells apart the statements of one line: a later one has a higher number. */
	readonly statement: number;
	/** 1 in `Main`, 2 in what it calls, and so on. */
	readonly depth: number;
};
