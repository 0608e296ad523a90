// One version of a macro's text, with what the compiler made of it.
import {clientMembers} from '../client/commands/index.js';
import {type Analysis, analyze} from '../oml/analyze.js';
import type {Named} from '../oml/checker/name-index.js';
import type {Procedure} from '../oml/checker/tree.js';
import {splitLines} from '../oml/diagnostics.js';
import type {Extent} from '../oml/parser/parser.js';
import type {Name} from '../oml/parser/syntax.js';
import type {CompileOptions} from '../oml/program.js';
import type {MacroSource} from '../task/macro-source.js';

/** Lines and columns count from 0 here, as editors do. The compiler's count from 1. */
export type Caret = {readonly line: number; readonly column: number};

/** Part of one line. */
export type Stretch = {readonly line: number; readonly start: number; readonly end: number};

/** Part of a line of this macro, or of one that it includes. */
export type Occurrence = Stretch & {readonly source: MacroSource};

export const holdsCaret = ({line, start, end}: Stretch, caret: Caret) => line === caret.line && start <= caret.column && caret.column <= end;

export const isProcedureBlock = ({closer}: Extent) => closer === 'end sub' || closer === 'end function';

export class MacroDocument {
	readonly analysis: Analysis;
	readonly lines: readonly string[];
	/** Each thing that the macro and its includes declare, with every place that names it. */
	readonly names: ReadonlyMap<Named, ReadonlySet<Name>>;
	private readonly linesBySource = new Map<MacroSource, readonly string[]>();

	constructor(readonly source: MacroSource, readonly include?: CompileOptions['include']) {
		this.analysis = analyze(source, {include, clientMembers});
		this.lines = this.linesOf(source);
		this.names = this.analysis.names.all();
	}

	linesOf(source: MacroSource): readonly string[] {
		const lines = this.linesBySource.get(source) ?? splitLines(source.text);
		this.linesBySource.set(source, lines);
		return lines;
	}

	/** Whether a line, as the compiler numbers it, is in this macro rather than in an include. */
	isOwnLine(line: number): boolean {
		return this.analysis.lineMap.resolve(line).source === this.source;
	}

	/** With its brackets, but without its suffix. */
	occurrenceOf(name: Name): Occurrence {
		const {source, line} = this.analysis.lineMap.resolve(name.line);
		const start = name.column - 1;
		const isBracketed = this.linesOf(source)[line - 1]?.[start] === '[';
		return {
			source, line: line - 1, start, end: start + name.text.length + (isBracketed ? 2 : 0),
		};
	}

	/** What the compiler took the name at the caret for. It passes over a line that it cannot read. */
	namedAt(caret: Caret): {named: Named; name: Name} | undefined {
		for (const [named, uses] of this.names) {
			for (const name of uses) {
				if (name.line === caret.line + 1 && this.isOwnLine(name.line) && this.touches(name, caret)) {
					return {named, name};
				}
			}
		}

		return undefined;
	}

	/** The blocks that hold a line, innermost first. */
	blocksAround(line: number): Extent[] {
		return this.analysis.blocks.filter(({first, last}) => first <= line + 1 && line + 1 <= last && this.isOwnLine(first));
	}

	procedureAt(line: number): Procedure | undefined {
		const block = this.blocksAround(line).find(block => isProcedureBlock(block));
		return block && this.analysis.procedures.find(({name, position}) => name !== '' && block.first <= position.line && position.line <= block.last);
	}

	/** What a line can name: its procedure's own things, then the macro's. */
	visibleAt(line: number): Named[] {
		const procedure = this.procedureAt(line);
		const all = [...this.names.keys()].filter(({kind}) => kind !== 'field');
		return [...procedure ? all.filter(({owner}) => owner === procedure) : [], ...all.filter(({owner}) => !owner)];
	}

	private touches(name: Name, caret: Caret): boolean {
		const occurrence = this.occurrenceOf(name);
		return holdsCaret({...occurrence, end: occurrence.end + name.suffix.length}, caret);
	}
}
