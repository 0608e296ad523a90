import {isKeyword} from './help.js';
import {metacommand} from './lexer/line-reader.js';
import {scanLine} from './lexer/scan-line.js';
import type {Token} from './lexer/tokens.js';
import {builtins} from './library/index.js';

export type HighlightKind = 'keyword' | 'builtin' | 'name' | 'member' | 'label' | 'number' | 'string' | 'operator' | 'comment' | 'directive' | 'invalid';

/** `start` and `end` are offsets into the line, as `slice` takes them. */
export type Highlight = {readonly start: number; readonly end: number; readonly kind: HighlightKind};

function nameKind(token: Token, previous?: Token, next?: Token): HighlightKind {
	if (previous?.key === '.') {
		return 'member';
	}

	if (isKeyword(token.key)) {
		return 'keyword';
	}

	if ((token.column === 1 && next?.key === ':') || previous?.key === 'goto' || previous?.key === 'gosub') {
		return 'label';
	}

	const isBracketed = token.end - token.column > token.text.length + token.suffix.length;
	return !isBracketed && ['', '$'].includes(token.suffix) && builtins().has(token.text.toLowerCase()) ? 'builtin' : 'name';
}

function kindOf(token: Token, previous?: Token, next?: Token): HighlightKind {
	switch (token.kind) {
		case 'name': {
			return nameKind(token, previous, next);
		}

		case 'comment': {
			return metacommand.test(token.text) ? 'directive' : 'comment';
		}

		case 'symbol':
		case 'end': {
			return 'operator';
		}

		default: {
			return token.kind;
		}
	}
}

/** The parts of one line, for syntax colors. Any text will do; blanks belong to no part. */
export function highlightLine(text: string): Highlight[] {
	return scanLine(text).map((token, index, tokens) => ({
		start: token.column - 1,
		end: token.end - 1,
		// A string that is still being typed is a string.
		kind: text[token.column - 1] === '"' ? 'string' : kindOf(token, tokens[index - 1], tokens[index + 1]),
	}));
}
