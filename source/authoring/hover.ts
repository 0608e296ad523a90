import {metacommand} from '../oml/lexer/line-reader.js';
import {scanLine} from '../oml/lexer/scan-line.js';
import {describeChrAt} from './character-codes.js';
import {
	type Explanation, explainNamed, explainToken, explainWord,
} from './explain.js';
import type {Caret, MacroDocument, Stretch} from './macro-document.js';
import {type Phrase, phraseThrough} from './phrase.js';

export type Hover = {readonly stretch: Stretch; readonly explanations: readonly Explanation[]};

function explainLast(phrase: Phrase, caret: Caret): Explanation[] {
	const {document, tokens} = phrase;
	const token = tokens.at(-1)!;
	if (token.kind === 'comment') {
		return explainWord(metacommand.exec(token.text)?.[1] ?? '');
	}

	const own = document.namedAt(caret);
	if (own) {
		return [explainNamed(document, own.named)];
	}

	const lineTokens = scanLine(document.lines[caret.line] ?? '');
	const index = lineTokens.findIndex(({column}) => column === token.column);
	const code = describeChrAt(lineTokens, index) ?? describeChrAt(lineTokens, index - 2);
	return code ? explainWord('Chr').map(({signature}) => ({signature, help: code})) : explainToken(phrase, tokens.length - 1, lineTokens[index + 1]?.key === '(');
}

/** What the word at the caret is. */
export function hoverAt(document: MacroDocument, caret: Caret): Hover | undefined {
	const phrase = phraseThrough(document, caret);
	const token = phrase?.tokens.at(-1);
	const explanations = phrase && token ? explainLast(phrase, caret) : [];
	return token && explanations.length > 0 ? {stretch: {line: caret.line, start: token.column - 1, end: token.end - 1}, explanations} : undefined;
}
