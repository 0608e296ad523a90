// The types that the library shows. They import nothing, so that their declarations can ship alone.

export type AnswerValue = string | number | boolean;

export type Answer = {
	/** Values for controls, by identifier, applied in order. */
	readonly set?: Readonly<Record<string, AnswerValue>>;
	/** What is typed into an `InputBox`. */
	readonly text?: string;
	/** Seconds to leave the dialog alone before pressing the button. */
	readonly wait?: number;
	/** A caption or an identifier. Left out, it is what Enter would press; null presses nothing. */
	readonly button?: string | null;
};

/** How a run ended, and the top window at that moment. */
export type RunReport = {
	readonly status: 'ok' | 'compile-error' | 'error' | 'needs-answer' | 'timeout';
	/** Present unless the status is `ok`. */
	readonly error?: {
		/** What `Err` would give. */
		readonly number?: number;
		readonly line?: number;
		readonly message: string;
		/** The macro that holds the line: it may be one that was included or run. */
		readonly macro?: string;
	};
	/** The text of every `MsgBox`, in order. */
	readonly messages: readonly string[];
	/** Each form and input box as it closed, with its visible labels and values. */
	readonly dialogs: ReadonlyArray<{readonly caption: string; readonly text: readonly string[]}>;
	/** What the macro did beyond the record: saves, exports, prints, files written. */
	readonly effects: ReadonlyArray<{readonly kind: string; readonly detail: string}>;
	/** What the client complained of, such as a command that it refused. */
	readonly warnings: readonly string[];
	/** -1 with no window open. */
	readonly itemType: number;
	/** The variable fields: tag, two indicators and data, as the window shows them. */
	readonly rows: readonly string[];
	/** The fixed-field elements by label, at their full width. */
	readonly fixed: Readonly<Record<string, string>>;
	/** 0 and 0 in the fixed field, and with no record on top. */
	readonly cursor: {readonly row: number; readonly column: number};
	readonly clipboard: string;
};
