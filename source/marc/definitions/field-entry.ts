export type IndicatorEntry = {name?: string; codes: Record<string, string>};

/** A field as the tables hold it. */
export type FieldEntry = {
	name: string;
	/** It may not be repeated. */
	isUnique?: boolean;
	isObsolete?: boolean;
	/** An undefined indicator is left out, and one with no codes takes any value. */
	first?: IndicatorEntry;
	second?: IndicatorEntry;
	/** Names by code. */
	subfields: Record<string, string>;
	/** The subfields that may not be repeated. */
	uniqueCodes?: string;
	/** It takes other subfields than those listed. */
	isOpen?: boolean;
};

/** A new field, or additions to one that MARC 21 defines or that it is `like`. */
export type Amendment = Partial<FieldEntry> & {like?: string};

export const anyValue: IndicatorEntry = {name: 'Locally defined', codes: {}};

/** A field whose indicators and subfields are not checked. */
export const openField = (name: string): FieldEntry => ({
	name, first: anyValue, second: anyValue, subfields: {}, isOpen: true,
});
