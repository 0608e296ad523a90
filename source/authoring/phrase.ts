// The statement around the caret, as tokens. It may be half typed, so the parser cannot be asked what its names are.
import {findCommand} from '../client/commands/index.js';
import type {Command} from '../client/commands/command.js';
import type {Named} from '../oml/checker/name-index.js';
import type {Variable} from '../oml/checker/tree.js';
import {scanLine} from '../oml/lexer/scan-line.js';
import type {Token} from '../oml/lexer/tokens.js';
import type {RecordType, Type} from '../oml/types.js';
import type {Caret, MacroDocument} from './macro-document.js';

/** No more of a statement than this is looked at. */
const mostTokens = 1000;

/** What stands before a dot. */
type Owner = RecordType | 'client';

export const isValue = ({kind}: Named) => ['variable', 'parameter', 'constant', 'procedure'].includes(kind);
export const isTypeName = ({kind}: Named) => kind === 'type' || kind === 'dialog';

/** The tokens of a line up to a column, after those of the lines that it continues. */
function tokensUpTo(lines: readonly string[], {line, column}: Caret): Token[] {
	let tokens = scanLine((lines[line] ?? '').slice(0, column), line + 1);
	for (let above = line - 1; above >= 0 && tokens.length < mostTokens; above--) {
		const earlier = scanLine(lines[above] ?? '', above + 1).filter(({kind}) => kind !== 'comment');
		if (earlier.pop()?.key !== '_') {
			break;
		}

		tokens = [...earlier, ...tokens];
	}

	return tokens.slice(-mostTokens);
}

export class Phrase {
	/** From the start of the statement to the caret. */
	readonly tokens: readonly Token[];

	constructor(readonly document: MacroDocument, readonly caret: Caret) {
		const tokens = tokensUpTo(document.lines, caret);
		const endsStatement = (token: Token, index: number) => token.key === ':' || (['then', 'else'].includes(token.key) && !this.endsAtCaret(token) && tokens[index - 1]?.key !== '.');
		this.tokens = tokens.slice(tokens.findLastIndex((token, index) => endsStatement(token, index)) + 1);
	}

	endsAtCaret({line, end}: Token): boolean {
		return line === this.caret.line + 1 && end === this.caret.column + 1;
	}

	keyAt(index: number): string {
		return this.tokens[index]?.key ?? '';
	}

	/** Whether the name at this index stands where only a label can. */
	wantsLabel(index: number): boolean {
		return this.keyAt(0) === 'resume' ? index === 1 : this.tokens.slice(0, index).some(({key}) => key === 'goto' || key === 'gosub');
	}

	/** The macro's own thing that the token names. */
	namedAt(index: number): Named | undefined {
		const id = this.tokens[index]?.kind === 'name' ? this.tokens[index].text.toLowerCase() : '';
		if (this.keyAt(index - 1) === '.') {
			const owner = this.ownerOf(index - 1);
			const field = typeof owner === 'object' ? owner.fields[owner.indexes.get(id) ?? -1] : undefined;
			return field && this.document.analysis.names.find(field);
		}

		const isLabel = ({kind}: Named) => kind === 'label';
		const fits = this.wantsLabel(index) ? isLabel : (this.keyAt(index - 1) === 'as' ? isTypeName : isValue);
		return this.document.visibleAt(this.caret.line).find(named => named.name.id === id && fits(named));
	}

	/** The member of Connex.Client that the token names. */
	commandAt(index: number): Command | undefined {
		return this.keyAt(index - 1) === '.' && this.ownerOf(index - 1) === 'client' ? findCommand(this.tokens[index]?.text ?? '') : undefined;
	}

	/** What the dot at this index belongs to. */
	ownerOf(dot: number): Owner | undefined {
		const before = this.tokens[dot - 1];
		if (!before || before.end !== this.tokens[dot]?.column || (before.kind !== 'name' && before.key !== ')')) {
			return this.withSubject();
		}

		const index = before.key === ')' ? this.openingOf(dot - 1) - 1 : dot - 1;
		const named = this.namedAt(index);
		if (!named) {
			return this.keyAt(index) === 'cs' ? 'client' : undefined;
		}

		return this.asOwner(named.type?.kind === 'Array' ? named.type.element : named.type, named.variable);
	}

	/** The index of the parenthesis that the one at this index closes, or -1. */
	openingOf(closing: number): number {
		let depth = 0;
		return this.tokens.slice(0, closing + 1).findLastIndex(({key}) => {
			depth += Number(key === ')') - Number(key === '(');
			return depth === 0;
		});
	}

	private withSubject(): Owner | undefined {
		const block = this.document.blocksAround(this.caret.line).find(({closer, first}) => closer === 'end with' && first <= this.caret.line);
		const subject = block && this.document.analysis.names.withSubjects.get(block.first);
		return this.asOwner(subject?.type, subject?.kind === 'variable' ? subject.variable : undefined);
	}

	private asOwner(type: Type | undefined, variable: Variable | undefined): Owner | undefined {
		if (type?.kind === 'Record') {
			return type;
		}

		return variable && this.document.analysis.client.isClient(variable) ? 'client' : undefined;
	}
}

/** The phrase that ends with the name, number or comment that the caret touches. */
export function phraseThrough(document: MacroDocument, caret: Caret): Phrase | undefined {
	const touched = scanLine(document.lines[caret.line] ?? '').filter(({column, end}) => column - 1 <= caret.column && caret.column < end);
	const token = touched.findLast(({kind}) => kind !== 'symbol');
	return token && new Phrase(document, {line: caret.line, column: token.end - 1});
}
