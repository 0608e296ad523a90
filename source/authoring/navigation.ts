// Where a name is declared, and where it is used.
import type {Named} from '../oml/checker/name-index.js';
import type {Caret, MacroDocument, Occurrence} from './macro-document.js';
import {phraseThrough} from './phrase.js';

/** On a line that the compiler cannot read, a name is looked up among those in view. */
function namedAt(document: MacroDocument, caret: Caret): Named | undefined {
	const hasError = document.analysis.diagnostics.some(({severity, source, line}) => severity === 'error' && source === document.source && line === caret.line + 1);
	const phrase = hasError ? phraseThrough(document, caret) : undefined;
	return document.namedAt(caret)?.named ?? phrase?.namedAt(phrase.tokens.length - 1);
}

/** On an `$Include`, it is the start of the included macro. */
export function definitionAt(document: MacroDocument, caret: Caret): Occurrence | undefined {
	const named = namedAt(document, caret);
	if (named) {
		return document.occurrenceOf(named.name);
	}

	const included = document.analysis.includes.find(({line}) => line === caret.line + 1 && document.isOwnLine(line));
	return included && {
		source: included.source, line: 0, start: 0, end: 0,
	};
}

/** In the order of the source, this macro's first. */
export function occurrencesOf(document: MacroDocument, named: Named, withDeclaration = true): Occurrence[] {
	return [...document.names.get(named) ?? []]
		.filter(name => withDeclaration || name !== named.name)
		.toSorted((a, b) => a.line - b.line || a.column - b.column)
		.map(name => document.occurrenceOf(name));
}

export function referencesAt(document: MacroDocument, caret: Caret, withDeclaration: boolean): Occurrence[] {
	const named = namedAt(document, caret);
	return named ? occurrencesOf(document, named, withDeclaration) : [];
}
