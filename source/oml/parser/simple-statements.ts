// Assignments, calls and jumps.
import {command} from './commands.js';
import {
	parenthesized, parseApplied, parseArguments, parseExpression, parseMember, parseReference, parseRoot,
} from './expressions.js';
import {nameOf, type Parser} from './parser.js';
import type {Expression, Name, Statement} from './syntax.js';

/** Whether a name with its dots and parentheses stands here, and then an equals sign. */
export function isAtAssignment(parser: Parser): boolean {
	let distance = 1;
	for (let {key} = parser.peek(distance); key === '(' || key === '.'; {key} = parser.peek(distance)) {
		distance = key === '(' ? parser.afterParentheses(distance) : distance + 2;
	}

	return parser.peek(distance).key === '=';
}

function finishAssignment(parser: Parser, target: Expression, isSet: boolean): Statement {
	parser.expect('=');
	return {
		kind: 'assign', line: target.line, column: target.column, target, value: parseExpression(parser), isSet,
	};
}

/** `Let` and `Set`. */
export function parseMarkedAssignment(parser: Parser): Statement {
	const isSet = parser.next().key === 'set';
	return finishAssignment(parser, parseReference(parser), isSet);
}

export function parseCall(parser: Parser): Statement {
	const start = parser.next();
	const reference = parseReference(parser);
	const isApplied = reference.kind === 'apply';
	return {
		kind: 'call', line: start.line, column: start.column, target: isApplied ? reference.target : reference, arguments: isApplied ? reference.arguments : parseArguments(parser),
	};
}

/** In `P (a)` and `P (a), b` the parentheses belong to the first argument. In `P(a, b)` and `P()` they cannot. */
function isAtArgumentList(parser: Parser, target: Expression): boolean {
	const end = parser.is('(') ? parser.afterParentheses(0) : 0;
	if (end === 0 || !parser.endsStatement(end)) {
		return false;
	}

	for (let distance = 1; distance < end; distance = parser.peek(distance).key === '(' ? parser.afterParentheses(distance) : distance + 1) {
		if ([',', ':=', '#', 'byval'].includes(parser.peek(distance).key)) {
			return true;
		}
	}

	// OCLC's guide expects `CS.GetLabelTitle(title)` to fill its variable.
	return end === 2 || target.kind === 'member';
}

/** A dot after a blank begins an argument, as in `MsgBox .Title`. */
function isAtOwnDot(parser: Parser): boolean {
	return parser.is('.') && !(parser.isSpaced && parser.openBlocks.some(block => block.includes('end with')));
}

export function parseAssignmentOrCall(parser: Parser): Statement {
	let target: Expression = parseRoot(parser);
	for (;;) {
		if (isAtOwnDot(parser)) {
			target = parseMember(parser, target);
		} else if (parser.is('(') && ['=', '.', '('].includes(parser.peek(parser.afterParentheses(0)).key)) {
			target = parseApplied(parser, target);
		} else {
			break;
		}
	}

	if (parser.is('=')) {
		return finishAssignment(parser, target, false);
	}

	return {
		kind: 'call',
		line: target.line,
		column: target.column,
		target,
		arguments: isAtArgumentList(parser, target) ? parenthesized(parser, () => parseArguments(parser)) : parseArguments(parser),
	};
}

/** A label's name, or a line number. */
export function parseLabel(parser: Parser): Name {
	return parser.token.kind === 'number' ? {...nameOf(parser.token), id: String(Number(parser.next().text))} : parser.expectWord('a label');
}

export function parseTarget(parser: Parser): Name {
	const label = parseLabel(parser);
	parser.jumpTargets.add(label.id);
	return label;
}

export function parseJump(parser: Parser): Statement {
	const {line, column} = parser.token;
	return {
		kind: parser.expectOneOf('GoTo', 'GoSub'), line, column, label: parseTarget(parser),
	};
}

export function parseOn(parser: Parser): Statement {
	const start = parser.next();
	if (parser.peek().key === 'error') {
		parser.accept('local');
	}

	if (!parser.accept('error')) {
		return {
			kind: 'on-goto', line: start.line, column: start.column, selector: parseExpression(parser), jump: parser.expectOneOf('GoTo', 'GoSub'), labels: parser.list(() => parseTarget(parser)),
		};
	}

	if (parser.expectOneOf('GoTo', 'Resume') === 'resume') {
		parser.expect('Next');
		return {
			kind: 'on-error', line: start.line, column: start.column, handler: 'resumeNext',
		};
	}

	const label = parseTarget(parser);
	return {
		kind: 'on-error', line: start.line, column: start.column, handler: label.id === '0' ? 'none' : label,
	};
}

export function parseResume(parser: Parser): Statement {
	const start = parser.next();
	if (parser.accept('next')) {
		return {
			kind: 'resume', line: start.line, column: start.column, target: 'next',
		};
	}

	const label = parser.isAtStatementEnd ? undefined : parseTarget(parser);
	return {
		kind: 'resume', line: start.line, column: start.column, target: label && label.id !== '0' ? label : 'same',
	};
}

export function parseExit(parser: Parser): Statement {
	const {line, column} = parser.next();
	return {
		kind: 'exit', line, column, what: parser.expectOneOf('Sub', 'Function', 'Do', 'For', 'While'),
	};
}

export function parseReturn(parser: Parser): Statement {
	const {line, column} = parser.next();
	return {kind: 'return', line, column};
}

export const parseEnd = (parser: Parser): Statement => command(parser.next(), 'end', []);
