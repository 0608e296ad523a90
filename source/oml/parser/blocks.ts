// How blocks end, and how the parser finds its feet when one does not.
import type {Position} from '../diagnostics.js';
import type {Parser} from './parser.js';

/** Each word that continues or closes a block: its usual spelling, and what must have opened the block. */
const closers = new Map<string, readonly [string, string]>([
	['else', ['Else', 'If']],
	['elseif', ['ElseIf', 'If']],
	['end if', ['End If', 'If']],
	['case', ['Case', 'Select Case']],
	['end select', ['End Select', 'Select Case']],
	['next', ['Next', 'For']],
	['loop', ['Loop', 'Do']],
	['wend', ['Wend', 'While']],
	['end with', ['End With', 'With']],
	['end sub', ['End Sub', 'Sub']],
	['end function', ['End Function', 'Function']],
	['end type', ['End Type', 'Type']],
	['end dialog', ['End Dialog', 'Begin Dialog']],
]);

const modifiers = new Set(['public', 'private', 'static']);

/** Whether a `Sub` or a `Function` starts here. */
export function isAtProcedure(parser: Parser): boolean {
	let distance = 0;
	while (modifiers.has(parser.peek(distance).key) && distance < modifiers.size) {
		distance++;
	}

	return ['sub', 'function'].includes(parser.peek(distance).key);
}

/** The closing word that stands here, in lower case, if one does. */
export function closerAt(parser: Parser): string | undefined {
	const {key} = parser.token;
	if (parser.hasPendingNext) {
		return 'next';
	}

	const words = key === 'end' ? `end ${parser.peek().key}` : (key === 'endif' ? 'end if' : key);
	return closers.has(words) ? words : undefined;
}

export function reportStray(parser: Parser, closer: string): void {
	const [spelling, opener] = closers.get(closer)!;
	parser.reporter[closer === 'end dialog' ? 'warn' : 'error'](parser.token, `${spelling} without ${opener}`);
	parser.hasPendingNext = false;
	parser.skipLine();
}

const lineBefore = (parser: Parser) => parser.isDone ? Number.POSITIVE_INFINITY : parser.token.line - 1;

/** Reads statements up to a word that continues or closes this block or one around it. */
export function parseUntil(parser: Parser, ownClosers: readonly string[], parseOne: () => void): void {
	const first = parser.token.line;
	parser.openBlocks.push(ownClosers);
	parser.nested(() => {
		while (parser.nextStatement() && !isAtProcedure(parser)) {
			const closer = closerAt(parser);
			if (!closer) {
				parser.attempt(parseOne);
			} else if (parser.openBlocks.some(block => block.includes(closer))) {
				return;
			} else {
				reportStray(parser, closer);
			}
		}
	});
	parser.openBlocks.pop();
	parser.branches.push({closer: ownClosers.at(-1)!, first, last: lineBefore(parser)});
}

/** Takes the closing words, or reports at the block's start that they are missing. */
export function close(parser: Parser, closer: string, start: Position): boolean {
	const isClosed = closerAt(parser) === closer;
	parser.blocks.push({closer, first: start.line, last: isClosed ? parser.token.line : lineBefore(parser)});
	if (!isClosed) {
		const [spelling, opener] = closers.get(closer)!;
		parser.reporter.error(start, `${opener} without ${spelling}`, closer);
		parser.isInterrupted = true;
		return false;
	}

	if (parser.hasPendingNext) {
		parser.hasPendingNext = false;
	} else if (parser.next().key === 'end') {
		parser.next();
	}

	return true;
}

/** The lines of a `Type` or a `Begin Dialog`, and the `End` after them. */
export function parseLines<Item>(parser: Parser, start: Position, word: 'Type' | 'Dialog', parseLine: () => Item): Item[] {
	const closer = `end ${word.toLowerCase()}`;
	const items: Item[] = [];
	parser.attempt(() => {
		parser.expectStatementEnd();
	});
	parseUntil(parser, [closer], () => {
		items.push(parseLine());
		parser.expectStatementEnd();
	});
	close(parser, closer, start);
	return items;
}
