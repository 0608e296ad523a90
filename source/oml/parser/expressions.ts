import type {Position} from '../diagnostics.js';
import {reservedWords, type Token} from '../lexer/tokens.js';
import {limits, withCommas} from '../limits.js';
import {readNumber} from '../runtime/numbers.js';
import {kindOf, smallest} from '../runtime/values.js';
import {suffixTypes, type Type, types} from '../types.js';
import {nameOf, type Parser} from './parser.js';
import type {Argument, Expression, Member} from './syntax.js';

export const comparisonOperators = ['=', '<>', '<', '>', '<=', '>='];

/** Loosest first. */
const levels = [['imp'], ['eqv'], ['xor'], ['or'], ['and'], ['not'], [...comparisonOperators, 'like', 'is'], ['&'], ['+', '-'], ['mod'], ['\\'], ['*', '/'], ['sign'], ['^']];
const precedence = new Map(levels.flatMap((operators, level) => operators.map(operator => [operator, level])));
const [notLevel, signLevel] = [precedence.get('not')!, precedence.get('sign')!];
export const arithmeticLevel = precedence.get('+')!;
const binaryLevel = (key: string) => key === 'not' || key === 'sign' ? -1 : precedence.get(key) ?? -1;

export const literal = ({line, column}: Position, type: Type, value: string | number): Expression => ({
	kind: 'literal', line, column, type, value,
});

export const invalid = ({line, column}: Position): Expression => ({kind: 'invalid', line, column});

function parseNumber(parser: Parser, token: Token): Expression {
	const {text, suffix} = token;
	if (text.length < 10 && !suffix && /^\d+$/.test(text)) {
		return literal(token, Number(text) > 32_767 ? types.Long : types.Integer, Number(text));
	}

	const isBits = text.startsWith('&');
	const {value} = readNumber(isBits ? text + suffix : text)!;
	const isLong = isBits && value < 0 && readNumber(`${text}&`)!.value === value;
	const natural = isBits || /^\d+$/.test(text) ? types[isLong ? 'Long' : kindOf(smallest(value))] : types.Double;
	const type = suffixTypes.get(suffix) ?? natural;
	const isTooWide = (type === types.Integer && natural !== type) || (type === types.Long && natural === types.Double);
	const held = type === types.Single ? Math.fround(value) : value;
	if (!Number.isFinite(held) || isTooWide || type === types.String) {
		parser.fail(`This number does not fit the type ${type.kind}`, token);
	}

	return literal(token, type, held);
}

export function parseMember(parser: Parser, target?: Expression): Member {
	const {line, column} = target ?? parser.token;
	parser.expect('.');
	return {
		kind: 'member', line, column, target, name: parser.expectWord('a name after the dot'),
	};
}

function parseArgument(parser: Parser): Argument {
	const {line, column} = parser.token;
	if (parser.is(',') || parser.is(')') || parser.isAtStatementEnd) {
		return {line, column};
	}

	const name = parser.peek().key === ':=' ? parser.expectWord() : undefined;
	parser.accept(':=');
	// A file number's sign is only for show.
	parser.accept('#');
	return {
		line, column, name, isByValue: parser.accept('byval'), value: parseExpression(parser),
	};
}

export function checkArgumentCount(parser: Parser, list: Position[]): void {
	if (list.length > limits.arguments) {
		parser.fail(`A call may have at most ${withCommas(limits.arguments)} arguments`, list[0]);
	}
}

/** Without the parentheses. Omitted arguments at the end are dropped. */
export function parseArguments(parser: Parser): Argument[] {
	const list = parser.list(() => parseArgument(parser));
	checkArgumentCount(parser, list);
	return list.at(-1)?.value ? list : list.slice(0, list.findLastIndex(argument => argument.value) + 1);
}

export function parenthesized<Result>(parser: Parser, rule: () => Result): Result {
	parser.expect('(');
	const result = parser.nested(rule);
	parser.expect(')');
	return result;
}

export function parseApplied(parser: Parser, target: Expression): Expression {
	return {
		kind: 'apply', line: target.line, column: target.column, target, arguments: parenthesized(parser, () => parseArguments(parser)),
	};
}

/** The start of a reference: a name, or a dot within `With`. */
export const parseRoot = (parser: Parser) => parser.is('.') ? parseMember(parser) : parser.expectName();

/** A name with all the dots and parentheses after it. */
export function parseReference(parser: Parser): Expression {
	let reference: Expression = parseRoot(parser);
	while (parser.is('(') || parser.is('.')) {
		reference = parser.is('(') ? parseApplied(parser, reference) : parseMember(parser, reference);
	}

	return reference;
}

/** Connexion registers no class of its own, so Object is the only one to test for. */
function parseTypeOf(parser: Parser): Expression {
	const {line, column} = parser.next();
	const operand = parseReference(parser);
	parser.expect('Is');
	parser.expect('Object');
	return {
		kind: 'is-object', line, column, operand,
	};
}

function parseOperand(parser: Parser): Expression {
	const {token} = parser;
	const {line, column, key} = token;
	if (token.kind === 'number') {
		return parseNumber(parser, parser.next());
	}

	if (token.kind === 'string') {
		return literal(parser.next(), types.String, token.text);
	}

	if (key === '(') {
		return {
			kind: 'group', line, column, inner: parenthesized(parser, () => parseExpression(parser)),
		};
	}

	if (key === 'not' || key === '-' || key === '+') {
		parser.next();
		return {
			kind: 'unary', line, column, operator: key, operand: parser.nested(() => parseExpression(parser, key === 'not' ? notLevel : signLevel)),
		};
	}

	if (key !== '.' && (token.kind !== 'name' || reservedWords.has(key))) {
		parser.expected('a value');
	}

	const isBeforeName = parser.peek().kind === 'name' && !reservedWords.has(parser.peek().key);
	if (key === 'new' && isBeforeName) {
		parser.fail(`OML has no New: use CreateObject to get ${nameOf(parser.peek()).text}`);
	}

	return key === 'typeof' && isBeforeName ? parseTypeOf(parser) : parseReference(parser);
}

export function parseExpression(parser: Parser, lowest = 0): Expression {
	let left = parseOperand(parser);
	for (let level = binaryLevel(parser.token.key); level >= lowest; level = binaryLevel(parser.token.key)) {
		const {key, line, column} = parser.next();
		const right = parseExpression(parser, level + 1);
		if (key !== '&') {
			left = {
				kind: 'binary', line, column, operator: key, left, right,
			};
		} else if (left.kind === 'join') {
			left.operands.push(right);
		} else {
			left = {
				kind: 'join', line: left.line, column: left.column, operands: [left, right],
			};
		}
	}

	return left;
}
