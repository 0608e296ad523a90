// The shape of a macro: what it declares, and which lines can be folded away.
import type {Named} from '../oml/checker/name-index.js';
import {scanLine} from '../oml/lexer/scan-line.js';
import type {Extent} from '../oml/parser/parser.js';
import {explainNamed} from './explain.js';
import {isProcedureBlock, type MacroDocument, type Stretch} from './macro-document.js';

/** Both lines belong to it. */
export type LineRun = {readonly first: number; readonly last: number};

export type OutlineItem = LineRun & {
	readonly name: string;
	readonly kind: Named['kind'];
	readonly signature: string;
	readonly stretch: Stretch;
	readonly children: OutlineItem[];
};

const linesOf = ({lines}: MacroDocument, {first, last}: Extent): LineRun => ({first: first - 1, last: Math.min(last, lines.length) - 1});

function blockOf(document: MacroDocument, {kind, procedure}: Named, line: number): Extent | undefined {
	const isOwn = (block: Extent) => procedure?.body ? isProcedureBlock(block) : block.closer === `end ${kind}`;
	return ['procedure', 'type', 'dialog'].includes(kind) ? document.blocksAround(line).find(block => isOwn(block)) : undefined;
}

/** Everything that is declared outside procedures, and within them the labels, dialogs and types. */
export function outlineOf(document: MacroDocument): OutlineItem[] {
	const listed = [...document.names.keys()]
		.filter(({kind, name, owner}) => document.isOwnLine(name.line) && (!owner || ['label', 'dialog', 'type'].includes(kind)))
		.toSorted((a, b) => a.name.line - b.name.line || a.name.column - b.name.column);
	const top: OutlineItem[] = [];
	const open: OutlineItem[] = [];
	for (const named of listed) {
		const stretch = document.occurrenceOf(named.name);
		const block = blockOf(document, named, stretch.line);
		const lines = block ? linesOf(document, block) : {first: stretch.line, last: stretch.line};
		const item = {
			...lines, name: named.name.text, kind: named.kind, signature: explainNamed(document, named).signature, stretch, children: [],
		};
		while (open.length > 0 && open.at(-1)!.last < item.last) {
			open.pop();
		}

		(open.at(-1)?.children ?? top).push(item);
		if (block) {
			open.push(item);
		}
	}

	return top;
}

export type Fold = LineRun & {readonly isComment: boolean};

function commentFolds({lines}: MacroDocument): Fold[] {
	const folds: Fold[] = [];
	let first = 0;
	for (const [line, text] of [...lines, ''].entries()) {
		if (scanLine(text)[0]?.kind !== 'comment') {
			folds.push({first, last: line - 1, isComment: true});
			first = line + 1;
		}
	}

	return folds;
}

/** Each block, each branch and each run of comments. The line that closes a block stays in view. */
export function foldsOf(document: MacroDocument): Fold[] {
	const {blocks, branches} = document.analysis;
	const selects = blocks.filter(({closer}) => closer === 'end select').map(block => ({...block, last: block.last - 1}));
	const selectLines = new Set(selects.map(({first}) => first));
	const others = branches.filter(({first}) => !selectLines.has(first));
	const code = [...selects, ...others].filter(({first}) => document.isOwnLine(first)).map(extent => ({...linesOf(document, extent), isComment: false}));
	return [...code, ...commentFolds(document)].filter(({first, last}) => first < last).toSorted((a, b) => a.first - b.first);
}
