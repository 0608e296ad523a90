/** A macro's text, decoded to Unicode, and where it came from. */
export type MacroSource = {
	/** How messages name it: a file's path, or `Book!Macro`. */
	readonly name: string;
	readonly text: string;
	/** The file that holds it: a source file or a .mbk book. */
	readonly path?: string;
};

export type Diagnostic = {
	readonly severity: 'error' | 'warning';
	/** The macro, or the included macro, that holds the fault. */
	readonly source: MacroSource;
	readonly line: number;
	readonly column: number;
	readonly message: string;
};

export type SourceLine = {readonly source: MacroSource; readonly line: number};
