// The types of OML, shared by the checker and the runtime.

export type NumberKind = 'Integer' | 'Long' | 'Single' | 'Double' | 'Currency' | 'Date';
type ScalarKind = NumberKind | 'String' | 'Object' | 'Variant';

export type Bounds = {readonly lower: number; readonly upper: number};
export type Field = {readonly name: string; readonly type: Type};

/** A dynamic array has no bounds. */
export type ArrayType = {readonly kind: 'Array'; readonly element: Type; readonly bounds?: readonly Bounds[]};

export type RecordType = {
	readonly kind: 'Record';
	readonly name: string;
	readonly fields: readonly Field[];
	/** Each field's place, by lower-case name. */
	readonly indexes: ReadonlyMap<string, number>;
	readonly valueCount: number;
	/** 1 if no field is a record, and so on. */
	readonly depth: number;
};

/** A macro cannot name the last two: `Truth` is a comparison's result before it becomes -1 or 0, and `Internal` is the runtime's own. */
export type Type
	= | {readonly kind: ScalarKind | 'Truth' | 'Internal'}
		| {readonly kind: 'FixedString'; readonly length: number}
		| ArrayType
		| RecordType;

export const types = {
	Integer: {kind: 'Integer'},
	Long: {kind: 'Long'},
	Single: {kind: 'Single'},
	Double: {kind: 'Double'},
	Currency: {kind: 'Currency'},
	Date: {kind: 'Date'},
	String: {kind: 'String'},
	Object: {kind: 'Object'},
	Variant: {kind: 'Variant'},
	Truth: {kind: 'Truth'},
	Internal: {kind: 'Internal'},
} as const satisfies Record<string, Type>;

export const suffixTypes: ReadonlyMap<string, Type> = new Map<string, Type>([
	['%', types.Integer],
	['&', types.Long],
	['!', types.Single],
	['#', types.Double],
	['@', types.Currency],
	['$', types.String],
]);

const numberKinds = new Set(['Integer', 'Long', 'Single', 'Double', 'Currency', 'Date']);

export const isNumberKind = (kind: string): kind is NumberKind => numberKinds.has(kind);
export const isText = (type: Type) => type.kind === 'String' || type.kind === 'FixedString';
export const isAggregate = (type: Type): type is ArrayType | RecordType => type.kind === 'Array' || type.kind === 'Record';

/** Arrays are alike whatever their bounds. */
export function isSameType(a: Type, b: Type): boolean {
	if (a.kind === 'Array' && b.kind === 'Array') {
		return isSameType(a.element, b.element);
	}

	return a.kind === 'FixedString' && b.kind === 'FixedString' ? a.length === b.length : a === b;
}

export const elementCount = (bounds: readonly Bounds[]) => bounds.reduce((count, {lower, upper}) => count * (upper - lower + 1), 1);

/** How many single values a new variable of this type holds. */
export function valueCount(type: Type): number {
	if (type.kind === 'Array') {
		return type.bounds ? elementCount(type.bounds) * valueCount(type.element) : 1;
	}

	return type.kind === 'Record' ? type.valueCount : 1;
}

function depthOf(type: Type): number {
	const inner = type.kind === 'Array' ? type.element : type;
	return inner.kind === 'Record' ? inner.depth : 0;
}

/** A record takes about as much room, beside its fields, as this many values. */
const recordOverhead = 10;

export function recordType(name: string, fields: readonly Field[]): RecordType {
	return {
		kind: 'Record',
		name,
		fields,
		indexes: new Map(fields.map((field, index) => [field.name.toLowerCase(), index])),
		valueCount: fields.reduce((count, field) => count + valueCount(field.type), recordOverhead),
		depth: Math.max(0, ...new Set(fields.map(field => depthOf(field.type)))) + 1,
	};
}

/** As a declaration would spell it. */
export function typeName(type: Type): string {
	switch (type.kind) {
		case 'Array': {
			return `${typeName(type.element)}(${type.bounds?.map(({lower, upper}) => `${lower} To ${upper}`).join(', ') ?? ''})`;
		}

		case 'FixedString': {
			return `String*${type.length}`;
		}

		case 'Record': {
			return type.name;
		}

		default: {
			return type.kind === 'Truth' ? 'Integer' : type.kind;
		}
	}
}

/** The type of `+`, `-` and `*`: the wider operand's. */
export function widerKind(a: NumberKind, b: NumberKind): NumberKind {
	if (a === b || b === 'Integer') {
		return a;
	}

	if (a === 'Integer') {
		return b;
	}

	const isEither = (kind: NumberKind) => a === kind || b === kind;
	if (isEither('Date')) {
		return 'Date';
	}

	return isEither('Currency') ? 'Currency' : 'Double';
}

/** The type of `/`. */
export function quotientKind(a: NumberKind, b: NumberKind): NumberKind {
	const wider = widerKind(a, b);
	return wider === 'Integer' || wider === 'Single' ? 'Single' : 'Double';
}

/** The type of `\`, `Mod` and the logical operators. */
export const wholeKind = (a: NumberKind, b: NumberKind): NumberKind => a === 'Integer' && b === 'Integer' ? 'Integer' : 'Long';
