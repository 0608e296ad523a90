// Moving and editing in a macro's text.
import {characterLeft, characterRight} from '../../../oml/dialog/text-editing.js';
import type {Position, Range, TextBuffer} from './text-buffer.js';

export type Motion = (buffer: TextBuffer) => Position;

const indentOf = (line: string) => /^[ \t]*/.exec(line)?.[0] ?? '';

/** Moves within the line, and from either end of it on to the next. */
const sideways = (step: -1 | 1, within: (line: string, column: number) => number): Motion => ({cursor: {line, column}, currentLine, lines}) => {
	const next = lines[line + step];
	return next !== undefined && column === (step < 0 ? 0 : currentLine.length) ? {line: line + step, column: step < 0 ? next.length : 0} : {line, column: within(currentLine, column)};
};

export const left = sideways(-1, characterLeft);
export const right = sideways(1, characterRight);
export const wordLeft = sideways(-1, (line, column) => [...line.slice(0, column).matchAll(/\w+|[^\w\s]+/g)].at(-1)?.index ?? 0);
export const wordRight = sideways(1, (line, column) => column + (/^(?:\w+|[^\w\s]+)?\s*/.exec(line.slice(column))?.[0].length ?? 0));
export const lineEnd: Motion = ({cursor: {line}, currentLine}) => ({line, column: currentLine.length});

/** To the first word, and from there to the margin. */
export const lineStart: Motion = ({cursor: {line, column}, currentLine}) => ({line, column: column === indentOf(currentLine).length ? 0 : indentOf(currentLine).length});

export function deleteBy(buffer: TextBuffer, motion: Motion): void {
	const {cursor} = buffer;
	const target = motion(buffer);
	const isForward = target.line > cursor.line || (target.line === cursor.line && target.column > cursor.column);
	buffer.replace(buffer.hasSelection ? buffer.selection : (isForward ? {from: cursor, to: target} : {from: target, to: cursor}), '', 'deleting');
}

/** One level of indentation, as the macro's first indented statement has it. */
function indentStep({lines}: TextBuffer): string {
	const found = indentOf(lines.find(line => /^[ \t]+[^\s']/.test(line)) ?? '');
	return found.startsWith('\t') ? '\t' : (found.length >= 2 && found.length <= 4 ? found : '  ');
}

const opensBlock = /^\s*(?:(?:static\s+)?(?:sub|function)|for|do|while|with|type|select\s+case|case|else|elseif|begin\s+dialog)\b|^\s*if\b.*\bthen\s*(?:'.*)?$/i;
const closesBlock = /^\s*(?:end\s+(?:if|sub|function|with|type|dialog)|next|loop|wend|else|elseif)\b/i;

const lastStatementBefore = ({lines}: TextBuffer, line: number) => lines.slice(0, line).findLast(text => text.trim() !== '') ?? '';

/** Indents the new line, and takes a line that closes a block back out of it. */
export function breakLine(buffer: TextBuffer): void {
	const {from, to} = buffer.selection;
	const step = indentStep(buffer);
	let head = buffer.lines[from.line]?.slice(0, from.column) ?? '';
	const above = lastStatementBefore(buffer, from.line);
	if (closesBlock.test(head) && indentOf(head) === indentOf(above) + (opensBlock.test(above) ? step : '')) {
		head = head.slice(Math.min(step.length, indentOf(head).length));
	}

	const indent = indentOf(head) + (opensBlock.test(head) ? step : '');
	buffer.replace({from: {line: from.line, column: 0}, to}, `${head.trim() === '' ? '' : head}\n${indent}`);
}

/** Rewrites each line that the selection touches. */
function changeLines(buffer: TextBuffer, change: (lines: string[]) => string[]): void {
	const {selection: {from, to}, hasSelection, cursor, currentLine} = buffer;
	const last = to.column === 0 && to.line > from.line ? to.line - 1 : to.line;
	const range = {from: {line: from.line, column: 0}, to: {line: last, column: buffer.lines[last]?.length ?? 0}};
	buffer.replace(range, change(buffer.lines.slice(from.line, last + 1)).join('\n'));
	if (hasSelection) {
		buffer.select({from: range.from, to: buffer.cursor});
	} else {
		buffer.moveTo({line: cursor.line, column: cursor.column + buffer.currentLine.length - currentLine.length});
	}
}

export function indent(buffer: TextBuffer): void {
	const step = indentStep(buffer);
	if (buffer.hasSelection) {
		changeLines(buffer, lines => lines.map(line => line === '' ? line : step + line));
	} else {
		buffer.replace(buffer.selection, step);
	}
}

export function outdent(buffer: TextBuffer): void {
	const {length} = indentStep(buffer);
	changeLines(buffer, lines => lines.map(line => line.slice(line.startsWith('\t') ? 1 : Math.min(length, indentOf(line).length))));
}

export function toggleComment(buffer: TextBuffer): void {
	changeLines(buffer, lines => lines.every(line => /^\s*(?:'|$)/.test(line))
		? lines.map(line => line.replace(/' ?/, ''))
		: lines.map(line => line.replace(/\S/, '\' $&')));
}

/** The selection, or else the cursor's whole line. */
export function selectionOrLine({selection, hasSelection, cursor: {line}, lines, whole}: TextBuffer): Range {
	return hasSelection ? selection : {from: {line, column: 0}, to: line + 1 < lines.length ? {line: line + 1, column: 0} : whole.to};
}

/** The name that the cursor is in or just after. */
export function wordAtCursor({cursor: {line, column}, currentLine}: TextBuffer): Range | undefined {
	const word = [...currentLine.matchAll(/\$?\w+\$?/g)].findLast(({index, 0: text}) => index <= column && column <= index + text.length);
	return word && {from: {line, column: word.index}, to: {line, column: word.index + word[0].length}};
}

const patternOf = (text: string) => new RegExp(text.replaceAll(/[$()*+.?[\\\]^{|}]/g, String.raw`\$&`), 'gi');

/** The nearest match at or after a position, or before it, in any case. The search goes around the ends. */
export function findText({lines}: TextBuffer, text: string, start: Position, step: -1 | 1): Range | undefined {
	const pattern = patternOf(text);
	const linesToTry = text === '' ? 0 : lines.length + 1;
	for (let count = 0; count < linesToTry; count++) {
		const line = (start.line + (step * count) + lines.length) % lines.length;
		const match = [...lines[line]?.matchAll(pattern) ?? []].filter(({index}) => count > 0 || (step > 0) === (index >= start.column)).at(step > 0 ? 0 : -1);
		if (match) {
			return {from: {line, column: match.index}, to: {line, column: match.index + match[0].length}};
		}
	}

	return undefined;
}

/** Returns how many matches there were. */
export function replaceAll(buffer: TextBuffer, text: string, replacement: string): number {
	const parts = text === '' ? [buffer.text] : buffer.text.split(patternOf(text));
	buffer.setText(parts.join(replacement));
	return parts.length - 1;
}
