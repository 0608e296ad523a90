// The operators on Variants. Null in gives Null out, and a result too large for its type takes a wider one.
import {
	quotientKind, wholeKind, widerKind, type NumberKind,
} from '../types.js';
import {toNumber, toNumeric, toText} from './convert.js';
import {parseDate} from './dates.js';
import {comparedForm, isSameText} from './letter-case.js';
import {isLike} from './like.js';
import {
	divide, divideWhole, modulo, narrowTo, parseNumber, power, roundToLong,
} from './numbers.js';
import {checkString, compareStrings} from './strings.js';
import {
	amountOf, isNumeric, kindOf, type Numeric, smallest, tag, Tagged, type Variant,
} from './values.js';

type Operation = (a: Variant, b: Variant) => Variant;
type Calculation = (a: number, b: number) => number;

function widened(kind: NumberKind, value: number): Numeric {
	if (kind === 'Integer') {
		return smallest(value);
	}

	const isTooLarge = kind === 'Long' ? (value | 0) !== value : kind === 'Single' && !Number.isFinite(Math.fround(value));
	const fitting = isTooLarge ? 'Double' : kind;
	return tag(fitting, narrowTo[fitting](value));
}

/** Applies a function such as `Abs`, whose result has its argument's type. */
export function mapNumber(calculate: (value: number) => number, value: Variant): Variant {
	if (value === null) {
		return null;
	}

	const numeric = toNumeric(value);
	return widened(kindOf(numeric), calculate(amountOf(numeric)));
}

const isDate = (value: Variant) => value instanceof Tagged && value.kind === 'Date';

/** Beside a date, text may be a date too. */
function operand(value: Variant, other: Variant): Numeric {
	const date = typeof value === 'string' && isDate(other) ? parseDate(value) : undefined;
	return date === undefined ? toNumeric(value) : new Tagged('Date', date);
}

function arithmetic(calculate: Calculation, resultKind: typeof widerKind): Operation {
	return (a, b) => {
		if (a === null || b === null) {
			return null;
		}

		const left = operand(a, b);
		const right = operand(b, a);
		return widened(resultKind(kindOf(left), kindOf(right)), calculate(amountOf(left), amountOf(right)));
	};
}

const whole = (calculate: Calculation) => arithmetic((a, b) => calculate(roundToLong(a), roundToLong(b)), wholeKind);
const sum = arithmetic((a, b) => a + b, widerKind);
const isTextOrEmpty = (value: Variant) => typeof value === 'string' || value === undefined;

function add(a: Variant, b: Variant): Variant {
	if (typeof a === 'number' && typeof b === 'number') {
		return smallest(a + b);
	}

	return isTextOrEmpty(a) && isTextOrEmpty(b) && (a ?? b) !== undefined ? checkString((a ?? '') + (b ?? '')) : sum(a, b);
}

/** `+` beside a typed String. OCLC's guide joins a count to a sentence so, which could otherwise only be error 13. */
export function addOrJoin(a: Variant, b: Variant): Variant {
	const isWords = (value: Variant) => typeof value === 'string' && parseNumber(value) === undefined;
	return (isWords(a) && isNumeric(b)) || (isNumeric(a) && isWords(b)) ? checkString(toText(a) + toText(b)) : add(a, b);
}

/** With Null on one side, the other side may still settle the result: `False And Null` is False. */
function logical(calculate: Calculation): Operation {
	const operation = whole(calculate);
	return (a, b) => {
		if (typeof a === 'number' && typeof b === 'number') {
			return calculate(a, b);
		}

		if ((a === null) === (b === null)) {
			return operation(a, b);
		}

		const [low, high] = [0, -1].map(unknown => a === null ? operation(unknown, b) : operation(a, unknown));
		return toNumber(low) === toNumber(high) ? low : null;
	};
}

export const bitwise: Record<string, Calculation> = {
	and: (a, b) => a & b,
	or: (a, b) => a | b,
	xor: (a, b) => a ^ b,
	eqv: (a, b) => ~(a ^ b),
	imp: (a, b) => ~a | b,
};

export const variantOperations: Record<string, Operation> = {
	'+': add,
	'-': arithmetic((a, b) => a - b, (a, b) => a === 'Date' && b === 'Date' ? 'Double' : widerKind(a, b)),
	'*': arithmetic((a, b) => a * b, (a, b) => a === 'Date' || b === 'Date' ? 'Double' : widerKind(a, b)),
	'/': arithmetic(divide, quotientKind),
	'^': arithmetic(power, () => 'Double'),
	'\\': whole(divideWhole),
	mod: whole(modulo),
	...Object.fromEntries(Object.entries(bitwise).map(([operator, calculate]) => [operator, logical(calculate)])),
};

/** Text that is not a number is greater than every number. */
function comparable(value: Variant, other: Variant): number {
	if (typeof value !== 'string') {
		return toNumber(value);
	}

	return (isDate(other) ? parseDate(value) : undefined) ?? parseNumber(value) ?? Number.POSITIVE_INFINITY;
}

function compareVariants(a: Variant, b: Variant, ignoresCase: boolean): number {
	if (typeof a === 'number' && typeof b === 'number') {
		return a - b;
	}

	if (typeof a === 'string' && typeof b === 'string') {
		return compareStrings(a, b, ignoresCase);
	}

	return isNumeric(a) || isNumeric(b) ? comparable(a, b) - comparable(b, a) : compareStrings(toText(a), toText(b), ignoresCase);
}

type Comparison = (a: Variant, b: Variant, ignoresCase: boolean) => Variant;

function comparison(holds: (order: number) => boolean): Comparison {
	return (a, b, ignoresCase) => a === null || b === null ? null : 0 - Number(holds(compareVariants(a, b, ignoresCase)));
}

const equality = comparison(order => order === 0);
const inequality = comparison(order => order !== 0);
const areEqual = (a: string, b: string, ignoresCase: boolean) => ignoresCase ? isSameText(a, b) : comparedForm(a, false) === comparedForm(b, false);

export const variantComparisons: Record<string, Comparison> = {
	// Two strings are much the commonest case, and telling that they differ is quicker than ordering them.
	'=': (a, b, ignoresCase) => typeof a === 'string' && typeof b === 'string' ? 0 - Number(areEqual(a, b, ignoresCase)) : equality(a, b, ignoresCase),
	'<>': (a, b, ignoresCase) => typeof a === 'string' && typeof b === 'string' ? Number(areEqual(a, b, ignoresCase)) - 1 : inequality(a, b, ignoresCase),
	'<': comparison(order => order < 0),
	'>': comparison(order => order > 0),
	'<=': comparison(order => order <= 0),
	'>=': comparison(order => order >= 0),
	like: (a, b, ignoresCase) => a === null || b === null ? null : 0 - Number(isLike(toText(a), toText(b), ignoresCase)),
};
