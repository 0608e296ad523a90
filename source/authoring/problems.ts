// The compiler's errors and warnings, each with the stretch to underline and perhaps a fix.
import {distance} from 'fastest-levenshtein';
import {suggestionIn} from '../oml/did-you-mean.js';
import {scanLine} from '../oml/lexer/scan-line.js';
import type {Diagnostic, MacroSource} from '../task/macro-source.js';
import {spelled} from './explain.js';
import type {MacroDocument, Stretch} from './macro-document.js';
import type {TextChange} from './rename.js';

export type Problem = Pick<Diagnostic, 'severity' | 'message'> & {readonly stretch: Stretch; readonly fix?: TextChange};

/** In `'$Include: "Book!Macro"`, the name that a suggestion is for. */
function includeFix(lineText: string, line: number, suggestion: string): TextChange | undefined {
	// eslint-disable-next-line unicorn/better-regex -- The rule does not know the d flag.
	const parts = /\$include[\s:]*["']?(?:([^!"']*?)(?:\.mbk)?!)?([^"']+)/id.exec(lineText)?.indices?.slice(1).filter(part => part !== undefined) ?? [];
	const difference = ([start, end]: [number, number]) => distance(lineText.slice(start, end).toLowerCase(), suggestion.toLowerCase());
	const [nearest] = parts.filter(part => difference(part) > 0).toSorted((a, b) => difference(a) - difference(b));
	return nearest && {
		line, start: nearest[0], end: nearest[1], text: suggestion,
	};
}

function ownProblem({lines}: MacroDocument, {severity, message, line: number, column}: Diagnostic): Problem {
	const line = number - 1;
	const lineText = lines[line] ?? '';
	const start = Math.min(column - 1, lineText.length);
	const [token] = scanLine(lineText.slice(start));
	// What is missing at the end of a line is shown on its last character.
	const stretch = token ? {line, start, end: start + token.end - 1} : {line, start: Math.max(0, start - 1), end: start};
	const suggestion = suggestionIn(message);
	let fix: TextChange | undefined;
	if (suggestion !== undefined && token?.kind === 'name') {
		fix = {...stretch, end: stretch.end - token.suffix.length, text: suggestion.startsWith('CS.') ? suggestion : spelled(suggestion)};
	} else if (suggestion !== undefined) {
		fix = includeFix(lineText, line, suggestion);
	}

	return {
		severity, message, stretch, fix,
	};
}

/** The line of this macro whose `$Include` brings another in, perhaps by way of others. */
function includingLine({source: own, analysis: {includes, lineMap}}: MacroDocument, included: MacroSource): number {
	let place = {source: included, line: 1};
	while (place.source !== own) {
		const {source} = place;
		place = lineMap.resolve(includes.find(include => include.source === source)!.line);
	}

	return place.line - 1;
}

/** One that lies in an included macro is shown on the `$Include`. */
export function problemsOf(document: MacroDocument): Problem[] {
	return document.analysis.diagnostics.map(diagnostic => {
		const {severity, source, message} = diagnostic;
		if (source === document.source) {
			return ownProblem(document, diagnostic);
		}

		const line = includingLine(document, source);
		return {severity, message: `In ${source.name}, line ${diagnostic.line}: ${message}`, stretch: {line, start: 0, end: document.lines[line]?.length ?? 0}};
	});
}
