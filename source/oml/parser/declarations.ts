// Dim, ReDim, Const, Type, Option, and the heading of a procedure.
import {compact} from '../compact.js';
import {limits, withCommas} from '../limits.js';
import {parseLines} from './blocks.js';
import {
	arithmeticLevel, invalid, parenthesized, parseApplied, parseExpression, parseMember, parseRoot,
} from './expressions.js';
import type {Parser} from './parser.js';
import type {
	Const, Declaration, Declarator, Dim, Parameter, Procedure, Range, ReDim, TypeBlock, TypeName,
} from './syntax.js';

function parseRanges(parser: Parser): Range[] {
	const ranges = parenthesized(parser, () => parser.is(')')
		? []
		: parser.list(() => {
			const first = parseExpression(parser);
			return parser.accept('to') ? {lower: first, upper: parseExpression(parser)} : {upper: first};
		}));
	if (ranges.length > limits.dimensions) {
		parser.fail(`An array may have at most ${limits.dimensions} dimensions`, ranges[0]?.upper);
	}

	return ranges;
}

function parseAs(parser: Parser): TypeName | undefined {
	if (!parser.accept('as')) {
		return undefined;
	}

	if (parser.is('new') && parser.peek().key === 'object') {
		parser.reporter.warn(parser.next(), 'New makes no object here: Set the variable with CreateObject');
	}

	if ((parser.is('new') && parser.peek().kind === 'name') || parser.peek().key === '.') {
		parser.fail('OML has no classes: declare this As Object, and Set it with CreateObject');
	}

	const name = parser.expectName('a type');
	if (name.id !== 'string' || !parser.accept('*')) {
		return {name};
	}

	// In a Const, the equals sign that follows is not a comparison.
	return {name, width: parseExpression(parser, arithmeticLevel)};
}

function parseDeclarator(parser: Parser, name = parser.expectName()): Declarator {
	return {name, ranges: parser.is('(') ? parseRanges(parser) : undefined, type: parseAs(parser)};
}

/** Keeps what comes before an error, so that those names are not reported as undeclared too. */
function parseSome<Item>(parser: Parser, parseItem: (items: Item[]) => void): Item[] {
	const items: Item[] = [];
	parser.attempt(() => parser.list(() => {
		parseItem(items);
	}));
	return compact(items);
}

export function parseDim(parser: Parser): Dim {
	const start = parser.next();
	if (parser.peek().kind === 'name' && parser.peek().key !== 'as') {
		parser.accept('shared');
	}

	const declarators = parseSome<Declarator>(parser, items => {
		const name = parser.expectName();
		items.push({name});
		items[items.length - 1] = parseDeclarator(parser, name);
	});
	return {
		kind: 'dim', line: start.line, column: start.column, isStatic: start.key === 'static', declarators,
	};
}

export function parseConst(parser: Parser): Const {
	const start = parser.next();
	const constants = parseSome<Const['constants'][number]>(parser, items => {
		const constant = {name: parser.expectName(), type: parseAs(parser), value: invalid(start)};
		items.push(constant);
		parser.expect('=');
		constant.value = parseExpression(parser);
	});
	return {
		kind: 'const', line: start.line, column: start.column, constants,
	};
}

export function parseReDim(parser: Parser): ReDim {
	const start = parser.next();
	const preserves = parser.peek().key !== '(' && parser.accept('preserve');
	const arrays = parser.list(() => {
		let target = parseRoot(parser);
		while (parser.is('.') || (parser.is('(') && parser.peek(parser.afterParentheses(0)).key === '.')) {
			target = parseMember(parser, parser.is('(') ? parseApplied(parser, target) : target);
		}

		const ranges = parseRanges(parser);
		if (ranges.length === 0) {
			parser.fail('ReDim needs a size, as in ReDim list(10)', target);
		}

		return {target, ranges, type: parseAs(parser)};
	});
	return {
		kind: 'redim', line: start.line, column: start.column, preserves, arrays,
	};
}

export function parseTypeBlock(parser: Parser): TypeBlock {
	const start = parser.next();
	const name = parser.expectName();
	const fields = parseLines(parser, start, 'Type', () => parser.list(() => parseDeclarator(parser, parser.expectWord())));
	return {
		kind: 'type', line: start.line, column: start.column, name, fields: fields.flat(),
	};
}

function parseParameter(parser: Parser): Parameter {
	const isOptional = parser.peek().kind === 'name' && parser.peek().key !== 'as' && parser.accept('optional');
	const isByValue = !parser.accept('byref') && parser.accept('byval');
	return {
		...parseDeclarator(parser), isByValue, isOptional, fallback: isOptional && parser.accept('=') ? parseExpression(parser) : undefined,
	};
}

function parseLibrary(parser: Parser, procedure: Procedure): void {
	// A calling convention means nothing here.
	parser.accept('cdecl');
	// The procedure is in another macro.
	if (parser.accept('basiclib')) {
		parser.reader.include(parser.expectString('a macro\'s name in quotation marks'), procedure);
	} else if (parser.accept('lib')) {
		const name = parser.expectString('a library\'s name in quotation marks');
		const entry = parser.accept('alias') ? parser.expectString('an entry\'s name in quotation marks') : procedure.name.text;
		procedure.library = {name, entry};
	}
}

/** From `Sub` or `Function` on. Undefined if not even the name can be read. */
export function parseHeading(parser: Parser, isDeclare: boolean, isStatic = false): Procedure | undefined {
	const {line, column} = parser.token;
	const procedure = parser.attempt((): Procedure => ({
		kind: 'procedure', line, column, isFunction: parser.expectOneOf('Sub', 'Function') === 'function', name: parser.expectName(), isStatic,
	}));
	if (!procedure) {
		return undefined;
	}

	parser.procedureNames.add(procedure.name.id);
	procedure.isUnreadable = true;
	parser.attempt(() => {
		if (isDeclare) {
			parseLibrary(parser, procedure);
		}

		if (parser.is('(')) {
			procedure.parameters = parenthesized(parser, () => parser.is(')') ? [] : parser.list(() => parseParameter(parser)));
		}

		if ((procedure.parameters?.length ?? 0) > limits.arguments) {
			parser.fail(`A procedure may have at most ${withCommas(limits.arguments)} parameters`, procedure);
		}

		procedure.returns = procedure.isFunction ? parseAs(parser) : undefined;
		procedure.isStatic ||= parser.accept('static');
		parser.expectStatementEnd();
		procedure.isUnreadable = false;
	});
	return procedure;
}

export function parseOption(parser: Parser): Declaration {
	const start = parser.next();
	const word = parser.expectOneOf('Explicit', 'Compare', 'Base');
	if (word === 'base') {
		const base = parser.token.text;
		if (base !== '0' && base !== '1') {
			parser.expected('0 or 1');
		}

		parser.next();
		return {
			kind: 'option', line: start.line, column: start.column, setting: `base ${base}`,
		};
	}

	return {
		kind: 'option', line: start.line, column: start.column, setting: word === 'compare' ? `compare ${parser.expectOneOf('Binary', 'Text')}` : word,
	};
}
