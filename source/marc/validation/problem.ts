export type Problem = {
	/** Names the field and the fault, and never holds a `|`. */
	message: string;
	/** The index in the record's fields. */
	field?: number;
	indicator?: 1 | 2;
	/** The index among the field's subfields. */
	subfield?: number;
	/** The label of a fixed-field element. */
	element?: string;
};

/** `structure` is what updating holdings asks for: tags, indicators, lengths, characters and the required fields. */
export type ValidationLevel = 'full' | 'structure';

/** A value as a message shows it. */
export function shown(value: string): string {
	if (value.trim() === '') {
		return 'blank';
	}

	return `"${value.length > 30 ? `${value.slice(0, 30)}...` : value}"`;
}
