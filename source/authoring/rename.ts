// Renames one thing wherever the macro names it, or says why that would not be safe.
import type {Named} from '../oml/checker/name-index.js';
import {scanLine} from '../oml/lexer/scan-line.js';
import {UserError} from '../system/user-error.js';
import {type Caret, MacroDocument, type Stretch} from './macro-document.js';
import {occurrencesOf} from './navigation.js';

export type TextChange = Stretch & {readonly text: string};

/** A dialog function names controls in strings, which the compiler does not follow. */
function isControlInString(document: MacroDocument, {name}: Named): boolean {
	const isControl = [...document.analysis.dialogs.values()].some(({syntax}) => syntax.controls.some(({id}) => id === name));
	const isInString = (line: string) => scanLine(line).some(({kind, text}) => kind === 'string' && text.toLowerCase() === name.id);
	return isControl && document.analysis.lineMap.sources.some(source => document.linesOf(source).some(line => isInString(line)));
}

function whyNot(document: MacroDocument, named: Named): string | undefined {
	const {name: {text, id}, procedure} = named;
	if (document.analysis.diagnostics.some(({severity}) => severity === 'error')) {
		return 'Fix the errors first: a name on a line with an error could be missed.';
	}

	const elsewhere = occurrencesOf(document, named).find(({source}) => source !== document.source);
	if (elsewhere) {
		return `${text} also stands in ${elsewhere.source.name}, which other macros may include.`;
	}

	if (procedure && id === 'main') {
		return 'A macro starts at Main, so that name must stay.';
	}

	if (procedure?.library?.entry === text) {
		return `${text} is its name in ${procedure.library.library}. Give the Declare an Alias, and another name, by hand.`;
	}

	return isControlInString(document, named) ? `The control ${text} is also named in a string, which would have to change with it. Use find and replace.` : undefined;
}

function renamable(document: MacroDocument, caret: Caret) {
	const found = document.namedAt(caret);
	const reason = found ? whyNot(document, found.named) : 'Only a name that the macro declares can be renamed.';
	if (reason !== undefined) {
		throw new UserError(reason);
	}

	return found!;
}

/** The name at the caret. Throws a UserError if it cannot be renamed. */
export const renamableAt = (document: MacroDocument, caret: Caret): Stretch => document.occurrenceOf(renamable(document, caret).name);

/** The changes are in the order of the source. */
function changedText({lines}: MacroDocument, changes: readonly TextChange[]): string {
	const changed = [...lines];
	for (const {line, start, end, text} of changes.toReversed()) {
		changed[line] = changed[line]!.slice(0, start) + text + changed[line]!.slice(end);
	}

	return changed.join('\n');
}

/** It changes if a name comes to mean something else: a built-in, a variable further out, or by `DefInt` another type. */
function meaningsOf({names}: MacroDocument): string {
	const kindOf = ({type}: Named) => type?.kind === 'Array' ? type.element.kind : type?.kind;
	return JSON.stringify([...names].map(([named, uses]) => [named.kind, kindOf(named), [...uses].map(({line}) => line)]));
}

/** Suffixes stay as they are. The result is compiled, to see that every name still means what it did. */
export function renameAt(document: MacroDocument, caret: Caret, newName: string): TextChange[] {
	const {named} = renamable(document, caret);
	const text = newName.trim().replace(/[$%&!#@]$/, '');
	if (!/^(?:[a-z]\w*|\[[^\]\r\n]+])$/i.test(text)) {
		throw new UserError('A name starts with a letter, and holds only letters, digits and underscores.');
	}

	const changes = occurrencesOf(document, named).map(({line, start, end}) => ({
		line, start, end, text,
	}));
	const renamed = new MacroDocument({...document.source, text: changedText(document, changes)}, document.include);
	const error = renamed.analysis.diagnostics.find(({severity}) => severity === 'error');
	if (error ?? meaningsOf(renamed) !== meaningsOf(document)) {
		throw new UserError(`The name ${text} would change what the macro means${error ? `: ${error.message}` : ''}. Choose another.`);
	}

	return changes;
}
