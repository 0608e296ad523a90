// Statements that stand where they do not belong, and get only a warning.
import {
	parseConst, parseDim, parseHeading, parseOption,
} from './declarations.js';
import {nameOf, type Parser} from './parser.js';
import type {Declaration, Statement} from './syntax.js';

/** What belongs outside procedures is taken as if it stood just above this one. */
const movedOut = (parseDeclaration: (parser: Parser) => Declaration | undefined) => (parser: Parser): Statement => {
	const {line, column, text} = parser.token;
	parser.reporter.warn({line, column}, `${text} belongs outside procedures, near the top of the macro`);
	const declaration = parseDeclaration(parser);
	if (declaration) {
		parser.declarations.push(declaration);
	}

	return {kind: 'nothing', line, column};
};

/** `OptionGroup .id` and `TextBox NoEcho ...` would not read as calls, which is how the checker meets other stray controls. */
export function parseStrayControl(parser: Parser): Statement {
	const target = nameOf(parser.next());
	parser.skipStatement();
	return {
		kind: 'call', line: target.line, column: target.column, target, arguments: [],
	};
}

function parseDeclare(parser: Parser): Declaration | undefined {
	parser.next();
	return parseHeading(parser, true);
}

function parseGlobal(parser: Parser): Declaration {
	if (parser.peek().key !== 'const') {
		return parseDim(parser);
	}

	parser.next();
	return parseConst(parser);
}

export const misplacedRules = new Map([['declare', movedOut(parseDeclare)], ['global', movedOut(parseGlobal)], ['option', movedOut(parseOption)]]);
