// Built-in statements with a grammar of their own. Each is reduced to the arguments of its entry in the library.
import type {Token} from '../lexer/tokens.js';
import {printCodes} from '../library/print-codes.js';
import {types} from '../types.js';
import {
	checkArgumentCount, literal, parenthesized, parseArguments, parseExpression, parseReference,
} from './expressions.js';
import {nameOf, type Parser} from './parser.js';
import type {Expression, Statement} from './syntax.js';

export function command(start: Token, id: string, values: Array<Expression | undefined>): Statement {
	const {line, column} = start;
	return {
		kind: 'command', line, column, name: {...nameOf(start), id}, arguments: values.map(value => ({line: value?.line ?? line, column: value?.column ?? column, value})),
	};
}

function parseFileNumber(parser: Parser): Expression {
	parser.accept('#');
	return parseExpression(parser);
}

function parseOpen(parser: Parser): Statement {
	const start = parser.next();
	const path = parseExpression(parser);
	const mode = parser.accept('for') ? parser.expectOneOf('Input', 'Output', 'Append', 'Random', 'Binary') : 'random';
	const isReadOnly = parser.accept('access') && parser.accept('read') && !parser.is('write');
	// Nothing else shares the simulated drives, so locks mean nothing.
	while (['read', 'write', 'shared', 'lock'].includes(parser.token.key)) {
		parser.next();
	}

	parser.expect('As');
	const number = parseFileNumber(parser);
	const length = parser.accept('len') && parser.accept('=') ? parseExpression(parser) : undefined;
	return command(start, 'open', [path, literal(start, types.String, mode), literal(start, types.Integer, Number(isReadOnly)), number, length]);
}

function parsePrint(parser: Parser): Statement {
	const start = parser.next();
	const number = parser.is('#') ? parseFileNumber(parser) : undefined;
	if (number && !parser.isAtStatementEnd) {
		parser.expectOneOf(',', ';');
	}

	const values: Expression[] = [];
	let layout = '';
	let endsLine = true;
	while (!parser.isAtStatementEnd) {
		const {key} = parser.token;
		endsLine = key !== ',' && key !== ';';
		if (!endsLine) {
			layout += parser.next().key === ',' ? printCodes.zone : '';
		} else if ((key === 'tab' || key === 'spc') && parser.peek().key === '(') {
			layout += printCodes[key];
			parser.next();
			values.push(parenthesized(parser, () => parseExpression(parser)));
		} else {
			layout += printCodes.value;
			values.push(parseExpression(parser));
		}
	}

	checkArgumentCount(parser, values);
	return command(start, 'print', [number, literal(start, types.String, layout + (endsLine ? printCodes.lineEnd : '')), ...values]);
}

/** A prompt, or a lone variable, stands where a file's number would. */
const isAtKeyboardInput = (parser: Parser) => parser.token.kind === 'string' || parser.endsStatement(1);

/** `Input "prompt", variable` is short for `variable = InputBox("prompt")`. */
function parseKeyboardInput(parser: Parser, start: Token): Statement {
	const {line, column} = start;
	let prompt = literal(start, types.String, '?');
	if (parser.token.kind === 'string') {
		prompt = parseExpression(parser);
		parser.expectOneOf(',', ';');
	}

	const value: Expression = {
		kind: 'apply', line, column, target: {...nameOf(start), id: 'inputbox'}, arguments: [{line, column, value: prompt}],
	};
	return {
		kind: 'assign', line, column, target: parseReference(parser), value, isSet: false,
	};
}

function parseLineInput(parser: Parser): Statement {
	const start = parser.next();
	parser.expect('Input');
	if (isAtKeyboardInput(parser)) {
		return parseKeyboardInput(parser, start);
	}

	const number = parseFileNumber(parser);
	parser.expect(',');
	return command(start, 'line input', [number, parseReference(parser)]);
}

function parseInput(parser: Parser): Statement {
	const start = parser.next();
	return isAtKeyboardInput(parser) ? parseKeyboardInput(parser, start) : command(start, 'input', parseArguments(parser).map(({value}) => value));
}

function parseName(parser: Parser): Statement {
	const start = parser.next();
	const from = parseExpression(parser);
	parser.expect('As');
	return command(start, 'name', [from, parseExpression(parser)]);
}

function parseLock(parser: Parser): Statement {
	const start = parser.next();
	const number = parseFileNumber(parser);
	const hasRange = parser.accept(',');
	const first = hasRange && !parser.is('to') ? parseExpression(parser) : undefined;
	return command(start, start.key, [number, first, hasRange && parser.accept('to') ? parseExpression(parser) : undefined]);
}

function parseAlignment(parser: Parser): Statement {
	const start = parser.next();
	const target = parseReference(parser);
	parser.expect('=');
	return command(start, start.key, [target, parseExpression(parser)]);
}

/** `Mid$(text, start, length) = replacement` */
export function parseMidStatement(parser: Parser): Statement {
	const start = parser.next();
	const [target, from, length, extra] = parenthesized(parser, () => parseArguments(parser));
	if (!from || extra) {
		parser.fail('The Mid statement takes a variable, a start and perhaps a length', start);
	}

	parser.expect('=');
	return command(start, 'mid', [target?.value, from.value, length?.value, parseExpression(parser)]);
}

export const commandRules = new Map<string, (parser: Parser) => Statement>([
	['open', parseOpen],
	['print', parsePrint],
	['input', parseInput],
	['line', parseLineInput],
	['name', parseName],
	['lock', parseLock],
	['unlock', parseLock],
	['lset', parseAlignment],
	['rset', parseAlignment],
]);
