// The JavaScript of a macro, laid out for people: `cnx check --print-js`.
import {type AnyNode, parse} from 'acorn';
import {generate as print} from 'astring';
import type {MacroSource} from '../../task/macro-source.js';
import {checkModule} from '../checker/module.js';
import {type LineMap, splitLines} from '../diagnostics.js';
import {generate} from '../generator/module.js';
import {parseModule} from '../parser/module.js';
import type {CompileOptions} from '../program.js';
import {ReadableOutput} from './readable-output.js';

const isNode = (value: unknown): value is AnyNode => typeof value === 'object' && value !== null && 'type' in value;

/** The number in `at = 12`, with which the code of each statement starts. */
function siteOf(node: AnyNode): number | undefined {
	const step = node.type === 'ExpressionStatement' ? node.expression : undefined;
	const isMark = step?.type === 'AssignmentExpression' && step.left.type === 'Identifier' && step.left.name === 'at';
	return isMark && step.right.type === 'Literal' ? Number(step.right.value) : undefined;
}

function * nodesIn(node: AnyNode): Generator<AnyNode> {
	yield node;
	for (const child of Object.values(node).flat() as unknown[]) {
		if (isNode(child)) {
			yield * nodesIn(child);
		}
	}
}

/** Puts each line of the macro above the code that was made of it. */
function addSourceLines(tree: AnyNode, siteLines: readonly number[], lineMap: LineMap): void {
	const texts = new Map(lineMap.sources.map(source => [source, splitLines(source.text)]));
	let shown: number | undefined;
	for (const node of nodesIn(tree)) {
		const number = siteLines[siteOf(node) ?? -1];
		if (number !== undefined && number !== shown) {
			const {source, line} = lineMap.resolve(number);
			const place = source === lineMap.sources[0] ? line : `${source.name}:${line}`;
			const value = `${place}: ${texts.get(source)?.[line - 1]?.trim()}`.replaceAll(/[\p{Cc}\u2028\u2029]/gu, ' ');
			Object.assign(node, {comments: [{type: 'Line', value}]});
			shown = number;
		}
	}
}

/** The macro must have no errors. */
export function listJavaScript(source: MacroSource, include: CompileOptions['include']): string {
	const parsed = parseModule(source, include);
	const {code, siteLines} = generate(checkModule(parsed, undefined), {}, new ReadableOutput({}));
	const tree = parse(code, {ecmaVersion: 'latest', allowReturnOutsideFunction: true});
	addSourceLines(tree, siteLines, parsed.reporter.lines);
	return print(tree, {comments: true});
}
