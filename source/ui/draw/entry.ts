import type {TextState} from '../../task/dialog-state.js';
import {span, type Line, type Span} from './line.js';
import {glyphsOf} from './text.js';
import type {Role} from './theme.js';

/** A line that is being typed in, with its selection, and a blank at the end for the caret. */
export function drawTyping({text, caret, anchor}: TextState, usual: Role, clickAt?: (offset: number) => Span['click']): Line {
	return glyphsOf(`${text} `).map(({shown, start}) => {
		const isSelected = start >= Math.min(caret, anchor) && start < Math.max(caret, anchor);
		return span(shown, isSelected ? 'selection' : (start === caret ? 'inputCursor' : usual), clickAt?.(start));
	});
}
