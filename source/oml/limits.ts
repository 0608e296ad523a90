/** Past one of these, a macro gets a clear error. docs/language.md lists them. */
export const limits = {
	/** Characters in a macro and all that it includes. */
	sourceSize: 32_000_000,
	/** Words, numbers, strings and signs in them, which is what compiling takes memory for. */
	tokens: 4_000_000,
	lineLength: 1_000_000,
	/** Blocks within blocks, and parentheses within parentheses. */
	nesting: 200,
	/** Operators, calls and dots that one value passes through. Joining with `&` does not count. */
	expressionDepth: 500,
	/** Arguments of a call, or parameters of a procedure. */
	arguments: 1000,
	/** Errors reported for one macro, and likewise warnings. */
	diagnostics: 500,
	stringLength: 32_767,
	dimensions: 60,
	/** Values in one array or record, those of nested records included. */
	elements: 2_000_000,
	/** Values of an array that one statement reads, writes, joins or lists. More would keep Ctrl+C waiting. */
	valuesAtOnce: 100_000,
	/** Procedure calls, or GoSubs, that have not yet returned. */
	callDepth: 10_000,
	/** Bytes of live memory in the process. */
	memory: 1024 * 1024 * 1024,
} as const;

export const withCommas = (count: number) => String(count).replaceAll(/\B(?=(?:\d{3})+$)/g, ',');
