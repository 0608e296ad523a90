import type {TextState} from '../../task/dialog-state.js';
import {
	sliceLine, span, type Line, type Span,
} from './line.js';
import {glyphsOf, textWidth} from './text.js';
import type {Role} from './theme.js';

/** A line that is being typed in, with its selection, and a blank at the end for the caret. */
export function drawTyping({text, caret, anchor}: TextState, usual: Role, clickAt?: (offset: number) => Span['click']): Line {
	return glyphsOf(`${text} `).map(({shown, start}) => {
		const isSelected = start >= Math.min(caret, anchor) && start < Math.max(caret, anchor);
		return span(shown, isSelected ? 'selection' : (start === caret ? 'inputCursor' : usual), clickAt?.(start));
	});
}

/** The same, scrolled so that the caret is within the width. */
export function drawTypingWithin(state: TextState, width: number): Line {
	const hidden = Math.max(0, textWidth(state.text.slice(0, state.caret)) + 1 - width);
	return sliceLine(drawTyping(state, 'plain'), hidden);
}
