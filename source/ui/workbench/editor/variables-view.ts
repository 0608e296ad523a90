// The calls that led to a pause, and the variables of one of them.
import type {StackFrame, StatementPause, Variable} from '../../../oml/index.js';
import {frame, scrollToShow} from '../../draw/frame.js';
import {
	restyle, span, spread, type Line, type Size,
} from '../../draw/line.js';
import {clampIndex, stepOfKey} from '../../movement.js';
import {shortMacroName} from '../../status/action-hints.js';

type Row = {
	readonly line: Line;
	readonly detail?: string;
	/** In full, for the status line. */
	readonly text: string;
	/** Of a variable that can be opened. */
	readonly path?: string;
	readonly call?: number;
	readonly hasChanged?: boolean;
};

const mostCalls = 20;
const mostElements = 1000;
/** With more rows than this, what the last step changed is repeated at the top. */
const fewVariables = 12;

export const describeVariable = ({name, type, value}: Variable): string => `${name} = ${value}  (${type})`;

const heading = (text: string): Row => ({line: [span(` ${text}`, 'title')], text: ''});

/** A pause can be read only until the macro goes on, so the rows are kept for the frames in between. */
export class VariablesView {
	hasFocus = false;
	#rows: Row[] = [];
	#inScope: Variable[] = [];
	#current = 0;
	#top = 0;
	#height = 1;
	#call = 0;
	#values = new Map<string, string>();
	#before = new Map<string, string>();
	readonly #open = new Set<string>();

	constructor(private readonly onCall: (call: StackFrame) => void) {}

	get status(): Line {
		return [span(this.#rows[this.#current]?.text ?? '')];
	}

	find(word: string): Variable | undefined {
		const bare = (name: string) => name.toLowerCase().replace(/[$%&!#@]$/, '');
		return this.#inScope.find(({name}) => bare(name) === bare(word));
	}

	look(pause: StatementPause, isFirst: boolean): void {
		this.#call = 0;
		this.#before = isFirst ? new Map<string, string>() : this.#values;
		this.#values = new Map();
		this.#read(pause);
	}

	draw({width, height}: Size): Line[] {
		const total = this.#rows.length;
		this.#height = height - 2;
		this.#top = this.hasFocus ? scrollToShow(this.#top, this.#current, this.#height, total) : clampIndex(this.#top, total - this.#height + 1);
		const lines = this.#rows.slice(this.#top, this.#top + this.#height).map(({line, detail}, index) =>
			restyle(spread(line, detail ? [span(` ${detail} `, 'muted')] : [], width - 2), this.hasFocus && this.#top + index === this.#current ? {role: 'focus'} : {}));
		return frame(lines, {
			width, height, title: 'Calls and variables', role: this.hasFocus ? 'activeBorder' : 'border', scroll: {top: this.#top, total},
		});
	}

	key(chord: string, pause: StatementPause): boolean {
		const step = stepOfKey(chord, this.#height);
		const isChoice = ['Enter', 'Left', 'Right'].includes(chord);
		this.#current = clampIndex(this.#current + (step ?? 0), this.#rows.length);
		const {path, call} = (isChoice ? this.#rows[this.#current] : undefined) ?? {};
		const chosen = pause.stack()[call ?? -1];
		if (chosen) {
			this.#call = call ?? 0;
			this.onCall(chosen);
		} else if (path && (chord === 'Right' || (!this.#open.delete(path) && chord === 'Enter'))) {
			this.#open.add(path);
		}

		if (isChoice) {
			this.#read(pause);
		}

		return isChoice || step !== undefined;
	}

	/** `y` counts from the top edge. */
	click(y: number, pause: StatementPause): void {
		this.#current = clampIndex(this.#top + y - 1, this.#rows.length);
		this.key('Enter', pause);
	}

	scrollBy(count: number): void {
		this.#top += count;
		this.#current = clampIndex(this.#current + count, this.#rows.length);
	}

	#read(pause: StatementPause): void {
		const stack = pause.stack();
		const chosen = stack[this.#call];
		const [locals, globals] = [chosen?.variables() ?? [], pause.globals()];
		const calls = stack.slice(0, mostCalls).map(({procedure, source, line}, call): Row => ({
			line: [span(call === this.#call ? ' ► ' : '   ', 'changed'), span(procedure, 'strong')],
			detail: source === stack.at(-1)?.source ? `line ${line}` : `${shortMacroName(source.name)} ${line}`,
			text: `${procedure}, at line ${line} of ${source.name}`,
			call,
		}));
		this.#inScope = [...locals, ...globals];
		const variables = [
			...locals.length > 0 ? [heading(`In ${chosen?.procedure}`), ...this.#rowsOf(locals, `${chosen?.procedure}`, 0)] : [],
			...globals.length > 0 ? [heading('Globals'), ...this.#rowsOf(globals, '', 0)] : [],
		];
		const changed = variables.length > fewVariables ? variables.filter(({hasChanged}) => hasChanged) : [];
		this.#rows = [
			...calls,
			...stack.length > mostCalls ? [{line: [span(`   and ${stack.length - mostCalls} more`, 'muted')], text: ''}] : [],
			...changed.length > 0 ? [heading('Just changed'), ...changed] : [],
			...variables,
		];
		this.#current = clampIndex(this.#current, this.#rows.length);
	}

	#rowsOf(variables: readonly Variable[], parent: string, depth: number): Row[] {
		const indent = ' '.repeat(1 + (2 * depth));
		const more = variables.length > mostElements ? [{line: [span(`${indent}  and ${variables.length - mostElements} more`, 'muted')], text: ''}] : [];
		return [...variables.slice(0, mostElements).flatMap(variable => {
			const {name, value, children} = variable;
			const path = `${parent}/${name}`;
			const isOpen = children !== undefined && this.#open.has(path);
			const hasChanged = (this.#before.get(path) ?? value) !== value;
			this.#values.set(path, value);
			const line = [span(indent + (children ? (isOpen ? '▾ ' : '▸ ') : '  ') + name), span(' = ', 'muted'), span(value, hasChanged ? 'changed' : 'string')];
			const row = {
				line, text: describeVariable(variable), path: children && path, hasChanged: hasChanged && depth === 0,
			};
			return [row, ...isOpen ? this.#rowsOf(children(), path, depth + 1) : []];
		}), ...more];
	}
}
