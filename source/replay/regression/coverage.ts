import path from 'node:path';
import {fileIdentity} from '../../system/same-file.js';
import {MacroLoader} from '../../client/macros/macro-loader.js';
import {splitLines} from '../../oml/diagnostics.js';
import type {Compilation, Coverage, MacroSource} from '../../oml/index.js';

export type MacroCoverage = {
	readonly source: MacroSource;
	/** How often each line that holds a statement ran, in the order of the source. */
	readonly counts: ReadonlyMap<number, number>;
};

/** `!Macro` for a macro in a .mbk book, where the path alone does not tell. */
const nameInBook = ({name, path: file = ''}: MacroSource) => /\.mbk$/i.test(file) ? name.slice(name.indexOf('!')) : '';

/** A file has one identity, whether a case named it by its path or a macro as `Book!Macro`. */
const identityOf = (source: MacroSource) => `${fileIdentity(source.path ?? '')}${nameInBook(source)}`;

/** A loader that remembers every macro that it compiled: those under test, and those that they include or run. */
export class WatchedLoader extends MacroLoader {
	private readonly compilations = new Map<Compilation, MacroSource>();

	override check(source: MacroSource): Compilation {
		const compilation = super.check(source);
		this.compilations.set(compilation, source);
		return compilation;
	}

	get paths(): string[] {
		return [...this.compilations]
			.flatMap(([{program, diagnostics}, source]) => [source, ...program?.sources ?? diagnostics.map(diagnostic => diagnostic.source)])
			.flatMap(source => source.path ?? []);
	}

	summarize(coverage: Coverage): MacroCoverage[] {
		const macros = new Map<string, {source: MacroSource; names: Set<string>; lines: Set<number>}>();
		for (const {source, line} of [...this.compilations.keys()].flatMap(({program}) => program?.executableLines ?? [])) {
			const identity = identityOf(source);
			const macro = macros.get(identity) ?? {source, names: new Set(), lines: new Set()};
			macros.set(identity, macro);
			macro.names.add(source.name);
			macro.lines.add(line);
		}

		return [...macros.values()].map(({source, names, lines}) => {
			const countOf = (line: number) => [...names].reduce((sum, name) => sum + (coverage.get(name)?.get(line) ?? 0), 0);
			return {source, counts: new Map([...lines].toSorted((first, second) => first - second).map(line => [line, countOf(line)]))};
		});
	}
}

const missedLines = ({counts}: MacroCoverage): number[] => [...counts].filter(([, count]) => count === 0).map(([line]) => line);

/** Each macro's share, then the lines that never ran. */
export function coverageLines(macros: readonly MacroCoverage[]): string[] {
	return macros.flatMap(macro => {
		const {source, counts: {size}} = macro;
		const missed = missedLines(macro);
		const text = splitLines(source.text);
		return [
			`${source.name}: ${size - missed.length} of ${size} lines ran (${Math.floor(100 * (size - missed.length) / size)}%)`,
			...missed.map(line => `${String(line).padStart(7)}  ${text[line - 1]?.trim().replaceAll('\t', ' ')}`),
		];
	});
}

export function formatLcov(macros: readonly MacroCoverage[]): string {
	return macros.flatMap(macro => [
		`SF:${path.relative('.', macro.source.path ?? '')}${nameInBook(macro.source)}`,
		...[...macro.counts].map(([line, count]) => `DA:${line},${count}`),
		`LF:${macro.counts.size}`,
		`LH:${macro.counts.size - missedLines(macro).length}`,
		'end_of_record',
	]).map(line => `${line}\n`).join('');
}
