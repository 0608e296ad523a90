import {explainCommand} from '../../../authoring/index.js';
import {findCommand} from '../../../client/commands/index.js';
import {wordAtCursor} from '../../../client/workbench/drafts/editing.js';
import type {TextBuffer} from '../../../client/workbench/drafts/text-buffer.js';
import {helpFor, highlightLine, type Help} from '../../../oml/index.js';

/** The name under the cursor, unless that is in a string or a comment. */
export function nameAtCursor(buffer: TextBuffer): {word: string; isMember: boolean} | undefined {
	const range = wordAtCursor(buffer);
	const kind = range && highlightLine(buffer.currentLine).find(({start, end}) => start <= range.from.column && range.from.column < end)?.kind;
	return range && kind !== 'string' && kind !== 'comment' ? {word: buffer.textIn(range), isMember: kind === 'member'} : undefined;
}

/** For the word under the cursor or, among a command's arguments, for that command. */
export function helpAtCursor(buffer: TextBuffer): Help | undefined {
	const {word = '', isMember} = nameAtCursor(buffer) ?? {};
	const {currentLine, cursor} = buffer;
	const member = highlightLine(currentLine).findLast(({kind, start}) => kind === 'member' && start <= cursor.column);
	const command = findCommand(isMember ? word : currentLine.slice(member?.start ?? 0, member?.end ?? 0));
	return (isMember ? undefined : helpFor(word)) ?? (command && explainCommand(command));
}
